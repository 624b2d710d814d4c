const PIECES_PER_CHUNK = 1024;

/**
 * Builds a long text from small pieces. It joins them in batches, so that they can be freed early: keeping
 * them all until the end costs more in garbage collection than it costs to make them.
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
