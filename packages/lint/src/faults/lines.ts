import { BlockLines, Parsing } from "@nice-data/cst/internal";
import { styleOf } from "../rules/support.ts";
import type { LintedFile } from "../source.ts";

/**
 * A line of raw text. Remedies work on these, because the tree has no structure for a line that did not
 * parse.
 */
export interface RawLine {
  /** From 0. */
  readonly index: number;
  readonly start: number;
  readonly indent: string;
  readonly content: string;
  /** Where `content` starts and ends. */
  readonly contentStart: number;
  readonly contentEnd: number;
  /** Where the next line starts. */
  readonly next: number;
}

/** Matches the content of a line of a block string. */
const FRAGMENT = /^[|+>](?: |$)/;

/** How far up `fragmentAbove` looks, since it is asked once for each fault. */
const MAX_LINES_WITHOUT_SIGIL = 100;

/** The lines of a file. */
export class RawLines {
  private knownUnit: string | undefined;

  constructor(private readonly source: LintedFile) {}

  get text(): string {
    return this.source.text;
  }

  get eol(): string {
    return styleOf(this.source).eol;
  }

  /** One level of indentation: the tree's, or if the faults have left it none, the narrowest in the text. */
  get unit(): string {
    const { ast, text } = this.source;
    if (this.knownUnit !== undefined) return this.knownUnit;
    const hasBlocks =
      ast.value !== null && BlockLines.linesOf(ast.value).some((line) => BlockLines.blockBelow(line));
    let narrowest: string | undefined;
    for (const [indent] of hasBlocks ? [] : text.matchAll(/^(?:\t| +(?=\S))/gm))
      if (indent.length < (narrowest?.length ?? Infinity)) narrowest = indent;
    return (this.knownUnit = narrowest ?? styleOf(this.source).unit);
  }

  at(index: number): RawLine {
    const { text, lineStarts } = this.source;
    const start = lineStarts[index] ?? text.length;
    const next = lineStarts[index + 1] ?? text.length;
    let end = next;
    while (end > start && "\r\n".includes(text[end - 1]!)) end--;
    const contentEnd = Parsing.trimmedEnd(text, start, end);
    const contentStart = Parsing.skipWhitespace(text, start, contentEnd);
    const [indent, content] = [text.slice(start, contentStart), text.slice(contentStart, contentEnd)];
    return { index, start, indent, content, contentStart, contentEnd, next };
  }

  /** The nearest line above that is neither empty nor a comment. */
  dataAbove(index: number): RawLine | undefined {
    for (let at = index - 1; at >= 0; at--) {
      const line = this.at(at);
      if (line.content !== "" && !line.content.startsWith("#")) return line;
    }
    return undefined;
  }

  /**
   * The lines after the given one, up to the first that fails `belongs`. Empty lines are included, except
   * at the end.
   */
  below({ index }: RawLine, belongs: (line: RawLine) => boolean): RawLine[] {
    const found: RawLine[] = [];
    for (let at = index + 1; at < this.source.lineStarts.length; at++) {
      const line = this.at(at);
      if (line.content !== "" && !belongs(line)) break;
      found.push(line);
    }
    return found.slice(0, found.findLastIndex(({ content }) => content !== "") + 1);
  }

  /** The line of a block string that `line` stands below, perhaps with other lines without a sigil between them. */
  fragmentAbove(line: RawLine): RawLine | undefined {
    let margin = line.indent;
    let above = this.dataAbove(line.index);
    for (let count = 0; above && count < MAX_LINES_WITHOUT_SIGIL; count++) {
      if (FRAGMENT.test(above.content)) return margin.startsWith(above.indent) ? above : undefined;
      if (above.indent.length < margin.length) margin = above.indent;
      above = this.dataAbove(above.index);
    }
    return undefined;
  }
}
