import { InlineEntryNode, InlineListNode, InlineMapNode, type ScalarNode } from "../tree/nodes.ts";
import type { InlineCollectionNode, InlineValueNode } from "../tree/types.ts";
import { Char, isOpener, isSigil, skipWhitespace, trimmedEnd } from "./characters.ts";
import { badInlineKey, MESSAGES, textAfterInline, textAfterNested, unclosedInline } from "./messages.ts";
import type { SourceLine } from "./source-line.ts";
import type { Pool } from "./pool.ts";

/** A collection whose closing bracket is still to come. */
interface Open {
  readonly parent: Open | undefined;
  readonly start: number;
  readonly closer: Char.CloseBracket | Char.CloseBrace;
  /** Where its members and its punctuation start on the shared stacks. */
  readonly firstMember: number;
  readonly firstPunctuation: number;
  /** Of the entry whose value is being read. */
  key: string;
  marker: string;
}

/** Reads inline collections, of any depth, without recursion. */
export class InlineReader {
  // Stacks shared by all collections, so that each gets arrays of the exact size.
  private readonly members: (InlineValueNode | InlineEntryNode)[] = [];
  private readonly punctuation: string[] = [];
  private memberCount = 0;
  private punctuationCount = 0;
  private start = 0;
  private at = 0;
  /** Where the punctuation that is being passed began. */
  private gapStart = 0;

  constructor(
    private readonly line: SourceLine,
    private readonly pool: Pool,
  ) {}

  /** Reads from `start` to the line's end. On a fault it notes it and gives nothing. */
  read(start: number): InlineCollectionNode | undefined {
    this.start = this.at = start;
    this.memberCount = this.punctuationCount = 0;
    let open = this.open(undefined);
    let closing = this.isEmpty(open);
    for (;;) {
      let value: InlineValueNode;
      if (closing) {
        value = this.close(open);
        if (!open.parent) return this.endsLine() ? value : undefined;
        open = open.parent;
      } else {
        if (!this.toValue(open)) return undefined;
        if (isOpener(this.line.text.charCodeAt(this.at))) {
          open = this.open(open);
          closing = this.isEmpty(open);
          continue;
        }
        value = this.scalar(open.closer);
      }
      this.members[this.memberCount++] =
        open.closer === Char.CloseBrace ? new InlineEntryNode(open.key, open.marker, value) : value;
      if (!this.toDelimiter(open)) return undefined;
      closing = this.passComma(open);
    }
  }

  private open(parent: Open | undefined): Open {
    const start = (this.gapStart = this.at++);
    const closer = this.peek(start) === Char.OpenBracket ? Char.CloseBracket : Char.CloseBrace;
    return {
      parent,
      start,
      closer,
      firstMember: this.memberCount,
      firstPunctuation: this.punctuationCount,
      key: "",
      marker: "",
    };
  }

  /** `[ ]` holds an empty scalar, but `{ }` holds nothing. */
  private isEmpty({ closer }: Open): boolean {
    if (closer === Char.CloseBrace) this.skipPadding();
    return this.peek(this.at) === closer;
  }

  private close({ closer, firstMember, firstPunctuation }: Open): InlineCollectionNode {
    this.endGap(++this.at);
    const members = this.members.slice(firstMember, this.memberCount);
    const punctuation = this.pool.punctuation(
      this.punctuation,
      firstPunctuation,
      this.punctuationCount,
      closer === Char.CloseBrace,
    );
    this.memberCount = firstMember;
    this.punctuationCount = firstPunctuation;
    this.gapStart = this.at;
    return closer === Char.CloseBrace
      ? new InlineMapNode(members as InlineEntryNode[], punctuation)
      : new InlineListNode(members as InlineValueNode[], punctuation);
  }

