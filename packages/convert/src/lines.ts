import type { Note } from "./model.ts";

/** The output of a writer for a format with line comments. */
export class Lines {
  private readonly lines: string[] = [];

  constructor(private readonly commentMark: string) {}

  add(line: string): void {
    this.lines.push(line);
  }

  /** An empty line, unless there is one already or nothing is above it. */
  separate(): void {
    if (this.lines.length > 0 && this.lines.at(-1) !== "") this.lines.push("");
  }

  notes(notes: readonly Note[] | undefined, indent: string): void {
    for (const note of notes ?? []) {
      if (note === null) this.separate();
      else this.add(indent + this.commentMark + (note && ` ${note}`));
    }
  }

  toString(): string {
    return this.lines.length > 0 ? `${this.lines.join("\n")}\n` : "";
  }
}
