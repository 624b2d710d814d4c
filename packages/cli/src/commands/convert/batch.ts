import { existsSync, lstatSync, realpathSync } from "node:fs";
import { basename, resolve } from "node:path";
import type { Format } from "@nice-data/convert";
import { createFile } from "@nice-data/core/internal/node";
import { resolveLayout } from "@nice-data/cst/internal";
import { PROJECT_FILE_NAME } from "@nice-data/lint/internal";
import { ExportSchemas } from "../../arguments/schema.ts";
import { selectFiles } from "../../files/each-file.ts";
import { formatOf, renamedFor } from "../../files/format-names.ts";
import type { Wanted } from "../../files/search.ts";
import { isStandardInput, nameOf } from "../../io/inputs.ts";
import { print, printAside } from "../../io/output.ts";
import { printError, printFinding, UsageError } from "../../io/report.ts";
import { checkIsCurrent, convertFile, reportWarnings, sourceFormat, type ConvertFlags } from "./converter.ts";
import { eraseProgress, withProgress } from "./progress.ts";

/** Converts each file that the arguments name, beside its source. One refusal does not stop the rest. */
export async function convertBatch(
  patterns: readonly string[],
  { to = "nice", ...options }: ConvertFlags,
): Promise<void> {
  if (patterns.length === 0 || patterns.some(isStandardInput))
    throw new UsageError("--write needs files. Name some, or leave it out to print the result.");
  if (options.from === to)
    throw new UsageError(
      `With --write, the results would replace the ${to} files. Give another format with --to.`,
    );
  // This throws for bad options now, so that they are reported once and not for each file.
  resolveLayout(options);
  const selected = await selectFiles(patterns, { saves: true, wanted: wantedFiles(options.from, to) });
  // Files already in the target format are skipped, because a shell's `*` also matches the results of an
  // earlier run.
  const files = selected.filter((file) => formatOf(file) !== to || !existsSync(file));
  const batch = new BatchConversion(files, { ...options, to }, await ExportSchemas.for(options));
  for (const file of files) await batch.take(file);
  if (selected.length > 0) printAside(batch.summary(selected.length - files.length));
}

function wantedFiles(from: Format | undefined, to: Format): Wanted {
  // The project file is for our tools alone, so a folder's search passes over it.
  const isData = (file: string): boolean => basename(file) !== PROJECT_FILE_NAME;
  if (from) return { name: `${from} files`, test: (file) => formatOf(file) === from && isData(file) };
  return { name: `files to convert to ${to}`, test: (file) => (formatOf(file) ?? to) !== to && isData(file) };
}

/** A result cannot be saved at its target. This is a finding about one file, not a usage error. */
class TargetError extends Error {}

class BatchConversion {
  /** The files that have not been begun, by their absolute paths. */
  private readonly waiting: Map<string, string>;
  /** The source of each result, by that result's identity. */
  private readonly sources = new Map<string, string>();
  private stale = 0;

  constructor(
    private readonly files: readonly string[],
    private readonly flags: ConvertFlags & { readonly to: Format },
    private readonly schemas: ExportSchemas,
  ) {
    this.waiting = new Map(files.map((file) => [resolve(file), file]));
  }

  /** Converts a file unless that is done, and reports what goes wrong. */
  async take(file: string): Promise<void> {
    if (!this.waiting.delete(resolve(file))) return;
    try {
      await this.convert(file);
    } catch (error) {
      if (error instanceof TargetError) printFinding(`${nameOf(file)}: ${error.message}`);
      else printError(error, nameOf(file));
    }
  }

  summary(skipped: number): string {
    const [done, tried] = [this.sources.size, this.files.length];
    const count = `${done} of ${tried} ${tried === 1 ? "file" : "files"}`;
    const parts = [`${this.flags.check ? "Checked" : "Converted"} ${count}`];
    if (this.stale > 0) parts.push(`${this.stale} missing or out of date`);
    if (done < tried) parts.push(`${tried - done} refused`);
    if (skipped > 0) parts.push(`${skipped} more left alone, being ${this.flags.to} already`);
    return `${parts.join("; ")}.\n`;
  }

  private async convert(file: string): Promise<void> {
    const { flags } = this;
    const target = renamedFor(file, flags.to);
    const task = { file, target, from: sourceFormat(file, flags.from), to: flags.to };
    this.checkTarget(target);
    const step = `${this.files.length - this.waiting.size}/${this.files.length} ${nameOf(file)}`;
    const converted = await withProgress(step, () =>
      convertFile(task, flags, this.schemas, (schema) => this.hasNiceVersion(schema, file)),
    );
    reportWarnings(file, converted);
    if (flags.check && !checkIsCurrent(target, converted.text)) this.stale++;
    if (converted.isRefused) return;
    if (!flags.check) {
      if (!(await createFile(target, converted.text, flags.force === true))) throw existsError(target);
      print(`${nameOf(target)}\n`);
    }
    this.sources.set(identityOf(target), file);
  }

  /**
   * True if the schema has or will have a Nice version. A schema in this batch is converted first, because
   * its conversion may be refused.
   */
  private async hasNiceVersion(schema: string, user: string): Promise<boolean> {
    const waiting = this.waiting.get(schema);
    eraseProgress();
    if (waiting !== undefined) await this.take(waiting);
    const target = renamedFor(schema, "nice");
    // `s.json` has the same target as `s.yaml`.
    const source = this.sources.get(identityOf(target));
    return source === undefined ? schema === resolve(user) || existsSync(target) : resolve(source) === schema;
  }

  private checkTarget(target: string): void {
    const stats = lstatSync(target, { throwIfNoEntry: false });
    const remedy = "Convert this file by itself, and name its output.";
    // Through a link, --force could overwrite a source, or a file that is not the project's.
    if (stats && !stats.isFile())
      throw new TargetError(`${nameOf(target)} is a link or a folder, so it was left alone. ${remedy}`);
    const rival = this.sources.get(identityOf(target));
    if (rival !== undefined)
      throw new TargetError(
        `${nameOf(target)} ${this.flags.check ? "comes" : "was just written"} from ${nameOf(rival)}. ${remedy}`,
      );
    if (stats && !this.flags.force && !this.flags.check) throw existsError(target);
  }
}

/** The same for every spelling of a file's name, once the file exists. */
function identityOf(file: string): string {
  return existsSync(file) ? realpathSync.native(file) : resolve(file);
}

function existsError(target: string): TargetError {
  return new TargetError(`${nameOf(target)} exists already. Remove it, or overwrite it with --force.`);
}
