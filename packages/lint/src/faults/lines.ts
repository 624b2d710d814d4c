import { BlockLines, Parsing } from "@nice-data/cst/internal";
import { styleOf } from "../rules/support.ts";
import type { Source } from "../source.ts";

/** A line as text. Where the tree has only an error line, this is all that there is to go by. */
export interface Line {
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

/** The lines of a file. */
export class Lines {
  private knownUnit: string | undefined;

  constructor(private readonly source: Source) {}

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

  at(index: number): Line {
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
  dataAbove(index: number): Line | undefined {
    for (let at = index - 1; at >= 0; at--) {
      const line = this.at(at);
      if (line.content !== "" && !line.content.startsWith("#")) return line;
    }
    return undefined;
  }

  /** The lines below one, as far as they belong. Empty lines count only between those. */
  below({ index }: Line, belongs: (line: Line) => boolean): Line[] {
    const found: Line[] = [];
    for (let at = index + 1; at < this.source.lineStarts.length; at++) {
      const line = this.at(at);
      if (line.content !== "" && !belongs(line)) break;
      found.push(line);
    }
    return found.slice(0, found.findLastIndex(({ content }) => content !== "") + 1);
  }
}
