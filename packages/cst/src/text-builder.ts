const PIECES_PER_CHUNK = 1024;

/**
 * Builds a long text from small pieces. Joining them as it goes lets them die
 * young; kept to the end, they cost more in garbage collection than in making.
 */
export class TextBuilder {
  private done = "";
  private readonly pieces: string[] = [];
  private count = 0;

  add(piece: string): void {
    this.pieces[this.count] = piece;
    if (++this.count < PIECES_PER_CHUNK) return;
    this.done += this.pieces.join("");
    this.count = 0;
  }

  toString(): string {
    return this.done + this.pieces.slice(0, this.count).join("");
  }
}
