import type { SourceLine } from "./source-line.ts";

/**
 * Builds a tree or a value from what the parser reads, and needs to know no grammar. The parser reports a
 * line's faults before it calls `addLine` or `addTrivia`. Offsets are into `line.text`.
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

  // The parser makes the calls below before it adds the collection's line. If it finds a fault in the
  // collection, it stops without calling `closeInline`.
  /** At `depth` 0, any unfinished collection is dropped. */
  openInline(line: SourceLine, start: number, isMap: boolean, depth: number): void;
  addInlineKey(line: SourceLine, start: number, keyEnd: number, valueStart: number): void;
  addInlineScalar(line: SourceLine, start: number, stop: number): void;
  /** `stop` is after the closing bracket. */
  closeInline(line: SourceLine, stop: number): void;
}
