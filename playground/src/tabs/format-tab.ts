import { StreamLanguage } from "@codemirror/language";
import { json } from "@codemirror/legacy-modes/mode/javascript";
import { toml } from "@codemirror/legacy-modes/mode/toml";
import { yaml } from "@codemirror/legacy-modes/mode/yaml";
import { Transaction } from "@codemirror/state";
import { EditorView, type ViewUpdate } from "@codemirror/view";
import { button, debounced, element } from "../dom.ts";
import { createEditor, forgetHistory, setText } from "../editor/base.ts";
import type { NiceEditor } from "../editor/nice-editor.ts";
import { pasteReplaces, replacesAll } from "../editor/whole-file.ts";
import { run } from "../jobs/run.ts";
import { refusalRow, warningRows } from "./conversion-status.ts";
import type { SchemaTab } from "./schema-tab.ts";
import type { Tab } from "./tabs.ts";

const MODES = { json, yaml, toml };

/** The formats that have a tab. */
export type OtherFormat = keyof typeof MODES;

const TYPING_MS = 250;

/** The data in another format. What is typed, pasted or dropped here becomes the Nice text. */
export class FormatTab implements Tab {
  readonly title: string;
  readonly panel: HTMLElement;
  private readonly view: EditorView;
  private readonly status = element("ul", { class: "status", "aria-live": "polite" });
  private readonly convertSoon = debounced(TYPING_MS, () => this.toNice());
  /** The only Nice text that this may write over: the one that it was made from, or was told to replace. */
  private source: string | undefined;
  /** The schema that gave the text its types. */
  private sourceSchema = "";
  /** The user's text is here and has not become Nice, so it must not be written over. */
  private isDraft = false;
  /** All of the text has been replaced since it was last converted. */
  private isNewFile = false;

  constructor(
    private readonly format: OtherFormat,
    private readonly nice: NiceEditor,
    private readonly schema: SchemaTab,
    private readonly onReplacing: (message: string) => void,
  ) {
    this.title = format.toUpperCase();
    const holder = element("div", { class: "editor" });
    this.panel = element("div", {}, holder, this.status);
    this.view = createEditor(holder, this.title, [
      StreamLanguage.define(MODES[format]),
      pasteReplaces(format, (text) => this.load(text)),
      EditorView.updateListener.of((update) => this.onUpdate(update)),
    ]);
  }

  /** Takes a whole file, which replaces both the text here and the Nice text. */
  load(text: string): void {
    const wasOutOfDate = !this.isDraft && this.source !== this.nice.text;
    [this.source, this.isNewFile] = [this.nice.text, true];
    setText(this.view, text);
    if (wasOutOfDate) forgetHistory(this.view);
    this.startDraft();
  }

  async refresh(): Promise<void> {
    const [text, schema] = [this.nice.text, this.schema.text];
    if (this.isDraft || (text === this.source && schema === this.sourceSchema && !this.isFaded)) return;
    const { result, refusal } = await run("exportTyped", text, schema, this.format);
    if (this.isDraft || text !== this.nice.text) return;
    // While a line is half typed, the last good text stays, faded.
    this.isFaded = !result;
    if (!result)
      return this.status.replaceChildren(
        refusalRow(`This ${this.title} is out of date, since the Nice text cannot be converted.`, refusal),
      );
    [this.source, this.sourceSchema] = [text, schema];
    setText(this.view, result.text);
    // An undo counts as an edit here, and would write an older text over the Nice text.
    forgetHistory(this.view);
    this.status.replaceChildren(...warningRows(result, this.title));
  }

  private get isFaded(): boolean {
    return this.view.scrollDOM.classList.contains("stale");
  }

  private set isFaded(isFaded: boolean) {
    this.view.scrollDOM.classList.toggle("stale", isFaded);
  }

  private onUpdate({ docChanged, transactions }: ViewUpdate): void {
    if (!docChanged || !transactions.some((step) => step.annotation(Transaction.userEvent))) return;
    this.isNewFile ||= transactions.some(replacesAll);
    this.startDraft();
  }

  private startDraft(): void {
    [this.isDraft, this.isFaded] = [true, false];
    this.convertSoon();
  }

  private async toNice(): Promise<void> {
    const { doc } = this.view.state;
    const { result, refusal } = await (this.isNewFile
      ? run("toNice", doc.toString(), this.format)
      : run("merge", doc.toString(), this.format, this.nice.text, this.sourceSchema));
    if (doc !== this.view.state.doc || !this.isDraft) return;
    if (this.source !== this.nice.text) return this.askWhichToKeep();
    if (!result)
      return this.status.replaceChildren(
        refusalRow("This cannot be converted, so the Nice text is as it was.", refusal),
        element("li", {}, this.discardButton()),
      );
    this.status.replaceChildren(...warningRows(result, this.title));
    this.write(result.text);
  }

  private write(text: string): void {
    if (this.isNewFile) {
      this.onReplacing(`The ${this.title} has replaced the Nice text.`);
      this.nice.open(text);
    } else this.nice.text = text;
    this.isDraft = this.isNewFile = false;
    [this.source, this.sourceSchema] = [this.nice.text, this.schema.text];
  }

  private askWhichToKeep(): void {
    const replace = button("Replace the Nice text", () => this.load(this.view.state.doc.toString()));
    this.status.replaceChildren(
      element(
        "li",
        { class: "warning" },
        `The Nice text has changes that this ${this.title} lacks, so it was left as it is.`,
      ),
      element("li", {}, replace, this.discardButton()),
    );
  }

  private discardButton(): HTMLElement {
    return button("Discard this text", () => {
      [this.isDraft, this.isNewFile, this.source] = [false, false, undefined];
      void this.refresh();
    });
  }
}
