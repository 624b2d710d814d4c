import { codeAt, slice } from "../characters.ts";

const MAX_POOLED_LENGTH = 24;
const MIN_SLOTS = 32;
const MAX_SLOTS = 4096;

/**
 * Gives the same string for text that recurs. The garbage collector takes time in proportion to the size
 * of the tree, and engines look a property name up only once per string. A slot keeps just its latest
 * text, so no input can make the pool slow or large.
 */
export class Pool {
  /** The hash of the last text that was asked for. */
  hash = 0;
  private strings: (string | undefined)[] = [];
  private lengths: number[] = [];
  private misses = 0;

  /** As `text.slice(start, stop)`. */
  string(text: string, start: number, stop: number): string {
    const length = stop - start;
    this.hash = length === 0 ? 0 : hashOf(text, start, stop);
    if (length < 2 || length > MAX_POOLED_LENGTH) return slice(text, start, stop);
    // It grows with use, so that a small file does not pay for a large table.
    if (this.misses >= this.strings.length && this.misses < MAX_SLOTS) this.grow();
    const slot = this.hash & (this.strings.length - 1);
    if (this.lengths[slot] === length && isAt(this.strings[slot]!, text, start, length))
      return this.strings[slot]!;
    this.misses++;
    this.lengths[slot] = length;
    return (this.strings[slot] = slice(text, start, stop));
  }

  private grow(): void {
    const slots = Math.min(MAX_SLOTS, Math.max(MIN_SLOTS, 8 * this.strings.length));
    this.strings = new Array<undefined>(slots);
    this.lengths = new Array<number>(slots).fill(0);
  }
}

/** Hashes only the length and three characters, since a collision costs less than reading the whole text. */
function hashOf(text: string, start: number, stop: number): number {
  const length = stop - start;
  const middle = codeAt(text, start + (length >> 1));
  return ((length & 0xff) * 1543 + codeAt(text, start) * 389 + middle * 23 + codeAt(text, stop - 1)) | 0;
}

function isAt(known: string, text: string, start: number, length: number): boolean {
  for (let at = length - 1; at >= 0; at--) if (codeAt(known, at) !== codeAt(text, start + at)) return false;
  return true;
}
