// The markers that git leaves in a file which it could not merge.
import type { Diagnostic, FaultCode, Range } from "../tree/types.ts";
import { MESSAGES } from "./messages.ts";

const OPENING_MARKER = /(?<=^\ufeff?|[\r\n])<{7,}(?: [^\r\n]*)?(?![^\r\n])/g;

/** True if a line's content opens a conflict. */
export function opensConflict(content: string): boolean {
  return /^<{7,}(?: |$)/.test(content);
}

/** True if a line's content closes a conflict. */
export function closesConflict(content: string): boolean {
  return /^>{7,}(?: |$)/.test(content);
}

/** A conflict as one fault, at its first marker. */
export interface Conflict {
  readonly code: FaultCode;
  readonly message: string;
  readonly range: Range;
}

/** True for the message of a fault that lies in a conflict. */
export function isAboutConflict(message: string): boolean {
  return message === MESSAGES.conflict;
}

/** The conflicts in a text that has these faults. Where there is one, all else that is wrong may follow from it. */
export function conflictsIn(text: string, diagnostics: readonly Diagnostic[]): Conflict[] {
  const faults = diagnostics.filter(({ message }) => isAboutConflict(message));
  if (faults.length === 0) return [];
  let next = 0;
  return [...text.matchAll(OPENING_MARKER)].map(({ 0: marker, index }) => {
    while (next < faults.length - 1 && faults[next]!.range[0] < index) next++;
    return { code: faults[next]!.code, message: MESSAGES.conflict, range: [index, index + marker.length] };
  });
}

/** The first conflict in a text of any format, if it has one. */
export function firstConflictIn(text: string): { offset: number; message: string } | undefined {
  const offset = text.search(OPENING_MARKER);
  return offset >= 0 && text.includes("\n>>>>>>>", offset)
    ? { offset, message: MESSAGES.conflict }
    : undefined;
}
