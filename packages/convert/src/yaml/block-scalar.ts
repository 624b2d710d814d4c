import { cutAtFolds } from "../folds.ts";
import type { Text } from "../model.ts";

/** YAML allows these only as escapes, or version 1.1 takes them for line breaks. */
export const NEEDS_ESCAPE = /[\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]/g;

/** Text as `|` or `>` writes it. */
export interface BlockScalar {
  readonly header: string;
  readonly lines: readonly string[];
}

/** Text of several lines as a block scalar, if one holds it without any further indicator. */
export function blockScalar(value: Text): BlockScalar | undefined {
  const { text } = value;
  const pieces = cutAtFolds(value);
  if (!text.includes("\n") && pieces.length === 1) return undefined;
  if (/^\s|[ \t]\n|[ \t]$|\n\n$|[^\P{Cc}\t\n]|\p{Cs}/u.test(text) || text.search(NEEDS_ESCAPE) >= 0)
    return undefined;
  const chomping = text.endsWith("\n") ? "" : "-";
  if (pieces.length === 1) return { header: `|${chomping}`, lines: text.replace(/\n$/, "").split("\n") };
  // The text has no NUL, so that can mark the folds.
  return { header: `>${chomping}`, lines: foldedLines(pieces.join("\0").replace(/\n$/, "")) };
}

/** Between lines that are not indented, `>` reads one line break as a space; elsewhere it folds nothing. */
function foldedLines(marked: string): string[] {
  const lines: string[] = [];
  let wouldFold = false;
  for (const line of marked.split("\n")) {
    if (line === "") lines.push("");
    else if (/^[ \t]/.test(line)) {
      lines.push(line.replaceAll("\0", " "));
      wouldFold = false;
    } else {
      if (wouldFold) lines.push("");
      for (const piece of line.split("\0")) lines.push(piece);
      wouldFold = true;
    }
  }
  return lines;
}
