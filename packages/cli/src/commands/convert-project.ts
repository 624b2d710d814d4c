import { existsSync, lstatSync, realpathSync } from "node:fs";
import type { ConvertOptions, Format } from "@nice-data/convert";
import { createFile } from "@nice-data/core/internal/node";
import { resolveLayout } from "@nice-data/cst/internal";
import { selectFiles } from "../files/each-file.ts";
import { formatOf, renamedFor } from "../files/format-names.ts";
import type { Wanted } from "../files/search.ts";
import { isStandardInput, nameOf } from "../io/inputs.ts";
import { print, printAside } from "../io/output.ts";
import { printError, printFinding, UsageError } from "../io/report.ts";
import { convertFile, printWarnings, sourceFormat } from "./convert-file.ts";
import { withProgress } from "./convert-progress.ts";

/** Converts each file that the arguments name, beside its source. One refusal does not stop the rest. */
export async function convertProject(
  patterns: readonly string[],
  { to = "nice", ...options }: Partial<ConvertOptions>,
  force: boolean,
): Promise<void> {
  if (patterns.length === 0 || patterns.some(isStandardInput))
    throw new UsageError("--write needs files. Name some, or leave it out to print the result.");
  if (options.from === to)
    throw new UsageError(
      `With --write, the results would replace the ${to} files. Give another format with --to.`,
    );
  // Wrong options are told of once, not for each file.
  resolveLayout(options);
  const selected = await selectFiles(patterns, { saves: true, wanted: wantedFiles(options.from, to) });
  // A shell's `*` names the results of an earlier run too.
  const files = selected.filter((file) => formatOf(file) !== to || !existsSync(file));
  const project = new Project({ ...options, to }, force);
  for (const [at, file] of files.entries()) {
    try {
      await project.convert(file, `${at + 1}/${files.length}`);
    } catch (error) {
      if (error instanceof TargetError) printFinding(`${nameOf(file)}: ${error.message}`);
      else printError(error, nameOf(file));
    }
  }
  if (selected.length > 0)
    printAside(summary(project.count, files.length, selected.length - files.length, to));
}

function wantedFiles(from: Format | undefined, to: Format): Wanted {
  if (from) return { name: `${from} files`, test: (file) => formatOf(file) === from };
  return { name: `files to convert to ${to}`, test: (file) => (formatOf(file) ?? to) !== to };
}

function summary(converted: number, tried: number, skipped: number, to: Format): string {
  const parts = [`Converted ${converted} of ${tried} ${tried === 1 ? "file" : "files"}`];
  if (converted < tried) parts.push(`${tried - converted} refused`);
  if (skipped > 0) parts.push(`${skipped} more left alone, being ${to} already`);
  return `${parts.join("; ")}.\n`;
}

/** A result has no place to go. That concerns one file, so it is no wrong call. */
class TargetError extends Error {}

class Project {
  /** The source of each file that was saved, by that file's real path. */
  private readonly sources = new Map<string, string>();

  constructor(
    private readonly options: Partial<ConvertOptions> & { readonly to: Format },
    private readonly force: boolean,
  ) {}

  get count(): number {
    return this.sources.size;
  }

  async convert(file: string, step: string): Promise<void> {
    const options = { ...this.options, from: sourceFormat(file, this.options.from) };
    const target = renamedFor(file, options.to);
    const warnings = await withProgress(`${step} ${nameOf(file)}`, async () => {
      this.checkTarget(target);
      const conversion = await convertFile(file, options);
      if (!(await createFile(target, conversion.text, this.force))) throw existsError(target);
      return conversion.warnings;
    });
    this.sources.set(realpathSync.native(target), file);
    printWarnings(file, warnings);
    print(`${nameOf(target)}\n`);
  }

  private checkTarget(target: string): void {
    const stats = lstatSync(target, { throwIfNoEntry: false });
    if (!stats) return;
    const remedy = "Convert this file by itself, and name its output.";
    // Through a link, --force could overwrite a source, or a file that is not the project's.
    if (!stats.isFile())
      throw new TargetError(`${nameOf(target)} is a link or a folder, so it was left alone. ${remedy}`);
    const rival = this.sources.get(realpathSync.native(target));
    if (rival !== undefined)
      throw new TargetError(`${nameOf(target)} was just written from ${nameOf(rival)}. ${remedy}`);
    if (!this.force) throw existsError(target);
  }
}

function existsError(target: string): TargetError {
  return new TargetError(`${nameOf(target)} exists already. Remove it, or overwrite it with --force.`);
}
