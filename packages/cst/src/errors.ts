import type { Diagnostic, FaultCode, Path } from "./tree/types.ts";
import { unicode, unicodeAll } from "./unicode-pattern.ts";
import { inWords, type HostWords, type Wording } from "./wording.ts";

/** Why a `NiceError` was thrown. */
export type ErrorCode =
  | FaultCode
  | "duplicate-key"
  | "empty-document"
  | "invalid-option"
  | "invalid-path"
  | "invalid-schema"
  | "invalid-source"
  | "invalid-syntax"
  | "invalid-value"
  | "too-deep"
  | "too-large"
  | "unrepresentable"
  | "write-conflict"
  /** The system's own, such as `ENOENT`, for a file that cannot be read. */
  | `E${Uppercase<string>}`;

/** Where an error is. Every part is optional. */
export interface ErrorPlace {
  readonly fileName?: string | undefined;
  readonly line?: number | undefined;
  readonly column?: number | undefined;
  readonly path?: Path | undefined;
  /** The text of `line`, to show an excerpt from. */
  readonly lineText?: string | undefined;
}

/** Everything that these packages throw on purpose. Its message is fit to print. */
export class NiceError extends Error {
  override name = "NiceError";
  readonly code: ErrorCode;
  /** The cause and the remedy, without the place and the excerpt. */
  readonly reason: string;
  /** From 1. */
  readonly line?: number;
  /** From 1, in UTF-16 units. */
  readonly column?: number;
  readonly path?: Path;

  /** Two versions of this package can meet in one program, and each knows the other's errors. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    if (this !== NiceError) return super[Symbol.hasInstance](value);
    const { name, code, reason } = Object(value) as Partial<NiceError>;
    return name === "NiceError" && typeof code === "string" && typeof reason === "string";
  }

  constructor(code: ErrorCode, reason: Wording, place: ErrorPlace = {}) {
    super(describeAt(inWords(reason), place));
    this.code = code;
    this.reason = inWords(reason);
    if (typeof reason !== "string") keepWording(this, reason, place);
    if (place.line !== undefined) this.line = place.line;
    if (place.column !== undefined) this.column = place.column;
    if (place.path !== undefined) this.path = [...place.path];
  }
}

/**
 * The key under which an error or a warning keeps its wording. The property is hidden from logs and
 * comparisons.
 */
const WORDING = Symbol.for("nice-data.wording");

interface WithWording {
  readonly [WORDING]?: { readonly wording: Wording; readonly place: ErrorPlace };
}

/**
 * Stores the wording and the place on an error or a warning, so that `wordedFor` can put it in a host's
 * words.
 */
export function keepWording(target: object, wording: Wording, place: ErrorPlace): void {
  Object.defineProperty(target, WORDING, { value: { wording, place } });
}

/** The `reason` and the `message` of an error or a warning, in a host's words. */
export function wordedFor(
  host: HostWords,
  told: { readonly message: string; readonly reason?: string },
): { reason: string; message: string } {
  const kept = (told as WithWording)[WORDING];
  if (!kept) return { reason: told.reason ?? told.message, message: told.message };
  const reason = inWords(kept.wording, host);
  return { reason, message: describeAt(reason, kept.place) };
}

/** The error for a fault on the line that reads `lineText`. */
export function faultError(
  { code, message, line, column }: Omit<Diagnostic, "message"> & { readonly message: Wording },
  lineText: string,
  fileName?: string,
): NiceError {
  return new NiceError(code, message, { fileName, line, column, lineText });
}

/** The line of `text` in which `offset` is at `column`, as far as an excerpt can show it. */
export function lineAround(text: string, offset: number, column: number): string {
  const rest = text.slice(offset, offset + 2 * EXCERPT_REACH + 1);
  return text.slice(offset - column + 1, offset) + /^(?:\r(?!\n|$))?[^\r\n]*/.exec(rest)![0];
}

/** Puts the place before `reason`, and an excerpt after it. */
export function describeAt(reason: string, place: ErrorPlace): string {
  const { fileName, line, column, path, lineText } = place;
  const position = [fileName && visible(fileName), line, column]
    .filter((part) => part !== undefined)
    .join(":");
  const heading = [position, path?.length ? printPath(path) : "", reason].filter(Boolean).join(": ");
  if (lineText === undefined || line === undefined) return heading;
  return `${heading}\n${excerpt(lineText, line, column ?? 1)}`;
}

const EXCERPT_REACH = 50;

function excerpt(lineText: string, line: number, column: number): string {
  const at = column - 1;
  const from = Math.max(0, at - EXCERPT_REACH);
  const to = from + 2 * EXCERPT_REACH;
  const before = (from > 0 ? "…" : "") + visible(lineText.slice(from, at));
  const after = visible(lineText.slice(at, to)) + (to < lineText.length ? "…" : "");
  const gutter = " ".repeat(String(line).length);
  return `  ${line} | ${before}${after}\n  ${gutter} | ${" ".repeat(before.length)}^`;
}

const unprintablePattern = (): RegExp => unicodeAll`[\p{Cc}\p{Cs}\p{Bidi_Control}\u2028\u2029\ufeff]`;
const CONTROL_PICTURES = 0x2400;

/** Spells out the characters that a terminal would hide or obey. */
export function visible(text: string): string {
  return text.replace(unprintablePattern(), (character) => {
    const code = character.charCodeAt(0);
    return code < 0x20 ? String.fromCharCode(CONTROL_PICTURES + code) : `<${codePointName(code)}>`;
  });
}

/** As in `U+00A0`. */
export function codePointName(code: number): string {
  return `U+${code.toString(16).toUpperCase().padStart(4, "0")}`;
}

const QUOTE_LENGTH = 40;

/** A user's text, made short and safe enough to go in a message. */
export function brief(text: string): string {
  return visible(text.length > QUOTE_LENGTH ? `${text.slice(0, QUOTE_LENGTH)}…` : text);
}

const PATH_ENDS = 8;

/** As in `server.routes[0]["a.b"]`. The middle of a very long path is left out. */
export function printPath(path: Path): string {
  if (path.length > 2 * PATH_ENDS) {
    return `${printPath(path.slice(0, PATH_ENDS))}…${printPath(path.slice(-PATH_ENDS))}`;
  }
  const steps = path.map((step, index) => {
    if (typeof step !== "string") return `[${String(step)}]`;
    if (!unicode`^[\p{L}\p{N}_$@/-]+$`.test(step)) return `[${JSON.stringify(brief(step))}]`;
    return index === 0 ? brief(step) : `.${brief(step)}`;
  });
  return steps.join("");
}
