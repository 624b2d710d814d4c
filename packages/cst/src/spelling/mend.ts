// The one sensible reading of each repairable fault, spelled correctly.
import { indentWidth } from "../options.ts";

/** A block line's `:` or `-` with its padding. */
export function mendMarker(marker: string): string {
  const mended = marker.trimStart();
  return mended.includes("\t") ? `${mended[0]} ` : mended;
}

/** An inline collection's punctuation, or an inline entry's marker. */
export function mendInlinePadding(padded: string): string {
  if (!padded.includes("\t")) return padded;
  // Before a colon the tab just goes: a space would turn the key `-` into an item's dash.
  return padded.replace(/[ \t]+/g, (run, at: number) =>
    !run.includes("\t") ? run : padded[at + run.length] === ":" ? "" : " ",
  );
}

/** A comment's text, after its `#`. */
export function mendComment(text: string): string {
  return text === "" || text.startsWith(" ") ? text : ` ${text}`;
}

/** The line ending in a line's `end`, without the whitespace before it. */
export function lineEnding(end: string): string {
  return end.endsWith("\r\n") ? "\r\n" : end.endsWith("\n") ? "\n" : end.endsWith("\r") ? "\r" : "";
}

const USUAL_TAB_WIDTH = 4;

/**
 * The level at which a comment is written, even if it is off the grid. `open` has the
 * indentation of each block that is open above it; the result is at most one deeper.
 */
export function commentLevel(indent: string, open: readonly string[]): number {
  if (indent === "") return 0;
  const step = open[1];
  const tabWidth = step?.startsWith(" ") ? step.length : USUAL_TAB_WIDTH;
  const width = indentWidth(indent, tabWidth);
  let level = open.length - 1;
  if (width > indentWidth(open[level] ?? "", tabWidth)) return open.length;
  while (level > 0 && indentWidth(open[level]!, tabWidth) > width) level--;
  return level;
}
