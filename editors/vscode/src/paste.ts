import { env, Range, window, type TextEditor } from "vscode";
import { convertExcerpt } from "./excerpt.ts";
import { showRefusal, showWarnings } from "./messages.ts";

/** "Paste as Nice": converts the JSON, YAML or TOML on the clipboard, and puts it at the cursor's depth. */
export async function pasteAsNice(): Promise<void> {
  const editor = window.activeTextEditor;
  if (!editor) return;
  try {
    const source = await env.clipboard.readText();
    const { insertSpaces, tabSize } = editor.options;
    const layout = { useTabs: insertSpaces === false, tabWidth: Number(tabSize) };
    const { text, warnings } = convertExcerpt(source, { fileName: "clipboard", ...layout });
    const [range, placed] = placeAtCursor(editor, text, layout.useTabs ? "\t" : " ".repeat(layout.tabWidth));
    await editor.edit((builder) => builder.replace(range, placed));
    showWarnings(warnings);
  } catch (error) {
    showRefusal(error);
  }
}

/** On an empty line it goes there; after a `:` or `-`, one level below; and else on the next lines, beside this one. */
function placeAtCursor({ document, selection }: TextEditor, text: string, unit: string): [Range, string] {
  const line = document.lineAt(selection.start.line);
  const before = line.text.slice(0, selection.start.character);
  const [indent] = /^[ \t]*/.exec(before)!;
  const indented = (depth: string): string => text.replace(/(?<=^|\n)(?=[^\n])/g, depth);
  const endLine = document.lineAt(selection.end.line);
  const endsLine = endLine.text.slice(selection.end.character).trim() === "";
  if (before === indent) {
    const range = new Range(line.range.start, endsLine ? endLine.rangeIncludingLineBreak.end : selection.end);
    return [range, indented(indent) + (endsLine ? "" : indent)];
  }
  if (!endsLine || !/^[ \t]*(?:-|[^:#]*:)[ \t]*$/.test(before))
    return [new Range(line.range.end, line.range.end), `\n${indented(indent).slice(0, -1)}`];
  const range = new Range(line.range.start.translate(0, before.trimEnd().length), endLine.range.end);
  // A scalar cannot stand on a line of its own.
  const isScalar = /^(?![#[{]|[-|] )[^:\n]*\n$/.test(text);
  return [range, isScalar ? ` ${text.slice(0, -1)}` : `\n${indented(indent + unit).slice(0, -1)}`];
}
