// Functions that correct the spelling of repairable faults, each of which has only one sensible reading.
import { indentWidth } from "../options.ts";

/**
 * Mends a block line's `:` or `-`: whitespace before it is removed, and padding with a tab becomes one space.
 */
export function mendMarker(marker: string): string {
  const mended = marker.trimStart();
  return mended.includes("\t") ? `${mended[0]} ` : mended;
}

/** Removes the tabs from an inline collection's punctuation, or from an inline entry's marker. */
export function mendInlinePadding(padded: string): string {
  if (!padded.includes("\t")) return padded;
  // Before a colon the tab just goes: a space would turn the key `-` into an item's dash.
  return padded.replace(/[ \t]+/g, (run, at: number) =>
    !run.includes("\t") ? run : padded[at + run.length] === ":" ? "" : " ",
  );
}

/** Adds the space that a comment's text needs after the `#`, if it is missing. */
export function mendComment(text: string): string {
  return text === "" || text.startsWith(" ") ? text : ` ${text}`;
}

/** The line ending in a line's `end`, without the whitespace before it. */
export function lineEnding(end: string): string {
  return end.endsWith("\r\n") ? "\r\n" : end.endsWith("\n") ? "\n" : end.endsWith("\r") ? "\r" : "";
}

const USUAL_TAB_WIDTH = 4;

/** The blocks that are open at a line, by the indentation that they have in the source. */
export class OpenLevels {
  private readonly indents: string[] = [];
  /** The width of each of `indents` in columns, worked out only when a comment needs it. */
  private readonly widths: (number | undefined)[] = [];
  private tabWidth = USUAL_TAB_WIDTH;

  /** The level of the last line, or -1 before the first. */
  get level(): number {
    return this.indents.length - 1;
  }

  /** Notes a line with data. */
  enter(level: number, indent: string): void {
    if (this.indents.length > level + 1) this.indents.length = level + 1;
    this.indents[level] = indent;
    this.widths[level] = undefined;
    if (level <= 1) this.tabWidth = indent.startsWith(" ") ? indent.length : USUAL_TAB_WIDTH;
  }

  /** The level at which a comment is written, even if it is off the grid: at most one below the last line. */
  levelOfComment(indent: string): number {
    if (indent === "" || this.level < 0) return 0;
    const width = indentWidth(indent, this.tabWidth);
    if (width > this.widthAt(this.level)) return this.level + 1;
    let [low, high] = [0, this.level];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.widthAt(middle) <= width) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  private widthAt(level: number): number {
    return (this.widths[level] ??= indentWidth(this.indents[level]!, this.tabWidth));
  }
}
