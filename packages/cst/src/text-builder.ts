const PIECES_PER_CHUNK = 1024;

/**
 * Builds a long text from small pieces. Joining them as it goes lets them die
 * young; kept to the end, they cost more in garbage collection than in making.
 */
export class TextBuilder {
  private done = "";
  private chunk = "";
  private count = 0;

  add(piece: string): void {
    this.chunk += piece;
    if (++this.count < PIECES_PER_CHUNK) return;
    // Reading from a string makes the engine flatten it.
    this.chunk.charCodeAt(0);
    this.done += this.chunk;
    this.chunk = "";
    this.count = 0;
  }

  toString(): string {
    return this.done + this.chunk;
  }
}
