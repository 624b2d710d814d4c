import { StreamLanguage } from "@codemirror/language";
import { json } from "@codemirror/legacy-modes/mode/javascript";
import { EditorView, placeholder } from "@codemirror/view";
import { debounced, element, withCode } from "../dom.ts";
import { createEditor, setText } from "../editor/base.ts";
import type { NiceEditor } from "../editor/nice-editor.ts";
import type { Tab } from "./tabs.ts";

const TYPING_MS = 250;
const HINT = "The Nice editor follows this JSON Schema for its faults, completion and hovers.";

/** The JSON Schema that the Nice editor follows. */
export class SchemaTab implements Tab {
  readonly title = "Schema";
  readonly panel: HTMLElement;
  private readonly view: EditorView;

  constructor(nice: NiceEditor, onChange: () => void) {
    const holder = element("div", { class: "editor" });
    const status = element("div", { class: "status", "aria-live": "polite" }, HINT);
    this.panel = element("div", {}, holder, status);
    const sendSoon = debounced(TYPING_MS, () => nice.setSchema(this.text));
    nice.onChecked = (trouble) =>
      status.replaceChildren(trouble ? element("span", { class: "error" }, ...withCode(trouble)) : HINT);
    this.view = createEditor(holder, "JSON Schema", [
      StreamLanguage.define(json),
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
  }

  refresh(): void {
    this.view.requestMeasure();
  }
}
