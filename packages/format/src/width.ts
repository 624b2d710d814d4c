import stringWidth from "string-width";

const BEYOND_ASCII = /[^\t -~]/;
/**
 * Matches characters that have no width, or can join a neighbour into one grapheme: marks, joiners, flags and
 * jamo.
 */
const JOINS =
  /[\p{M}\p{Cf}\p{Default_Ignorable_Code_Point}\p{Emoji_Modifier}\p{Regional_Indicator}\u0d4e\u0e33\u0eb3\u1100-\u11ff\ua960-\ua97f\ud7b0-\ud7ff\uff9e\uff9f]/u;
/** No grapheme in real text takes more UTF-16 units than this for one column. */
const MAX_UNITS_PER_COLUMN = 16;

/** Measuring a grapheme is slow, so up to this many widths are cached. */
const MAX_KNOWN_WIDTHS = 100_000;
const knownWidths = new Map<string, number>();
let segmenter: Intl.Segmenter | undefined;

/** The columns that `text` takes up on a screen, or some number over `limit` if it is wider than that. */
export function displayWidth(text: string, limit: number): number {
  if (text.length > MAX_UNITS_PER_COLUMN * limit || !BEYOND_ASCII.test(text)) return text.length;
  let width = 0;
  for (const grapheme of JOINS.test(text) ? graphemesOf(text) : text) {
    width += widthOfGrapheme(grapheme);
    if (width > limit) break;
  }
  return width;
}

function* graphemesOf(text: string): Iterable<string> {
  segmenter ??= new Intl.Segmenter();
  // Segmenting takes more than linear time, so the text is cut into short pieces first.
  for (const [piece] of text.matchAll(/[^]{1,512}/gu))
    for (const { segment } of segmenter.segment(piece)) yield segment;
}

function widthOfGrapheme(grapheme: string): number {
  if (grapheme.length === 1 && grapheme < "\x7f") return 1;
  let width = knownWidths.get(grapheme);
  if (width === undefined) {
    if (knownWidths.size === MAX_KNOWN_WIDTHS) knownWidths.clear();
    knownWidths.set(grapheme, (width = stringWidth(grapheme)));
  }
  return width;
}

/** True if `text` takes up no more than `room` columns. */
export function fits(text: string, room: number): boolean {
  return 2 * text.length <= room || displayWidth(text, room) <= room;
}
