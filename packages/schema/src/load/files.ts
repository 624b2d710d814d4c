import { sourceText } from "@nice-data/core/internal";
import { NiceError } from "@nice-data/cst";
import { Messages, visible } from "@nice-data/cst/internal";

/** How a `SchemaStore` gets at files. */
export interface SchemaFiles {
  /** A file's content, or `undefined` if there is no such file. What it throws is reported as the cause. */
  read(path: string): string | Uint8Array | undefined;
  /** The names in a folder. With it, a URL can match the `$id` of a file that has another name. */
  list?(folder: string): readonly string[];
  /** Anything that changes when the file does. With it, files that were only searched are not read again. */
  version?(path: string): string | undefined;
}

/** Reads files for one schema, and remembers enough to tell whether it would come out the same now. */
export class FileLog {
  private readonly probes = new Map<string, () => boolean>();

  constructor(private readonly files: SchemaFiles) {}

  /** True if every file and folder that was looked at, or looked for, is as it was. */
  isCurrent(): boolean {
    return [...this.probes.values()].every((isSame) => isSame());
  }

  /** The text of a file, if it exists. */
  read(path: string): string | undefined {
    const { text, cause } = this.watch(
      `read ${path}`,
      () => this.attempt(path),
      (a, b) => a.text === b.text && a.cause === b.cause,
    );
    if (cause === undefined) return text;
    throw unreadable(path, cause);
  }

  /**
   * Reads a file while searching for a schema. It may be unrelated, so a failure gives `undefined` instead
   * of an error.
   */
  skim(path: string): string | undefined {
    const version = (): string | undefined => orElse(() => this.files.version?.(path), undefined);
    const text = (): string | undefined => this.attempt(path).text;
    if (!this.files.version) return this.watch(`skim ${path}`, text);
    this.watch(`skim ${path}`, version);
    return text();
  }

  /** The names in a folder that could be those of schemas. */
  list(folder: string): string[] {
    const names = (): string[] =>
      orElse(() => this.files.list?.(folder) ?? [], [])
        .filter((name) => /\.(?:jsonc?|schema|nice)$/i.test(name))
        .sort();
    return this.watch(`list ${folder}`, names, (a, b) => a.join("/") === b.join("/"));
  }

  private watch<Seen>(
    key: string,
    look: () => Seen,
    isSame: (a: Seen, b: Seen) => boolean = Object.is,
  ): Seen {
    const seen = look();
    if (!this.probes.has(key)) this.probes.set(key, () => isSame(seen, look()));
    return seen;
  }

  private attempt(path: string): { text?: string; cause?: string } {
    try {
      const content = this.files.read(path);
      return content === undefined ? {} : { text: sourceText(content, { lenient: true }) };
    } catch (error) {
      if ((error as { code?: unknown } | undefined)?.code === "ENOENT") return {};
      if (error instanceof NiceError) return { cause: Messages.wordedFor({}, error).reason };
      return { cause: error instanceof Error ? error.message : String(error) };
    }
  }
}

function orElse<Result>(run: () => Result, fallback: Result): Result {
  try {
    return run();
  } catch {
    return fallback;
  }
}

/** The error for a schema file that is of no use. */
export function unreadable(path: string, cause: string): NiceError {
  return new NiceError("invalid-schema", `${visible(path)} cannot be read: ${cause.replace(/\.$/, "")}.`);
}
