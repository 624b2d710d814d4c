// Puts the page together, and keeps its state in the address.
import { guessFormat } from "@nice-data/convert";
import { byId, debounced, element } from "./dom.ts";
import { NiceEditor } from "./editor/nice-editor.ts";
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

const refreshSoon = debounced(TYPING_MS, () => tabs.refresh());
const saveSoon = debounced(SAVING_MS, save);
const nice = new NiceEditor(byId("nice"), byId("problems"), () => (refreshSoon(), saveSoon()));
const formats = {
  json: new FormatTab("json", nice),
  yaml: new FormatTab("yaml", nice),
  toml: new FormatTab("toml", nice),
};
const [edit, schema] = [new EditTab(nice, saveSoon), new SchemaTab(nice, saveSoon)];
const tabs = new Tabs(
  byId("tabs"),
  byId("panels"),
  { ...formats, tree: new TreeTab(nice), edit, schema },
  saveSoon,
);

/** As the page opened. Until something changes, the address is left as it came. */
let untouched: string | undefined;

function currentState(): State {
  return {
    nice: nice.text,
    schema: schema.text,
    tab: tabs.selected,
    path: edit.path.value,
    value: edit.value.value,
  };
}

function show(state: State): void {
  nice.text = state.nice;
  schema.text = state.schema;
  nice.setSchema(state.schema);
  edit.path.value = state.path;
  edit.value.value = state.value;
  tabs.select(state.tab);
}

/** Shows another state, with a way back to what was typed. */
function replaceWith(state: State, message: string): void {
  const before = currentState();
  show(state);
  notify(message, { undo: () => show(before) });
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

function openFile(name: string, text: string): void {
  const ending = name.slice(name.lastIndexOf(".") + 1).toLowerCase();
  if (ending === "nice") return replaceWith({ ...currentState(), nice: text }, `${name} is open.`);
  if (tabs.selected === "schema" && ENDINGS[ending] === "json")
    return replaceWith({ ...currentState(), schema: text }, `${name} is now the schema.`);
  const format = Object.hasOwn(ENDINGS, ending) ? ENDINGS[ending]! : guessFormat(text);
  formats[format].load(text);
  tabs.select(format);
}

const examples = byId("example") as HTMLSelectElement;
examples.append(
  element("option", { value: "", hidden: "" }, "Examples"),
  ...Object.keys(EXAMPLES).map((title) => element("option", {}, title)),
);
examples.addEventListener("change", () => {
  replaceWith(EXAMPLES[examples.value]!, `Example: ${examples.value}.`);
  examples.value = "";
});
byId("share").addEventListener("click", () => void share());
byId("format").addEventListener("click", () => void nice.format());
addEventListener(
  "hashchange",
  () => void linkedState().then((state) => state && replaceWith(state, "The link is open.")),
);
receiveFiles(openFile);

show((await linkedState()) ?? Object.values(EXAMPLES)[0]!);
untouched = JSON.stringify(currentState());
