import type { SourceLine } from "./source-line.ts";

/**
 * Makes something of what the parser reads: the tree, or a value. The grammar is the parser's alone.
 * A builder hears of a line after that line's faults, and offsets are into `line.text`.
 */
export interface Builder {
  /** A comment, an empty line, or one that cannot be read or placed, as `line.kind` says. */
  addTrivia(line: SourceLine): void;
  /** A line with data, in the innermost open block. */
  addLine(line: SourceLine): void;
  /** The lines that follow are the value of the last one. */
  openBlock(): void;
  closeBlock(): void;
  /** The only line so far, a scalar such as `---`, has turned out to be an error line. */
  retractRoot(): void;

  // An inline collection comes before its line, and is left unfinished if that has a fault.
  /** At `depth` 0, any unfinished collection is dropped. */
  openInline(line: SourceLine, start: number, isMap: boolean, depth: number): void;
  addInlineKey(line: SourceLine, start: number, keyEnd: number, valueStart: number): void;
  addInlineScalar(line: SourceLine, start: number, stop: number): void;
  /** `stop` is after the closing bracket. */
  closeInline(line: SourceLine, stop: number): void;
}
