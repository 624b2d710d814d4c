import type { Diagnostic } from "../tree/types.ts";
import type { Builder } from "./builder.ts";
import { Char, codeAt, find, findForbidden, skipWhitespace, trimmedEnd } from "../characters.ts";
import { closesConflict, opensConflict } from "./conflicts.ts";
import { LineReader } from "./line-reader.ts";
import { forbiddenCharacter, MESSAGES } from "./messages.ts";
import { Nesting } from "./nesting.ts";
import { Pool } from "./pool.ts";
import { SourceLine } from "./source-line.ts";

/** The usual indentations, ready made. */
const SPACES = /* @__PURE__ */ Array.from({ length: 33 }, (_, count) => " ".repeat(count));

/** Hears of each fault as soon as its line is read. It may throw to stop the parser. */
export type FaultListener = (fault: Diagnostic, line: SourceLine) => void;

/** The one Nice parser. It takes whole lines, all at once or as they come, and hands them to a builder. */
export class Parser {
  /** The text starts with a byte-order mark. */
  bom = false;
  private readonly line = new SourceLine();
  private readonly reader: LineReader;
  private readonly nesting: Nesting;
  /** For indentation and line ends other than the usual ones. */
  private readonly margins = new Pool();
  /** The offset of the next character that no line may hold. */
  private forbidden = 0;
  /** The line is between the markers of a merge conflict, or is one of them. */
  private isInConflict = false;

  constructor(
    private readonly builder: Builder,
    private readonly onFault: FaultListener,
  ) {
    this.reader = new LineReader(this.line, builder);
    this.nesting = new Nesting(this.line, builder);
  }

  /** How many lines have been read. */
  get lineCount(): number {
    return this.line.number;
  }

  /** Reads `text`, which must end in a line feed unless it is the last. */
  feed(text: string): void {
    const { line } = this;
    const { length } = text;
    line.base += line.text.length;
    line.text = text;
    const terminator = line.number === 0 && !text.includes("\n") ? "\r" : "\n";
    this.forbidden = findForbidden(text, 0);
    for (let start = 0; start < length;) {
      const found = find(text, terminator, start);
      const next = found < 0 ? length : found + 1;
      line.number++;
      line.start = start;
      this.readLine(line.number === 1 ? this.skipBom() : start, found < 0 ? next : found, next);
      start = next;
    }
  }

  /** Closes the blocks that are still open. */
  finish(): void {
    this.nesting.finish();
  }

  private skipBom(): number {
    this.bom = codeAt(this.line.text, 0) === Char.ByteOrderMark;
    if (!this.bom) return 0;
    this.line.repairable("byte-order-mark", MESSAGES.byteOrderMark, 0, 1);
    // An editor does not show the mark, so columns start after it.
    return (this.line.start = 1);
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
    line.end = isPlain ? "\n" : this.margins.string(text, line.contentEnd, next);

    // The text is only a byte-order mark, as in an empty file that was saved with one.
    if (start === next) return this.reportFaults();

    if (codeAt(text, start) === Char.LessThan && opensConflict(line.content)) this.isInConflict = true;
    const kind = (line.kind = this.reader.read());
    const isPlaced = this.nesting.place();
    if (!isPlain) this.checkCharacters(ending, next, endsInStringText(line, kind));
    if (line.faults.length > 0) this.reportFaults();
    if (this.isInConflict && line.indentLength === 0 && closesConflict(line.content))
      this.isInConflict = false;
    if (isPlaced) this.builder.addLine(line);
    else this.builder.addTrivia(line);
  }

  private readIndent(start: number): void {
    const { line } = this;
    const { text, contentEnd } = line;
    let at = start;
    let code = Char.Space;
    while (at < contentEnd && (code = codeAt(text, at)) === Char.Space) at++;
    const isUsual = code !== Char.Tab && at - start < SPACES.length;
    line.contentStart = isUsual ? at : skipWhitespace(text, at, contentEnd);
    line.isSpaced = code !== Char.Tab;
    line.indentLength = line.contentStart - start;
    line.indent = isUsual ? SPACES[at - start]! : this.margins.string(text, start, line.contentStart);
  }

  private checkCharacters(ending: number, next: number, isAfterString: boolean): void {
    const { line, forbidden } = this;
    const { text, contentEnd } = line;
    if (forbidden < ending) this.reportForbidden(forbidden);
    if (forbidden < next) this.forbidden = findForbidden(text, next);
    if (ending === next) line.repairable("missing-final-newline", MESSAGES.finalNewline, next, next);
    else if (codeAt(text, ending) === Char.CarriageReturn)
      line.repairable("carriage-return", MESSAGES.lineEnding, ending, ending + 1);
    if (contentEnd === ending) return;
    if (isAfterString) line.broken("trailing-whitespace", MESSAGES.fragmentWhitespace, contentEnd, ending);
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
    for (const fault of this.line.takeFaults())
      this.onFault(
        this.isInConflict && !fault.repairable ? { ...fault, message: MESSAGES.conflict } : fault,
        this.line,
      );
  }
}

/** True if whitespace after the line might have been meant as part of a string. */
function endsInStringText(line: SourceLine, kind: SourceLine["kind"]): boolean {
  const holdsData = kind !== "Comment" && kind !== "EmptyLine" && kind !== "ErrorLine";
  return holdsData && line.form === "string" && line.contentEnd > line.valueStart + 1;
}

/** Where the line ending starts, given its last character at `stop`. */
function startOfEnding(text: string, start: number, stop: number): number {
  return stop > start && codeAt(text, stop - 1) === Char.CarriageReturn ? stop - 1 : stop;
}
