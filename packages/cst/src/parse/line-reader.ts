import {
  CommentNode,
  EmptyLineNode,
  EntryNode,
  ErrorLineNode,
  FragmentNode,
  InlineStringNode,
  ItemNode,
  NO_TRIVIA,
  ScalarNode,
  ValueLineNode,
} from "../tree/nodes.ts";
import type { ContentNode, LineNode, Sigil, TriviaNode } from "../tree/types.ts";
import { Char, isOpener, isSigil, isWhitespace, skipWhitespace, trimmedEnd } from "./characters.ts";
import { InlineReader } from "./inline.ts";
import { MESSAGES, missingSpaceAfterColon, missingSpaceAfterSigil } from "./messages.ts";
import type { SourceLine } from "./source-line.ts";
import type { Pool } from "./pool.ts";

/** The node for a line that cannot be read or placed. */
export function errorLine(line: SourceLine): ErrorLineNode {
  return new ErrorLineNode(line.indent, line.content, line.end);
}

/** Turns one line into a node, knowing nothing of the lines around it. */
export class LineReader {
  private readonly inline: InlineReader;

  constructor(
    private readonly line: SourceLine,
    private readonly pool: Pool,
  ) {
    this.inline = new InlineReader(line, pool);
  }

  read(): LineNode | TriviaNode {
    const { line } = this;
    const { text, contentStart, contentEnd } = line;
    if (contentStart === contentEnd) return new EmptyLineNode(line.end);
    const first: Char = text.charCodeAt(contentStart);
    if (first === Char.Hash) return this.comment();
    if (first === Char.Dash && this.standsAlone(contentStart)) return this.item();
    if (isSigil(first) && this.standsAlone(contentStart)) return this.fragment();
    if (isOpener(first)) {
      const value = this.inline.read(contentStart);
      return value ? new ValueLineNode(NO_TRIVIA, line.indent, value, line.end) : errorLine(line);
    }
    for (let at = contentStart; at < contentEnd; at++) {
      if ((text.charCodeAt(at) as Char) === Char.Colon) return this.entry(at);
    }
    return new ValueLineNode(NO_TRIVIA, line.indent, new ScalarNode(line.content), line.end);
  }

  /** True if a space or the line's end follows the character at `at`. */
  private standsAlone(at: number): boolean {
    return at + 1 === this.line.contentEnd || (this.line.text.charCodeAt(at + 1) as Char) === Char.Space;
  }

  private comment(): CommentNode {
    const { line } = this;
    const hash = line.contentStart;
    if (!this.standsAlone(hash))
      line.repairable("missing-space-after-hash", MESSAGES.hashSpace, hash, hash + 1);
    return new CommentNode(line.indent, line.text.slice(hash + 1, line.contentEnd), line.end);
  }

  private fragment(): FragmentNode {
    const { line } = this;
    const { sigil, text, trailer } = this.string(line.contentStart);
    return new FragmentNode(NO_TRIVIA, line.indent, sigil, text, trailer, line.end);
  }

  private string(start: number): InlineStringNode {
    const { text, contentEnd } = this.line;
    const trailer = contentEnd > start + 2 && (text.charCodeAt(contentEnd - 1) as Char) === Char.Pipe;
    return new InlineStringNode(
      text[start] as Sigil,
      text.slice(start + 2, trailer ? contentEnd - 1 : contentEnd),
      trailer,
    );
  }

  private item(): ItemNode | ErrorLineNode {
    const { line } = this;
    const valueStart = this.skipPadding(line.contentStart + 1);
    const value = this.value(valueStart);
    if (!value) return errorLine(line);
    const marker = this.pool.string(line.text, line.contentStart, valueStart);
    return new ItemNode(NO_TRIVIA, line.indent, marker, value, line.end);
  }

  private entry(colon: number): EntryNode | ErrorLineNode {
    const { line } = this;
    const { text, contentStart, contentEnd } = line;
    const keyEnd = trimmedEnd(text, contentStart, colon);
    if (keyEnd < colon) line.repairable("space-before-colon", MESSAGES.spaceBeforeColon, keyEnd, colon);
    const key = this.pool.string(text, contentStart, keyEnd);
    if (colon + 1 < contentEnd && !isWhitespace(text.charCodeAt(colon + 1))) {
      line.broken(
        "missing-space-after-colon",
        missingSpaceAfterColon(key, text.slice(colon + 1, contentEnd)),
        colon,
        colon + 1,
      );
      return errorLine(line);
    }
    const valueStart = this.skipPadding(colon + 1);
    const value = this.value(valueStart);
    if (!value) return errorLine(line);
    const isUsual = valueStart === keyEnd + 2 && line.faults.length === 0;
    const marker = isUsual ? ": " : this.pool.string(text, keyEnd, valueStart);
    return new EntryNode(NO_TRIVIA, line.indent, key, marker, value, line.end);
  }

  private skipPadding(start: number): number {
    const { text, contentEnd } = this.line;
    let at = start;
    while (at < contentEnd && (text.charCodeAt(at) as Char) === Char.Space) at++;
    if (at === contentEnd || (text.charCodeAt(at) as Char) !== Char.Tab) return at;
    const stop = skipWhitespace(text, at, contentEnd);
    this.line.repairable("illegal-tab", MESSAGES.paddingTab, at, stop);
    return stop;
  }

  /** What follows a marker. An empty scalar gives way to the block below, if one comes. */
  private value(start: number): ContentNode | undefined {
    const { text, contentEnd } = this.line;
    if (start === contentEnd) return this.pool.scalar(text, start, start);
    const first: Char = text.charCodeAt(start);
    if (isOpener(first)) return this.inline.read(start);
    if (!isSigil(first)) return this.pool.scalar(text, start, contentEnd);
    if (this.standsAlone(start)) return this.string(start);
    this.line.broken(
      "missing-space-after-sigil",
      missingSpaceAfterSigil(text.slice(start, contentEnd)),
      start,
    );
    return undefined;
  }
}
