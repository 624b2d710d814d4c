import { format, type FormatOptions } from "@nice-data/format";
import type { TextEdit } from "vscode-languageserver";
import type { Document } from "../document.ts";
import { smallEdits } from "../small-edits.ts";

/** The edits that format a document. A broken one gets none: its diagnostics say why. */
export function formatting(document: Document, options: FormatOptions): TextEdit[] {
  if (!document.isReadable) return [];
  return smallEdits(document.text, format(document.text, options)).map((edit) => document.editOf(edit));
}
