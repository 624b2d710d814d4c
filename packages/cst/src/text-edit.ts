import type { Range } from "./tree/types.ts";

/** Text to put in the place of a range. */
export interface TextEdit {
  readonly range: Range;
  readonly text: string;
}

/** The text with `edits`, which are in order and do not overlap. */
export function applyEdits(text: string, edits: readonly TextEdit[]): string {
  const whole = mergeEdits(text, edits);
  return whole ? text.slice(0, whole.range[0]) + whole.text + text.slice(whole.range[1]) : text;
}

/** The one edit that does all of `edits`, which are in order and do not overlap. */
export function mergeEdits(text: string, edits: readonly TextEdit[]): TextEdit | undefined {
  const first = edits[0];
  if (!first) return undefined;
  const pieces = edits.map(
    (edit, at) => text.slice(edits[at - 1]?.range[1] ?? edit.range[0], edit.range[0]) + edit.text,
  );
  return { range: [first.range[0], edits.at(-1)!.range[1]], text: pieces.join("") };
}
