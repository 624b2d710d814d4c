import { endsInStringText } from "../tree/access.ts";
import { DocumentNode } from "../tree/nodes.ts";
import type { Diagnostic, LineNode, TriviaNode } from "../tree/types.ts";
import { BlockBuilder, type Fold, type OpenBlock } from "./blocks.ts";
import { Char, findForbidden, skipWhitespace, trimmedEnd } from "./characters.ts";
import { LineReader } from "./line-reader.ts";
import { forbiddenCharacter, MESSAGES } from "./messages.ts";
import { SourceLine } from "./source-line.ts";
import { Pool } from "./pool.ts";

/** Hears of each line as soon as it is read. It may throw to stop the parser. */
export interface ParserListener {
  fault(fault: Diagnostic, line: SourceLine): void;
  /** A line with data has joined `block`. Called after its faults. */
  placed?(node: LineNode, block: OpenBlock, line: SourceLine): void;
}

/** What the tree is made of. */
export interface ParserOptions {
  /** Equal scalars may be one node. Default true. */
  readonly sharesNodes?: boolean;
  /** For a reader that wants values, and need not keep the tree. */
  readonly fold?: Fold | undefined;
}

/** The usual indentations, ready made. */
const SPACES = Array.from({ length: 33 }, (_, count) => " ".repeat(count));

/** The one Nice parser. It takes whole lines, all at once or as they come. */
export class Parser {
  private readonly line = new SourceLine();
  private readonly pool: Pool;
  private readonly reader: LineReader;
  private readonly blocks: BlockBuilder;
  private bom = false;
  /** The offset of the next character that no line may hold. */
  private forbidden = 0;

  constructor(
    private readonly listener: ParserListener,
    { sharesNodes = true, fold }: ParserOptions = {},
  ) {
    this.pool = new Pool(sharesNodes);
    this.blocks = new BlockBuilder(this.line, fold);
    this.reader = new LineReader(this.line, this.pool);
  }

  /** How many lines have been read. */
  get lineCount(): number {
    return this.line.number;
  }

  /** Reads `text`, which must end in a line feed unless it is the last. */
  feed(text: string): void {
    const { line } = this;
    line.base += line.text.length;
    line.text = text;
    this.pool.reserve(line.base + text.length);
    const isFirst = line.number === 0;
    const terminator = isFirst && !text.includes("\n") ? "\r" : "\n";
    this.forbidden = findForbidden(text, 0);
    for (let start = 0; start < text.length;) {
      const found = text.indexOf(terminator, start);
      const next = found < 0 ? text.length : found + 1;
      line.number++;
      line.start = start;
      this.readLine(line.number === 1 ? this.skipBom() : start, found < 0 ? next : found, next);
      start = next;
    }
  }

  /** The tree of all that was fed, without its diagnostics. */
  finish(): DocumentNode {
    const { value, trailing } = this.blocks.finish();
    return new DocumentNode(this.bom, value, trailing);
  }

  private skipBom(): number {
    this.bom = (this.line.text.charCodeAt(0) as Char) === Char.ByteOrderMark;
    if (this.bom) this.line.repairable("byte-order-mark", MESSAGES.byteOrderMark, 0, 1);
    return this.bom ? 1 : 0;
  }

  /** `stop` is at the line's terminator, and `next` after it. */
  private readLine(start: number, stop: number, next: number): void {
    const { line } = this;
    const { text } = line;
    const isSuspect = this.forbidden < next;
    const ending = isSuspect && stop < next ? startOfEnding(text, start, stop) : stop;
    line.contentEnd = trimmedEnd(text, start, ending);
    this.readIndent(start);
    const isPlain = !isSuspect && line.contentEnd === stop && stop < next;
    line.end = isPlain ? "\n" : this.pool.string(text, line.contentEnd, next);

    // Only a mark, as in an empty file that was saved with one.
    if (start === next) return this.reportFaults();

    const node = this.reader.read();
    const isPlaced = this.blocks.add(node);
    if (!isPlain) this.checkCharacters(node, ending, next);
    if (line.faults.length > 0) this.reportFaults();
    if (isPlaced) this.listener.placed?.(node as LineNode, this.blocks.block, line);
  }

  private readIndent(start: number): void {
    const { line } = this;
    const { text, contentEnd } = line;
    let at = start;
    while (at < contentEnd && (text.charCodeAt(at) as Char) === Char.Space) at++;
    const isUsual = (text.charCodeAt(at) as Char) !== Char.Tab && at - start < SPACES.length;
    line.contentStart = isUsual ? at : skipWhitespace(text, at, contentEnd);
    line.indent = isUsual ? SPACES[at - start]! : this.pool.string(text, start, line.contentStart);
  }

  private checkCharacters(node: LineNode | TriviaNode, ending: number, next: number): void {
    const { line, forbidden } = this;
    const { text, contentEnd } = line;
    if (forbidden < ending) this.reportForbidden(forbidden);
    if (forbidden < next) this.forbidden = findForbidden(text, next);
    if (ending === next) line.repairable("missing-final-newline", MESSAGES.finalNewline, next, next);
    else if (text[ending] === "\r")
      line.repairable("carriage-return", MESSAGES.lineEnding, ending, ending + 1);
    if (contentEnd === ending) return;
    if (endsInStringText(node))
      line.broken("trailing-whitespace", MESSAGES.fragmentWhitespace, contentEnd, ending);
    else line.repairable("trailing-whitespace", MESSAGES.trailingWhitespace, contentEnd, ending);
  }

  private reportForbidden(at: number): void {
    const { line } = this;
    const code = line.text.charCodeAt(at);
    if (line.text[at] === "\r") line.broken("carriage-return", MESSAGES.strayReturn, at, at + 1);
    else
      line.broken(
        code >= 0xd800 ? "invalid-encoding" : "control-character",
        forbiddenCharacter(code),
        at,
        at + 1,
      );
  }

  private reportFaults(): void {
    for (const fault of this.line.takeFaults()) this.listener.fault(fault, this.line);
  }
}

/** Where the line ending starts, given its last character at `stop`. */
function startOfEnding(text: string, start: number, stop: number): number {
  return stop > start && text[stop - 1] === "\r" ? stop - 1 : stop;
}