  /** Moves to the next value, past its key if it has one. */
  private toValue(open: Open): boolean {
    if (open.closer === Char.CloseBracket) {
      this.skipToValue(open.closer);
      this.endGap(this.at);
      return true;
    }
    const { text, contentEnd } = this.line;
    const keyStart = this.at;
    this.endGap(keyStart);
    if (!this.checkKeyStart(open)) return false;
    let colon = keyStart;
    while (colon < contentEnd && this.peek(colon) !== Char.Colon) colon++;
    if (colon === contentEnd) return this.fail(MESSAGES.inlineKeyColon, keyStart);
    const keyEnd = (this.at = trimmedEnd(text, keyStart, colon));
    this.skipPadding();
    this.at++;
    this.skipToValue(open.closer);
    open.key = this.pool.string(text, keyStart, keyEnd);
    open.marker = this.pool.string(text, keyEnd, this.at);
    return true;
  }

  private checkKeyStart(open: Open): boolean {
    const { at, line } = this;
    if (at === line.contentEnd) return this.failUnclosed(open);
    const first = this.peek(at);
    if (first === Char.Comma) return this.fail(MESSAGES.inlineComma, at);
    const isMarker = (isSigil(first) || first === Char.Dash) && this.peek(at + 1) === Char.Space;
    if (!isMarker && !isOpener(first) && first !== Char.Hash) return true;
    const opening = line.text.slice(at, at + (isMarker ? 2 : 1));
    return this.fail(badInlineKey(opening, line.text.slice(this.start, line.contentEnd)), at);
  }

  /** Skips padding, unless the value is empty: then the padding counts as coming after it. */
  private skipToValue(closer: Char): void {
    const next = this.peek(skipWhitespace(this.line.text, this.at, this.line.contentEnd));
    if (next !== Char.Comma && next !== closer) this.skipPadding();
  }

  private scalar(closer: Char): ScalarNode {
    const { text, contentEnd } = this.line;
    const start = this.at;
    let stop = start;
    for (; stop < contentEnd; stop++) {
      const code: Char = text.charCodeAt(stop);
      if (code === Char.Comma || code === closer) break;
    }
    this.gapStart = this.at = trimmedEnd(text, start, stop);
    return this.pool.scalar(text, start, this.at);
  }

  private toDelimiter(open: Open): boolean {
    this.skipPadding();
    if (this.at === this.line.contentEnd) return this.failUnclosed(open);
    const next = this.peek(this.at);
    return (
      next === Char.Comma ||
      next === open.closer ||
      this.fail(textAfterNested(String.fromCharCode(open.closer)), this.at)
    );
  }

  /** Tells whether the collection closes here. In a map, it may do so after a comma. */
  private passComma(open: Open): boolean {
    if (this.peek(this.at) === open.closer) return true;
    this.at++;
    return open.closer === Char.CloseBrace && this.isEmpty(open);
  }

  private endsLine(): boolean {
    const { text, contentEnd } = this.line;
    if (this.at === contentEnd) return true;
    const rest = skipWhitespace(text, this.at, contentEnd);
    return this.fail(textAfterInline(text.slice(this.start, contentEnd), text.slice(rest, contentEnd)), rest);
  }

  private skipPadding(): void {
    const { line } = this;
    while (this.at < line.contentEnd && this.peek(this.at) === Char.Space) this.at++;
    if (this.at === line.contentEnd || this.peek(this.at) !== Char.Tab) return;
    const tab = this.at;
    this.at = skipWhitespace(line.text, tab, line.contentEnd);
    line.repairable("illegal-tab", MESSAGES.paddingTab, tab, this.at);
  }

  private endGap(stop: number): void {
    this.punctuation[this.punctuationCount++] = this.pool.string(this.line.text, this.gapStart, stop);
  }

  private peek(at: number): Char {
    return this.line.text.charCodeAt(at);
  }

  private failUnclosed(open: Open): false {
    return this.fail(unclosedInline(String.fromCharCode(open.closer)), open.start);
  }

  private fail(message: string, from: number): false {
    this.line.broken("invalid-inline", message, from);
    return false;
  }
}
