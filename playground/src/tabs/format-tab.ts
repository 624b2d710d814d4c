import type { Conversion } from "@nice-data/convert";
import { StreamLanguage } from "@codemirror/language";
import { json } from "@codemirror/legacy-modes/mode/javascript";
import { toml } from "@codemirror/legacy-modes/mode/toml";
import { yaml } from "@codemirror/legacy-modes/mode/yaml";
import { Transaction } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import { button, debounced, element, withCode } from "../dom.ts";
import { createEditor, setText } from "../editor/base.ts";
import type { NiceEditor } from "../editor/nice-editor.ts";
import { run, type Reply } from "../jobs/run.ts";
import { notify } from "../notice.ts";
import type { Tab } from "./tabs.ts";

const MODES = { json, yaml, toml };

/** The formats that have a tab. */
export type OtherFormat = keyof typeof MODES;

const TYPING_MS = 250;
const MAX_WARNINGS = 50;

/** The data in another format. What is typed, pasted or dropped here becomes the Nice text. */
export class FormatTab implements Tab {
  readonly title: string;
  readonly panel: HTMLElement;
  private readonly view: EditorView;
  private readonly status = element("ul", { class: "status", "aria-live": "polite" });
  /** The Nice text that what is shown stands for. */
  private source: string | undefined;
  /** The user's text is here and has not become Nice, so it must not be written over. */
  private isDraft = false;
  private isOwnText = false;
  /** All of the text has been replaced since it was last converted. */
  private isNewFile = false;

  constructor(
    private readonly format: OtherFormat,
    private readonly nice: NiceEditor,
  ) {
    this.title = format.toUpperCase();
    const holder = element("div", { class: "editor" });
    this.panel = element("div", {}, holder, this.status);
    const convertSoon = debounced(TYPING_MS, () => this.toNice());
    this.view = createEditor(holder, this.title, [
      StreamLanguage.define(MODES[format]),
      EditorView.domEventHandlers({ paste: (event) => this.pasteWhole(event) }),
      EditorView.updateListener.of(({ docChanged, transactions, changes, startState }) => {
        if (!docChanged || !transactions.some((step) => step.annotation(Transaction.userEvent))) return;
        changes.iterChangedRanges((from, to) => (this.isNewFile ||= to - from >= startState.doc.length - 1));
        this.isDraft = this.isOwnText = true;
        this.view.scrollDOM.classList.remove("stale");
        convertSoon();
      }),
    ]);
  }

  /** Takes a file's text, as if it had been pasted over all that is here. */
  load(text: string): void {
    this.isNewFile = true;
    setText(this.view, text, "input.drop");
  }

  async refresh(): Promise<void> {
    const { text } = this.nice;
    if (this.isDraft || text === this.source) return;
    const reply = await run("convert", text, "nice", this.format);
    if (this.isDraft || text !== this.nice.text) return;
    [this.source, this.isOwnText] = [text, false];
    // While a line is half typed, the last good text stays, faded.
    if (reply.result) setText(this.view, reply.result.text);
    this.view.scrollDOM.classList.toggle("stale", !reply.result);
    this.report(reply, `This ${this.title} is out of date, since the Nice text cannot be converted.`);
  }

  /** A whole file that is pasted onto our own text takes its place, with no need to select that first. */
  private pasteWhole({ clipboardData }: ClipboardEvent): boolean {
    const text = clipboardData?.getData("text/plain") ?? "";
    const isFile = /\n|^[[{]|^[\w.-]+(?:: | = )/.test(text);
    if (this.isOwnText || !this.view.state.selection.main.empty || !isFile) return false;
    this.load(text);
    return true;
  }

  private async toNice(): Promise<void> {
    const [{ doc }, before] = [this.view.state, this.nice.text];
    const isEdit = this.format === "json" && !this.isNewFile;
    const reply = await (isEdit
      ? run("merge", doc.toString(), before)
      : run("convert", doc.toString(), this.format, "nice"));
    if (doc !== this.view.state.doc || !this.isDraft) return;
    this.report(reply, "This cannot be converted, so the Nice text is as it was.");
    if (!reply.result)
      return this.status.append(
        element(
          "li",
          {},
          button("Discard this text", () => this.discard()),
        ),
      );
    if (this.isNewFile)
      notify(`The ${this.title} has replaced the Nice text.`, { undo: () => (this.nice.text = before) });
    this.isDraft = this.isNewFile = false;
    this.nice.text = this.source = reply.result.text;
  }

  private discard(): void {
    [this.isDraft, this.isNewFile, this.source] = [false, false, undefined];
    void this.refresh();
  }

  private report({ result, refusal = "" }: Reply<Conversion>, whenRefused: string): void {
    if (!result)
      return this.status.replaceChildren(
        element("li", {}, whenRefused, element("pre", { class: "error" }, refusal)),
      );
    const { warnings } = result;
    this.status.replaceChildren(
      ...warnings
        .slice(0, MAX_WARNINGS)
        .map(({ message }) => element("li", { class: "warning" }, ...withCode(message))),
      ...(warnings.length > MAX_WARNINGS
        ? [element("li", {}, `…and ${warnings.length - MAX_WARNINGS} more.`)]
        : []),
      element("li", {}, `Paste or drop your own ${this.title} here to get Nice.`),
    );
  }
}
