import { duplicateReason, type LoadedSchema } from "@nice-data/core/internal";
import { NiceError, type ErrorCode, type Path } from "@nice-data/cst";
import {
  checkDepth,
  guardStack,
  Messages,
  Parsing,
  Positions,
  type ErrorPlace,
  type Wording,
} from "@nice-data/cst/internal";
import { refusalError, type Refusal } from "./refusals.ts";

/** Something that the result does not keep, or a value that does not fit the schema. */
export interface Warning {
  readonly code:
    | "alias-expanded"
    | "comment-changed"
    | "comments-dropped"
    | "number-rewritten"
    | "schema-mismatch"
    | "tag-dropped"
    | "type-dropped";
  /** Fit to print; it includes the path. */
  readonly message: string;
  /** Empty if it concerns the whole file. */
  readonly path: Path;
}

/** The version of YAML by which plain scalars are read. */
export type YamlVersion = "1.1" | "1.2";

/** What the caller asked for. */
export interface JobSettings {
  readonly fileName?: string | undefined;
  /** Nice's scalars are to be taken as text. */
  readonly keepsText: boolean;
  /** The schema that gives Nice's scalars their types. It is ignored if `keepsText` is set. */
  readonly schema?: LoadedSchema | undefined;
  readonly yamlVersion?: YamlVersion | undefined;
  readonly documents?: "single" | "list" | "split" | undefined;
}

/** One conversion: its source, the path that is being worked on, and what has been lost or refused so far. */
export class Job {
  readonly warnings: Warning[] = [];
  private readonly told = new Set<string>();
  private readonly path: (string | number)[] = [];
  /** Where each step of `path` is in the source, if that is known. */
  private readonly starts: (number | undefined)[] = [];
  /** The refusals are keyed by place and reason, so that a fault which YAML aliases repeat is reported once. */
  private readonly refusals = new Map<string, Refusal>();
  private lineStarts: number[] | undefined;

  constructor(
    readonly text: string,
    readonly settings: JobSettings,
  ) {}

  /** Gives the result of `work`, or throws one error for everything that was refused on the way. */
  run(work: () => string): string {
    try {
      const result = guardStack(work);
      if (this.refusals.size === 0) return result;
    } catch (error) {
      if (this.refusals.size === 0 || !(error instanceof NiceError)) throw error;
      const { code, reason, line, column, path } = error;
      this.record({ code, reason, place: { fileName: this.settings.fileName, line, column, path } });
    }
    const [first, ...others] = this.refusals.values();
    throw refusalError(first!, others);
  }

  /** Gives what `read` makes of the source. If it finds bad syntax in a file with a merge conflict, only that is told. */
  blamingConflict<Result>(read: () => Result): Result {
    const conflict = Parsing.firstConflictIn(this.text);
    if (!conflict) return read();
    try {
      const result = read();
      if (![...this.refusals.values()].some(({ code }) => code === "invalid-syntax")) return result;
    } catch (error) {
      if (!(error instanceof NiceError) || error.code !== "invalid-syntax") throw error;
    }
    this.refusals.clear();
    throw this.errorAt(conflict.offset, conflict.message);
  }

  /** Goes down to a member, which is at the offset `start` of the source. */
  enter(step: string | number, start?: number): void {
    this.starts.push(start);
    checkDepth(this.path.push(step));
  }

  leave(): void {
    this.starts.pop();
    this.path.pop();
  }

  /** The path that is being worked on. */
  get currentPath(): Path {
    return [...this.path];
  }

  warn(code: Warning["code"], reason: Wording, path = this.currentPath): void {
    const warning = { code, message: Messages.describeAt(Messages.inWords(reason), { path }), path };
    Messages.keepWording(warning, reason, { path });
    this.warnings.push(warning);
  }

  /** Warns once for the whole file, of a loss that would otherwise be reported at every value. */
  warnOnce(code: Warning["code"], message: string): void {
    if (!this.told.has(message)) this.warnings.push({ code, message, path: [] });
    this.told.add(message);
  }

  /** Notes what the target cannot hold at the current path. The work goes on, to find the rest. */
  refuse(reason: string, offset = this.starts.at(-1)): void {
    const place = offset === undefined ? { fileName: this.settings.fileName } : this.placeOf(offset);
    this.record({ code: "unrepresentable", reason, place: { ...place, path: this.currentPath } });
  }

  /** Notes a fault at an offset of the source, after which reading can go on. */
  refuseAt(offset: number, reason: Wording, code: ErrorCode = "invalid-syntax"): void {
    this.record({ code, reason, place: this.placeOf(offset) });
  }

  /** The error for a fault at an offset of the source, after which reading cannot go on. */
  errorAt(offset: number, reason: string, code: ErrorCode = "invalid-syntax"): NiceError {
    return new NiceError(code, reason, this.placeOf(offset));
  }

  /** Notes a map's key, and refuses it if the map has it already. */
  claimKey(keys: Map<string, number>, key: string, offset: number): void {
    const first = keys.get(key);
    if (first === undefined) keys.set(key, offset);
    else this.refuseAt(offset, duplicateReason(key, this.positionOf(first)), "duplicate-key");
  }

  /** The line and column of an offset, both from 1. */
  positionOf(offset: number): { line: number; column: number } {
    this.lineStarts ??= Positions.lineStartsOf(this.text);
    return Positions.positionAt(this.lineStarts, offset);
  }

  private record(refusal: Refusal): void {
    const { line, column, path } = refusal.place;
    const identity = [line, column, path?.at(-1), Messages.inWords(refusal.reason)].join();
    if (!this.refusals.has(identity)) this.refusals.set(identity, refusal);
  }

  private placeOf(at: number): ErrorPlace {
    // A fault at the very end of the text is shown on the last line that is not blank.
    const offset = at < this.text.length ? at : this.text.trimEnd().length;
    const { line, column } = this.positionOf(offset);
    // Only a lone refusal shows an excerpt.
    const lineText = this.refusals.size === 0 ? Messages.lineAround(this.text, offset, column) : undefined;
    return { fileName: this.settings.fileName, line, column, lineText };
  }
}
