import { env, Range, window } from "vscode";
import { convertExcerpt } from "./excerpt.ts";
import { showRefusal, showWarnings } from "./messages.ts";
import { place } from "./placement.ts";

/** "Paste as Nice": converts the JSON, YAML or TOML on the clipboard, and puts it at the cursor's depth. */
export async function pasteAsNice(): Promise<void> {
  const editor = window.activeTextEditor;
  if (!editor) return;
  try {
    const source = await env.clipboard.readText();
    const { insertSpaces, tabSize } = editor.options;
    const layout = { useTabs: insertSpaces === false, tabWidth: Number(tabSize) };
    const { text, warnings } = convertExcerpt(source, { fileName: "clipboard", ...layout });
    const unit = layout.useTabs ? "\t" : " ".repeat(layout.tabWidth);
    const { start, end, insert } = place(editor.document.getText(), editor.selection, text, unit);
    const range = new Range(start.line, start.character, end.line, end.character);
    await editor.edit((builder) => builder.replace(range, insert));
    showWarnings(warnings);
  } catch (error) {
    showRefusal(error, "Nothing was pasted.");
  }
}
