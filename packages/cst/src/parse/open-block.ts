import { slice } from "../characters.ts";
import type { DataKind, SourceLine, ValueForm } from "./source-line.ts";

/** A block that further lines may join. It remembers its last line, by which the next is judged. */
export class OpenBlock {
  /** The kind of the block's lines, or "none" while it has no line. */
  kind: DataKind | "none" = "none";
  form: ValueForm | "block" = "nothing";
  private text = "";
  private start = 0;
  private keyEnd = 0;
  private valueStart = 0;
  private end = 0;

  constructor(
    readonly parent: OpenBlock | undefined,
    readonly indent: string,
    readonly width: number,
    /** It is indented by spaces alone. */
    readonly isSpaced: boolean,
  ) {}

  add(line: SourceLine): void {
    this.kind = line.kind as DataKind;
    this.form = line.form;
    this.text = line.text;
    this.start = line.contentStart;
    this.keyEnd = line.keyEnd;
    this.valueStart = line.valueStart;
    this.end = line.contentEnd;
  }

  /** The last line's key, if it is an entry. */
  get key(): string {
    return slice(this.text, this.start, this.keyEnd);
  }

  /**
   * The start of the last line's scalar, for messages. It is cut short, since many faulty lines may each ask
   * for it.
   */
  get scalar(): string {
    const REACH = 1000;
    const start = this.valueStart;
    return this.form === "scalar" ? slice(this.text, start, Math.min(this.end, start + REACH)) : "";
  }
}
