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

  takeFrom(first: number): Item[] {
    const taken = this.items.slice(first, this.size);
    this.size = first;
    return taken;
  }
}
