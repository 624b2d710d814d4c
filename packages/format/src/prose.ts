import type { Sigil } from "@nice-data/cst/internal";
import { Writable, Writing } from "@nice-data/cst/internal";
import { displayWidth } from "./width.ts";

/** A sigil and its text, with a trailer only if it needs one. */
export function printFragment(sigil: Sigil, text: string): string {
  return Writing.spellFragment(sigil, text, Writable.needsTrailer(text));
}

/** Only a single space between two words can become a `+`. */
const BREAK = /(?<=[^ \t]) (?=[^ \t])/;

/** Splits `text` into the texts of fragments, each of which takes up at most `room` columns if it can. */
export function fill(text: string, room: number): string[] {
  const lines: string[] = [];
  let line: string | undefined;
  let width = 0;
  for (const word of text.split(BREAK)) {
    const wordWidth = displayWidth(word, room);
    if (line !== undefined && width + 1 + wordWidth + (Writable.needsTrailer(word) ? 1 : 0) <= room) {
      line += ` ${word}`;
      width += 1 + wordWidth;
      continue;
    }
    if (line !== undefined) lines.push(line);
    line = word;
    width = wordWidth;
  }
  lines.push(line!);
  return lines;
}
