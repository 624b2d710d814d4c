import stringWidth from "string-width";

const BEYOND_ASCII = /[^\t -~]/;
/** Measuring is slow, so a long text is taken in pieces until the answer is known. */
const PIECE = /[^]{1,512}/gu;

/** The columns that `text` takes up on a screen, or some number over `limit` if it is wider than that. */
export function displayWidth(text: string, limit: number): number {
  if (!BEYOND_ASCII.test(text)) return text.length;
  let width = 0;
  for (const [piece] of text.matchAll(PIECE)) {
    width += stringWidth(piece.replaceAll("\t", " "));
    if (width > limit) break;
  }
  return width;
}

/** True if `text` takes up no more than `room` columns. */
export function fits(text: string, room: number): boolean {
  return 2 * text.length <= room || displayWidth(text, room) <= room;
}
