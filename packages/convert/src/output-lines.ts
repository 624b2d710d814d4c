import { schemaOf } from "./comment-text.ts";
import type { Note } from "./model.ts";

/** The columns that a line of any format but Nice should fit in. */
export const LINE_WIDTH = 80;

/** How a format writes comments. */
export interface CommentStyle {
  readonly mark: string;
  /** One level of indentation. */
  readonly unit: string;
  /** What stands before the name of the file's schema, if the format's tools have their own spelling. */
  readonly schemaLine?: string;
}

/** The output of a writer for a format with line comments. */
export class OutputLines {
  private readonly lines: string[] = [];
  private isAfterText = false;

  constructor(private readonly style: CommentStyle) {}

  add(line: string): void {
    this.lines.push(line);
    this.isAfterText = false;
  }

  /**
   * Adds the lines of a multi-line string. Comments straight after it are not indented further, since they
   * would become part of the string.
   */
  addText(lines: readonly string[], indent: string): void {
    for (const line of lines) this.add(line && indent + line);
    this.isAfterText = true;
  }

  /** An empty line, unless there is one already or nothing is above it. */
  separate(): void {
    if (this.lines.length > 0 && this.lines.at(-1) !== "") this.lines.push("");
  }

  notes(notes: readonly Note[] | undefined, indent: string): void {
    for (const note of notes ?? []) {
      if (note === null) this.separate();
      else if (typeof note === "string") this.comment(note, indent);
      else this.comment(note.text, indent + this.style.unit.repeat(this.isAfterText ? 0 : note.levels));
    }
  }

  toString(): string {
    return this.lines.length > 0 ? `${this.lines.join("\n")}\n` : "";
  }

  private comment(text: string, indent: string): void {
    const { mark, schemaLine } = this.style;
    const schema = schemaLine && schemaOf(text);
    this.lines.push(indent + (schema ? schemaLine + schema : mark + (text && ` ${text}`)));
  }
}
