/** The character codes that mean something in Nice. A const enum, so that they compile to literals. */
export const enum Char {
  Tab = 0x09,
  LineFeed = 0x0a,
  CarriageReturn = 0x0d,
  Space = 0x20,
  Hash = 0x23,
  Plus = 0x2b,
  Comma = 0x2c,
  Dash = 0x2d,
  Colon = 0x3a,
  LessThan = 0x3c,
  Greater = 0x3e,
  OpenBracket = 0x5b,
  CloseBracket = 0x5d,
  OpenBrace = 0x7b,
  Pipe = 0x7c,
  CloseBrace = 0x7d,
  ByteOrderMark = 0xfeff,
}

// V8 has a dozen internal kinds of string. A call such as `text.slice()` that has met more than four of them
// looks the method up every time, and takes up to three times as long. The three functions below avoid that
// by taking the method from `String.prototype`.

/**
 * As `text.charCodeAt(at)`. Keep `at` within the text: after one read past the end, V8 uses slower code for
 * good.
 */
export function codeAt(text: string, at: number): Char {
  return String.prototype.charCodeAt.call(text, at);
}

/** As `text.slice(start, stop)`. */
export function slice(text: string, start: number, stop: number): string {
  return String.prototype.slice.call(text, start, stop);
}

/** As `text.indexOf(wanted, start)`. */
export function find(text: string, wanted: string, start: number): number {
  return String.prototype.indexOf.call(text, wanted, start);
}

/** Whitespace is space and tab, and nothing else. */
export function isWhitespace(code: Char): boolean {
  return code === Char.Space || code === Char.Tab;
}

/** True for `|`, `+` and `>`. */
export function isSigil(code: Char): boolean {
  return code === Char.Pipe || code === Char.Plus || code === Char.Greater;
}

/** True for `[` and `{`. */
export function isOpener(code: Char): boolean {
  return code === Char.OpenBracket || code === Char.OpenBrace;
}

/** The first offset from `start` that is not whitespace, or `stop`. */
export function skipWhitespace(text: string, start: number, stop: number): number {
  let at = start;
  while (at < stop && isWhitespace(codeAt(text, at))) at++;
  return at;
}

/** Where the text from `start` to `stop` ends without its trailing whitespace. */
export function trimmedEnd(text: string, start: number, stop: number): number {
  let at = stop;
  while (at > start && isWhitespace(codeAt(text, at - 1))) at--;
  return at;
}

/** Matching a run of good characters takes half the time of searching for a bad one. */
const HARMLESS = /[\t\n -~\x80-\ud7ff\ue000-\uffff]*/y;

/** The offset of the next control character (but tab and LF) or lone surrogate, or the text's length. */
export function findForbidden(text: string, start: number): number {
  for (let at = start; ; at += 2) {
    HARMLESS.lastIndex = at;
    HARMLESS.test(text);
    at = HARMLESS.lastIndex;
    if (at === text.length || text.codePointAt(at)! <= 0xffff) return at;
  }
}
