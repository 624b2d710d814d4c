import { ScalarNode } from "../tree/nodes.ts";

const MAX_POOLED_LENGTH = 24;
const MIN_SLOTS = 64;
const MAX_SLOTS = 4096;
/** How much input earns one more slot, so that a small file does not pay for a large table. */
const CHARACTERS_PER_SLOT = 16;

/**
 * Gives the same string, scalar or punctuation for text that recurs. The garbage collector
 * takes time in proportion to the size of the tree; and engines look a property name up only
 * once per string. A slot keeps just its latest text, so no input can make the pool slow or large.
 */
export class Pool {
  private strings: (string | undefined)[] = [];
  private scalars: (ScalarNode | undefined)[] = [];
  private readonly punctuations: (readonly string[] | undefined)[] = [];
  private mask = 0;

  /** Without `sharesNodes`, each scalar is a node of its own, for tools that keep side tables by node. */
  constructor(private readonly sharesNodes: boolean) {}

  /** Makes room for an input of this length. */
  reserve(length: number): void {
    const slots = Math.min(
      MAX_SLOTS,
      Math.max(MIN_SLOTS, 2 ** Math.ceil(Math.log2(length / CHARACTERS_PER_SLOT))),
    );
    if (slots <= this.strings.length) return;
    this.strings = new Array<undefined>(slots);
    this.scalars = new Array<undefined>(slots);
    this.mask = slots - 1;
  }

  /** As `text.slice(start, stop)`. */
  string(text: string, start: number, stop: number): string {
    if (stop - start < 2 || stop - start > MAX_POOLED_LENGTH) return text.slice(start, stop);
    const slot = hash(text, start, stop) & this.mask;
    const known = this.strings[slot];
    return known !== undefined && isAt(known, text, start, stop)
      ? known
      : (this.strings[slot] = text.slice(start, stop));
  }

  /** The scalar from `start` to `stop`. */
  scalar(text: string, start: number, stop: number): ScalarNode {
    if (stop - start > MAX_POOLED_LENGTH || !this.sharesNodes) return new ScalarNode(text.slice(start, stop));
    const slot = start === stop ? 0 : hash(text, start, stop) & this.mask;
    const known = this.scalars[slot];
    return known !== undefined && isAt(known.text, text, start, stop)
      ? known
      : (this.scalars[slot] = new ScalarNode(text.slice(start, stop)));
  }

  /** As `stack.slice(start, stop)`, for the punctuation of one inline collection. */
  punctuation(stack: readonly string[], start: number, stop: number, isMap: boolean): readonly string[] {
    if (stop - start > MAX_POOLED_LENGTH) return stack.slice(start, stop);
    const slot = 2 * (stop - start) + (isMap ? 1 : 0);
    const known = this.punctuations[slot];
    return known?.every((gap, at) => gap === stack[start + at])
      ? known
      : (this.punctuations[slot] = stack.slice(start, stop));
  }
}

/** From a few characters only: a wrong guess costs less than reading them all. */
function hash(text: string, start: number, stop: number): number {
  const length = stop - start;
  return (
    length * 1543 +
    text.charCodeAt(start) * 389 +
    text.charCodeAt(start + (length >> 1)) * 23 +
    text.charCodeAt(stop - 1)
  );
}

function isAt(known: string, text: string, start: number, stop: number): boolean {
  if (known.length !== stop - start) return false;
  for (let at = known.length - 1; at >= 0; at--)
    if (known.charCodeAt(at) !== text.charCodeAt(start + at)) return false;
  return true;
}
