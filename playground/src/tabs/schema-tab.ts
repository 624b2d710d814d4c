import { StreamLanguage } from "@codemirror/language";
import { json } from "@codemirror/legacy-modes/mode/javascript";
import { EditorView, placeholder } from "@codemirror/view";
import { debounced, element, withCode } from "../dom.ts";
import { createEditor, forgetHistory, setText } from "../editor/base.ts";
import type { NiceEditor } from "../editor/nice-editor.ts";
import { pasteReplaces } from "../editor/whole-file.ts";
import type { Tab } from "./tabs.ts";

const TYPING_MS = 250;
const HINT =
  "The Nice editor follows this JSON Schema for its faults, completion and hovers, and the other tabs for their types.";

/** The JSON Schema that the Nice editor and the other tabs follow. */
export class SchemaTab implements Tab {
  readonly title = "Schema";
  readonly panel: HTMLElement;
  private readonly view: EditorView;

  constructor(
    private readonly nice: NiceEditor,
    onChange: () => void,
    onPastedFile: (text: string) => void,
  ) {
    const holder = element("div", { class: "editor" });
    const status = element("div", { class: "status", "aria-live": "polite" }, HINT);
    this.panel = element("div", {}, holder, status);
    const sendSoon = debounced(TYPING_MS, () => nice.setSchema(this.text));
    nice.onChecked = (trouble) =>
      status.replaceChildren(trouble ? element("span", { class: "error" }, ...withCode(trouble)) : HINT);
    this.view = createEditor(holder, "JSON Schema", [
      StreamLanguage.define(json),
      pasteReplaces("json", onPastedFile),
      placeholder("Paste a JSON Schema here."),
      EditorView.updateListener.of(({ docChanged }) => {
        if (!docChanged) return;
        sendSoon();
        onChange();
      }),
    ]);
  }

  get text(): string {
    return this.view.state.doc.toString();
  }

  set text(text: string) {
    setText(this.view, text);
    this.nice.setSchema(text);
  }

  forgetHistory(): void {
    forgetHistory(this.view);
  }

  refresh(): void {
    this.view.requestMeasure();
  }
}
