/** A stack that never shrinks its store, and hands its top over as an array of the exact size. */
export class Stack<Item> {
  size = 0;
  private readonly items: Item[] = [];

  get last(): Item | undefined {
    return this.items[this.size - 1];
  }

  push(item: Item): void {
    this.items[this.size++] = item;
  }

  /** True if the top, from `first` on, is just these items. */
  equalsFrom(first: number, items: readonly Item[]): boolean {
    if (items.length !== this.size - first) return false;
    for (let at = 0; at < items.length; at++) if (items[at] !== this.items[first + at]) return false;
    return true;
  }

  takeFrom(first: number): Item[] {
    const taken = this.items.slice(first, this.size);
    this.size = first;
    return taken;
  }
}
