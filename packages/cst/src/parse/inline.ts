import { checkCount, LIMITS } from "../limits.ts";
import type { Builder } from "./builder.ts";
import { Char, codeAt, isOpener, isSigil, skipWhitespace, trimmedEnd } from "../characters.ts";
import { badInlineKey, MESSAGES, textAfterInline, textAfterNested, unclosedInline } from "./messages.ts";
import type { SourceLine } from "./source-line.ts";

/** Reads inline collections, of any depth, without recursion. */
export class InlineCollectionReader {
  /** Where each collection starts whose closing bracket is still to come. */
  private readonly starts: number[] = [];
  private depth = 0;
  /** The bracket that closes the innermost open collection. */
  private closer = Char.CloseBracket;
  private at = 0;
  private collections = 0;

  constructor(
    private readonly line: SourceLine,
    private readonly builder: Builder,
  ) {}

  /** Reads from `start` to the line's end. False if it has noted a fault. */
  read(start: number): boolean {
    this.at = start;
    this.depth = 0;
    let closing = this.open();
    for (;;) {
      if (closing) {
        this.close();
        if (this.depth === 0) return this.endsLine();
      } else {
        if (!this.toValue()) return false;
        if (isOpener(this.peek(this.at))) {
          closing = this.open();
          continue;
        }
        this.scalar();
      }
      if (!this.toDelimiter()) return false;
      closing = this.passComma();
    }
  }

  /** Passes an opening bracket, and tells whether the collection is empty. */
  private open(): boolean {
    const start = this.at++;
    checkCount(LIMITS.inlineCollections, ++this.collections);
    checkCount(LIMITS.brackets, this.depth + 1);
    this.closer = this.closerAt(start);
    this.builder.openInline(this.line, start, this.closer === Char.CloseBrace, this.depth);
    this.starts[this.depth++] = start;
    return this.isEmpty();
  }

  private close(): void {
    this.builder.closeInline(this.line, ++this.at);
    if (--this.depth > 0) this.closer = this.closerAt(this.starts[this.depth - 1]!);
  }

  private closerAt(start: number): Char {
    return this.peek(start) === Char.OpenBracket ? Char.CloseBracket : Char.CloseBrace;
  }

  /** `[ ]` holds an empty scalar, but `{ }` holds nothing. */
  private isEmpty(): boolean {
    if (this.closer === Char.CloseBrace) this.skipPadding();
    return this.peek(this.at) === this.closer;
  }

  /** Moves to the next value, past its key if it has one. */
  private toValue(): boolean {
    if (this.closer === Char.CloseBracket) {
      this.skipToValue();
      return true;
    }
    const { text, contentEnd } = this.line;
    const keyStart = this.at;
    if (!this.checkKeyStart()) return false;
    let colon = keyStart;
    while (colon < contentEnd && codeAt(text, colon) !== Char.Colon) colon++;
    if (colon === contentEnd) return this.fail(MESSAGES.inlineKeyColon, keyStart);
    const keyEnd = (this.at = trimmedEnd(text, keyStart, colon));
    if (keyEnd < colon) this.skipPadding();
    this.at++;
    this.skipToValue();
    this.builder.addInlineKey(this.line, keyStart, keyEnd, this.at);
    return true;
  }

  private checkKeyStart(): boolean {
    const { at, line } = this;
    if (at === line.contentEnd) return this.failUnclosed();
    const first = this.peek(at);
    if (first === Char.Comma) return this.fail(MESSAGES.inlineComma, at);
    const isMarker = (isSigil(first) || first === Char.Dash) && this.peek(at + 1) === Char.Space;
    if (!isMarker && !isOpener(first) && first !== Char.Hash) return true;
    const opening = line.text.slice(at, at + (isMarker ? 2 : 1));
    return this.fail(badInlineKey(opening, line.text.slice(this.starts[0], line.contentEnd)), at);
  }

  /** Skips padding, unless the value is empty: then the padding counts as coming after it. */
  private skipToValue(): void {
    const next = this.peek(skipWhitespace(this.line.text, this.at, this.line.contentEnd));
    if (next !== Char.Comma && next !== this.closer) this.skipPadding();
  }

  private scalar(): void {
    const { text, contentEnd } = this.line;
    const { at: start, closer } = this;
    let stop = start;
    for (; stop < contentEnd; stop++) {
      const code = codeAt(text, stop);
      if (code === Char.Comma || code === closer) break;
    }
    this.at = trimmedEnd(text, start, stop);
    this.builder.addInlineScalar(this.line, start, this.at);
  }

  private toDelimiter(): boolean {
    const next = this.skipPadding();
    if (next === Char.Comma || next === this.closer) return true;
    if (this.at === this.line.contentEnd) return this.failUnclosed();
    return this.fail(textAfterNested(String.fromCharCode(this.closer)), this.at);
  }

  /** Passes a comma, if there is one, and tells whether the collection closes next. A map may end in a comma. */
  private passComma(): boolean {
    if (this.peek(this.at) === this.closer) return true;
    this.at++;
    return this.closer === Char.CloseBrace && this.isEmpty();
  }

  private endsLine(): boolean {
    const { text, contentEnd } = this.line;
    if (this.at === contentEnd) return true;
    const rest = skipWhitespace(text, this.at, contentEnd);
    return this.fail(
      textAfterInline(text.slice(this.starts[0], contentEnd), text.slice(rest, contentEnd)),
      rest,
    );
  }

  /** Gives the character after the padding. */
  private skipPadding(): Char {
    let next = this.peek(this.at);
    while (next === Char.Space) next = this.peek(++this.at);
    if (next !== Char.Tab) return next;
    const { line, at: tab } = this;
    this.at = skipWhitespace(line.text, tab, line.contentEnd);
    line.repairable("illegal-tab", MESSAGES.paddingTab, tab, this.at);
    return this.peek(this.at);
  }

  private peek(at: number): Char {
    return at < this.line.contentEnd ? codeAt(this.line.text, at) : Char.LineFeed;
  }

  private failUnclosed(): false {
    return this.fail(unclosedInline(String.fromCharCode(this.closer)), this.starts[this.depth - 1]!);
  }

  private fail(message: string, from: number): false {
    this.line.broken("invalid-inline", message, from);
    return false;
  }
}
