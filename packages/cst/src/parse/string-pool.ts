const SLOTS = 1024;
const MAX_POOLED_LENGTH = 32;

/**
 * Gives the same string for text that recurs: keys, indentation, punctuation.
 * That keeps the tree small, and engines look a property name up only once per
 * string. A slot keeps its latest text, so no input can make the pool slow or large.
 */
export class StringPool {
  private readonly slots = new Array<string>(SLOTS).fill("");

  /** As `text.slice(start, stop)`. */
  get(text: string, start: number, stop: number): string {
    const length = stop - start;
    if (length < 2 || length > MAX_POOLED_LENGTH) return text.slice(start, stop);
    const slot =
      (length * 97 +
        text.charCodeAt(start) * 31 +
        text.charCodeAt(stop - 1) * 7 +
        text.charCodeAt(start + (length >> 1))) &
      (SLOTS - 1);
    const known = this.slots[slot]!;
    if (known.length === length) {
      let index = 0;
      while (index < length && known.charCodeAt(index) === text.charCodeAt(start + index)) index++;
      if (index === length) return known;
    }
    return (this.slots[slot] = text.slice(start, stop));
  }
}
