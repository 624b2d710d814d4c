import { checkCount, LIMITS } from "../limits.ts";
import { lineEnding } from "../spelling/mend.ts";
import type { Diagnostic, FaultCode, Sigil } from "../tree/types.ts";
import { Char, codeAt, slice } from "../characters.ts";

/** What a line is: the type of its node in the tree. */
export type LineKind = DataKind | "Comment" | "EmptyLine" | "ErrorLine";

/** The kinds of line that hold data. */
export type DataKind = "Entry" | "Item" | "Fragment" | "ValueLine";

/** What follows the marker of a line with data; with no marker, what the line is. */
export type ValueForm = "nothing" | "scalar" | "string" | "inline";

const CHARACTERS = 1;
const INDENTATION = 4;
const SPELLING = 5;
const STRUCTURE = 6;

/** The order in which the faults of one line are judged. */
const RANK: Record<FaultCode, number> = {
  "byte-order-mark": 0,
  "control-character": CHARACTERS,
  "invalid-encoding": CHARACTERS,
  "carriage-return": CHARACTERS,
  "missing-final-newline": CHARACTERS + 1,
  "trailing-whitespace": CHARACTERS + 2,
  "mixed-indentation": INDENTATION,
  "inconsistent-indentation": INDENTATION,
  "missing-space-after-hash": SPELLING,
  "space-before-colon": SPELLING,
  "illegal-tab": SPELLING,
  "missing-space-after-colon": SPELLING,
  "missing-space-after-sigil": SPELLING,
  "invalid-inline": SPELLING,
  "own-line-scalar": STRUCTURE,
  "unexpected-indent": STRUCTURE,
  "unexpected-line": STRUCTURE,
};

/** The line being read. One object serves all lines; offsets are into `text`. */
export class SourceLine {
  /** The piece of the document that the line is in. */
  text = "";
  /** The offset of `text` in the document. */
  base = 0;
  number = 0;
  start = 0;
  /** After the indentation. */
  contentStart = 0;
  /** Before the trailing whitespace and the line ending. */
  contentEnd = 0;
  indent = "";
  indentLength = 0;
  /** The indentation is all spaces, so that its length is enough to compare it by. */
  isSpaced = true;
  /** The trailing whitespace and the line ending. */
  end = "";
  kind: LineKind = "EmptyLine";
  form: ValueForm = "nothing";
  /** Where the key ends, if the line is an entry. */
  keyEnd = 0;
  /** After the marker and its padding. */
  valueStart = 0;
  faults: Diagnostic[] = [];

  /** The line without its indentation and its end. */
  get content(): string {
    return slice(this.text, this.contentStart, this.contentEnd);
  }

  /** The sigil, if the line holds a string. */
  get sigil(): Sigil {
    const code = codeAt(this.text, this.valueStart);
    return code === Char.Pipe ? "|" : code === Char.Plus ? "+" : ">";
  }

  /** A `|` follows the string's text. */
  get hasTrailer(): boolean {
    return this.contentEnd > this.valueStart + 2 && codeAt(this.text, this.contentEnd - 1) === Char.Pipe;
  }

  /** A string's text, between its sigil's space and its trailer. */
  get stringText(): string {
    return slice(this.text, this.valueStart + 2, this.hasTrailer ? this.contentEnd - 1 : this.contentEnd);
  }

  /** The whole line, without its line ending. */
  get written(): string {
    return this.text.slice(this.start, this.contentEnd + this.end.length - lineEnding(this.end).length);
  }

  /** Notes a fault that has only one sensible reading. */
  repairable(code: FaultCode, message: string, from: number, to: number): void {
    this.note(code, message, from, to, true);
  }

  /** Notes a fault that only the file's author can mend. */
  broken(code: FaultCode, message: string, from = this.contentStart, to = this.contentEnd): void {
    this.note(code, message, from, to, false);
  }

  /** Adds a hint to the fault that was noted last. */
  extendLastMessage(hint: string): void {
    const last = this.faults.pop()!;
    this.faults.push({ ...last, message: `${last.message} ${hint}` });
  }

  /** Forgets what is wrong with the line's spelling, for a line that was never meant as Nice. */
  forgetSpelling(): void {
    this.faults = this.faults.filter(({ code }) => RANK[code] !== SPELLING);
  }

  /** Gives this line's faults in the order in which they are judged, and clears them. */
  takeFaults(): Diagnostic[] {
    const { faults } = this;
    this.faults = [];
    return faults.length > 1 ? faults.sort((a, b) => RANK[a.code] - RANK[b.code]) : faults;
  }

  private note(code: FaultCode, message: string, from: number, to: number, repairable: boolean): void {
    const range = [this.base + from, this.base + to] as const;
    const fault = { code, message, line: this.number, column: from - this.start + 1, range, repairable };
    checkCount(LIMITS.faults, this.faults.push(fault));
  }
}
