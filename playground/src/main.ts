// Puts the page together, and keeps its state in the address.
import { guessFormat } from "@nice-data/convert";
import { ActiveSchema } from "./active-schema.ts";
import { byId, debounced } from "./dom.ts";
import { NiceEditor } from "./editor/nice-editor.ts";
import { exampleIn, ExampleList } from "./example-list.ts";
import { EXAMPLES } from "./examples.ts";
import { receiveFiles } from "./files.ts";
import { fromFragment, toFragment, type State } from "./link.ts";
import { notify } from "./notice.ts";
import { EditTab } from "./tabs/edit-tab.ts";
import { FormatTab, type OtherFormat } from "./tabs/format-tab.ts";
import { SchemaTab } from "./tabs/schema-tab.ts";
import { Tabs } from "./tabs/tabs.ts";
import { TreeTab } from "./tabs/tree-tab.ts";

const TYPING_MS = 200;
const SAVING_MS = 500;
const ENDINGS: Record<string, OtherFormat> = {
  json: "json",
  jsonc: "json",
  yaml: "yaml",
  yml: "yaml",
  toml: "toml",
};

const refreshSoon = debounced(TYPING_MS, refresh);
const saveSoon = debounced(SAVING_MS, save);
const nice = new NiceEditor(byId("nice"), byId("problems"), onTextChange);
const schema = new SchemaTab(nice, onTextChange, (text) => openSchema("The pasted text", text));
const edit = new EditTab(nice, saveSoon);
const formats = {
  json: new FormatTab("json", nice, schema, tellOfReplacement),
  yaml: new FormatTab("yaml", nice, schema, tellOfReplacement),
  toml: new FormatTab("toml", nice, schema, tellOfReplacement),
};
const tabs = new Tabs(
  byId("tabs"),
  byId("panels"),
  { ...formats, tree: new TreeTab(nice), edit, schema },
  saveSoon,
);
const activeSchema = new ActiveSchema(byId("active-schema"), nice, schema, {
  show: () => tabs.select("schema"),
  remove: () => replaceWith({ ...currentState(), schema: "" }, "The schema is removed."),
});
const examples = new ExampleList(byId("example") as HTMLSelectElement, showExample);
nice.onReplaced = (crossed) => activeSchema.follow(crossed);

/** The last state of the user's own that an example replaced. */
let beforeExamples: State | undefined;

/** The state as the page opened. Until something changes, the address is left as it came. */
let untouched: string | undefined;

function onTextChange(): void {
  refreshSoon();
  saveSoon();
}

function refresh(): void {
  activeSchema.refresh();
  examples.follow(currentState());
  tabs.refresh();
}

function currentState(): State {
  return {
    nice: nice.text,
    schema: schema.text,
    tab: tabs.selected,
    path: edit.path.value,
    value: edit.value.value,
    form: edit.form,
  };
}

function show(state: State): void {
  nice.open(state.nice);
  schema.text = state.schema;
  edit.path.value = state.path;
  edit.value.value = state.value;
  edit.form = state.form;
  activeSchema.refresh();
  tabs.select(state.tab);
}

/** Shows another state, with a way back to what was typed. */
function replaceWith(state: State, message: string, before = currentState()): void {
  show(state);
  offerUndo(message, () => before);
}

/** An undo can be undone in its turn, since more may have been typed before it. */
function offerUndo(message: string, earlier: () => State): void {
  notify(message, { undo: () => replaceWith(earlier(), "The earlier text is back.") });
}

/** Called just before another file takes the place of the Nice text. */
function tellOfReplacement(message: string): void {
  const before = currentState();
  offerUndo(message, () => ({
    ...currentState(),
    nice: before.nice,
    schema: activeSchema.schemaFor(before.schema),
  }));
}

/** However many examples are looked at in a row, Undo leads back to the user's own text. */
function showExample(title: string, example: State): void {
  if (exampleIn(currentState()) === undefined) beforeExamples = currentState();
  replaceWith(example, `Example: ${title}.`, beforeExamples);
}

async function save(evenUntouched = false): Promise<void> {
  const state = currentState();
  if (!evenUntouched && JSON.stringify(state) === untouched) return;
  untouched = undefined;
  history.replaceState(null, "", await toFragment(state));
}

async function share(): Promise<void> {
  await save(true);
  try {
    await navigator.clipboard.writeText(location.href);
    notify("The link is copied. It holds the text itself, so nothing was uploaded.");
  } catch {
    notify("The link is in the address bar. It holds the text itself, so nothing was uploaded.");
  }
}

async function linkedState(): Promise<State | undefined> {
  if (location.hash.length <= 1) return undefined;
  return fromFragment(location.hash).catch(() => {
    notify("This link cannot be read. It may have been cut short: ask for it again.", { isError: true });
    return undefined;
  });
}

function openNice(name: string, text: string): void {
  tellOfReplacement(`${name} is open.${text.includes("\r") ? " Its line ends are now line feeds." : ""}`);
  nice.open(text);
}

function openSchema(name: string, text: string): void {
  replaceWith({ ...currentState(), schema: text }, `${name} is now the schema.`);
}

function openFile(name: string, text: string): void {
  const ending = name.slice(name.lastIndexOf(".") + 1).toLowerCase();
  if (ending === "nice") return openNice(name, text);
  if (tabs.selected === "schema" && ENDINGS[ending] === "json") return openSchema(name, text);
  const format = Object.hasOwn(ENDINGS, ending) ? ENDINGS[ending]! : guessFormat(text);
  formats[format].load(text);
  tabs.select(format);
}

byId("share").addEventListener("click", () => void share());
byId("format").addEventListener("click", () => void nice.format());
addEventListener(
  "hashchange",
  () => void linkedState().then((state) => state && replaceWith(state, "The link is open.")),
);
receiveFiles(openFile);

show((await linkedState()) ?? Object.values(EXAMPLES)[0]!);
// There was nothing before the first text for an undo to lead to.
nice.forgetHistory();
schema.forgetHistory();
untouched = JSON.stringify(currentState());
