import { duplicateReason } from "@nice-data/core/internal";
import { NiceError, type ErrorCode, type Path } from "@nice-data/cst";
import { checkDepth, describeAt, lineAround } from "@nice-data/cst/internal";

/** Something that the result does not keep. */
export interface Warning {
  readonly code:
    | "alias-expanded"
    | "comment-changed"
    | "comments-dropped"
    | "number-rewritten"
    | "tag-dropped"
    | "type-dropped";
  /** Fit to print; it includes the path. */
  readonly message: string;
  /** Empty if it concerns the whole file. */
  readonly path: Path;
}

/** One conversion: its source, the path that is being worked on, and what has been lost so far. */
export class Job {
  readonly warnings: Warning[] = [];
  private readonly told = new Set<string>();
  private readonly path: (string | number)[] = [];

  constructor(
    readonly text: string,
    readonly fileName: string | undefined,
    /** Nice's scalars are to be taken as text. */
    readonly keepsText: boolean,
  ) {}

  /** Goes down to a member. */
  enter(step: string | number): void {
    checkDepth(this.path.push(step));
  }

  leave(): void {
    this.path.pop();
  }

  warn(code: Warning["code"], reason: string): void {
    const path = [...this.path];
    this.warnings.push({ code, message: describeAt(reason, { path }), path });
  }

  /** For a loss that would otherwise be told of at every value. */
  warnOnce(code: Warning["code"], message: string): void {
    if (!this.told.has(message)) this.warnings.push({ code, message, path: [] });
    this.told.add(message);
  }

  /** The error for what the target cannot hold at the current path. */
  unrepresentable(reason: string): NiceError {
    return new NiceError("unrepresentable", reason, { fileName: this.fileName, path: this.path });
  }

  /** The error for a fault at an offset of the source. */
  errorAt(at: number, reason: string, code: ErrorCode = "invalid-syntax"): NiceError {
    // What is missing at the very end is missing from the last line that has anything.
    const offset = at < this.text.length ? at : this.text.trimEnd().length;
    const { line, column } = this.positionOf(offset);
    return new NiceError(code, reason, {
      fileName: this.fileName,
      line,
      column,
      lineText: lineAround(this.text, offset, column),
    });
  }

  /** Notes a map's key, and throws if the map has it already. */
  claimKey(keys: Map<string, number>, key: string, offset: number): void {
    const first = keys.get(key);
    if (first === undefined) return void keys.set(key, offset);
    throw this.errorAt(offset, duplicateReason(key, this.positionOf(first)), "duplicate-key");
  }

  private positionOf(offset: number): { line: number; column: number } {
    let [line, start] = [1, 0];
    for (let at = this.text.indexOf("\n"); at >= 0 && at < offset; at = this.text.indexOf("\n", start))
      [line, start] = [line + 1, at + 1];
    return { line, column: offset - start + 1 };
  }
}
