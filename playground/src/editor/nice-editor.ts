import type { Range } from "@nice-data/cst";
import { EditorView, keymap } from "@codemirror/view";
import type { TextEdit } from "vscode-languageserver-protocol";
import { debounced } from "../dom.ts";
import { notify } from "../notice.ts";
import { completion, hover } from "./assistance.ts";
import { createEditor, forgetHistory, setText } from "./base.ts";
import { changesOf, Client } from "./client.ts";
import { colours, refreshColours } from "./colours.ts";
import { indentation } from "./indentation.ts";
import { showProblems } from "./problems.ts";
import { newReplacement, replacements, type Replacement } from "./replacements.ts";

/** A burst of keys is sent to the server as one edit. */
const SYNC_MS = 60;

/** The Nice editor, on the language server. */
export class NiceEditor {
  private readonly view: EditorView;
  private readonly client: Client;
  private hasFaults = false;
  /** Told of what is wrong with the schema, or of nothing, whenever the text has been checked. */
  onChecked: (schemaTrouble: string | undefined) => void = () => undefined;
  /** Told when another file has taken the place of this text, also by an undo or a redo. */
  onReplaced: (crossed: Replacement) => void = () => undefined;

  constructor(parent: HTMLElement, problems: HTMLElement, onChange: () => void) {
    this.client = new Client((found, doc) => {
      this.hasFaults = found.some(({ code }) => code === "syntax");
      this.onChecked(
        found
          .map(({ message }) => message as string)
          .find((message) => message.startsWith("The schema could not")),
      );
      void showProblems(this.view, problems, this.client, found, doc);
    });
    const syncSoon = debounced(SYNC_MS, () => refreshColours(this.view, this.client));
    this.view = createEditor(parent, "Nice", [
      colours,
      indentation,
      completion(this.client),
      hover(this.client),
      keymap.of([{ key: "Shift-Alt-f", run: () => Boolean(this.format()) }]),
      replacements((crossed) => this.onReplaced(crossed)),
      EditorView.updateListener.of(({ docChanged }) => {
        if (!docChanged) return;
        syncSoon();
        onChange();
      }),
    ]);
    syncSoon();
  }

  get text(): string {
    return this.view.state.doc.toString();
  }

  set text(text: string) {
    setText(this.view, text);
  }

  /** Takes the text of another file. */
  open(text: string): void {
    setText(this.view, text, newReplacement());
  }

  forgetHistory(): void {
    forgetHistory(this.view);
  }

  setSchema(text: string): void {
    this.client.setSchema(text);
  }

  /** Selects a range and shows it. The focus stays where it is. */
  select([anchor, head]: Range): void {
    if (head <= this.view.state.doc.length)
      this.view.dispatch({ selection: { anchor, head }, effects: EditorView.scrollIntoView(anchor) });
  }

  async format(): Promise<void> {
    const { doc } = this.view.state;
    const edits = await this.client.ask<TextEdit[]>("formatting", doc, {
      options: { tabSize: 2, insertSpaces: true },
    });
    if (!edits || doc !== this.view.state.doc) return;
    if (edits.length > 0) this.view.dispatch({ changes: changesOf(doc, edits) });
    else if (this.hasFaults)
      notify("It cannot be formatted until the faults below it are mended.", { isError: true });
    else notify("It is formatted already.");
  }
}
