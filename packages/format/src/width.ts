import stringWidth from "string-width";

const BEYOND_ASCII = /[^\t -~]/;
/** What can join its neighbour into one sign on the screen, or has no width: marks, joiners, flags and jamo. */
const JOINS =
  /[\p{M}\p{Cf}\p{Default_Ignorable_Code_Point}\p{Emoji_Modifier}\p{Regional_Indicator}\u0d4e\u0e33\u0eb3\u1100-\u11ff\ua960-\ua97f\ud7b0-\ud7ff\uff9e\uff9f]/u;
/** No sign that people write takes more UTF-16 units for one column. */
const MAX_UNITS_PER_COLUMN = 16;

/** Finding the signs of a text is slow, so each is measured once. */
const MAX_KNOWN_SIGNS = 100_000;
const knownWidths = new Map<string, number>();
let segmenter: Intl.Segmenter | undefined;

/** The columns that `text` takes up on a screen, or some number over `limit` if it is wider than that. */
export function displayWidth(text: string, limit: number): number {
  if (text.length > MAX_UNITS_PER_COLUMN * limit || !BEYOND_ASCII.test(text)) return text.length;
  let width = 0;
  for (const sign of JOINS.test(text) ? signsOf(text) : text) {
    width += widthOfSign(sign);
    if (width > limit) break;
  }
  return width;
}

function* signsOf(text: string): Iterable<string> {
  segmenter ??= new Intl.Segmenter();
  // Segmenting takes more than linear time.
  for (const [piece] of text.matchAll(/[^]{1,512}/gu))
    for (const { segment } of segmenter.segment(piece)) yield segment;
}

function widthOfSign(sign: string): number {
  if (sign.length === 1 && sign < "\x7f") return 1;
  let width = knownWidths.get(sign);
  if (width === undefined) {
    if (knownWidths.size === MAX_KNOWN_SIGNS) knownWidths.clear();
    knownWidths.set(sign, (width = stringWidth(sign)));
  }
  return width;
}

/** True if `text` takes up no more than `room` columns. */
export function fits(text: string, room: number): boolean {
  return 2 * text.length <= room || displayWidth(text, room) <= room;
}
