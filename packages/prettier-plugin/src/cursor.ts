// To move the cursor, Prettier compares the old and new text of the node around it,
// in quadratic time. So that node is made as small as it can be.

/** The range around the cursor, in the source and in the formatted text. */
export interface CursorRegion {
  readonly source: readonly [start: number, end: number];
  readonly formatted: readonly [start: number, end: number];
}

/** The formatter adds and removes only these; all other characters stay, in order. */
const MOVABLE = " \t\n[]{},-|+";

/** The region around `cursor` that is bounded by characters which formatting leaves alone. */
export function regionAround(source: string, formatted: string, cursor: number): CursorRegion {
  let count = 0;
  for (let at = 0; at < cursor; at++) if (isStable(source, at)) count++;
  const nth = isStable(source, cursor - 1) ? count : isStable(source, cursor) ? count + 1 : undefined;
  const bounds = (text: string): [number, number] => [
    Math.max(0, offsetOfStable(text, nth ?? count)),
    Math.min(text.length, offsetOfStable(text, nth ?? count + 1) + 1),
  ];
  return { source: bounds(source), formatted: bounds(formatted) };
}

function isStable(text: string, at: number): boolean {
  return !MOVABLE.includes(text.charAt(at));
}

/**
 * The offset of the `nth` stable character, from 1. It is -1 if `nth` is 0, and the text's length if there
 * are too few.
 */
function offsetOfStable(text: string, nth: number): number {
  let at = -1;
  for (let count = 0; count < nth && at < text.length;) if (isStable(text, ++at)) count++;
  return at;
}
