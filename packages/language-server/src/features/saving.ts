import type { TextEdit } from "vscode-languageserver";
import type { Document } from "../document.ts";

/**
 * The edits that make a plain save valid: they remove leftover indentation and other whitespace at the ends
 * of lines, and add the final line feed. Whitespace after a string's text has no fix, and so it stays.
 * The line `sparedLine`, counted from 0, is left as it is.
 */
export async function editsBeforeSave(document: Document, sparedLine?: number): Promise<TextEdit[]> {
  const { text } = document;
  // Where lines end in CR alone, the fixes rewrite the whole file, which nobody has asked for.
  if (text.includes("\r") && !text.includes("\n")) return [];
  const isLastLineBlank = text.slice(text.lastIndexOf("\n") + 1).trim() === "";
  return (await document.findings()).flatMap(({ fault, fix }) => {
    if (fix && document.positionAt(fix.range[0]).line === sparedLine) return [];
    if (fix && fault === "trailing-whitespace") return document.editOf(fix);
    if (!fix || fault !== "missing-final-newline" || isLastLineBlank) return [];
    return document.editOf({ ...fix, text: text.includes("\r\n") ? "\r\n" : "\n" });
  });
}
