import { lstatSync, statSync } from "node:fs";
import type { ConvertOptions } from "@nice-data/convert";
import { createFile } from "@nice-data/core/internal/node";
import { formatOf } from "../files/format-names.ts";
import { nameOf, STANDARD, withFile } from "../io/inputs.ts";
import { print } from "../io/output.ts";
import { UsageError } from "../io/report.ts";
import { convertFile, printWarnings, sourceFormat } from "./convert-file.ts";

/** The flags of `convert`. */
export interface ConvertFlags extends Partial<ConvertOptions> {
  readonly write?: boolean;
  readonly force?: boolean;
}

const STANDARD_OUTPUT = [STANDARD, "/dev/stdout", "/dev/fd/1", "/proc/self/fd/1"];

/** Converts one file, to another or to standard output; or, with `--write`, each of many. */
export async function runConvert(
  files: readonly string[],
  { write, force = false, ...options }: ConvertFlags,
): Promise<void> {
  if (write) return (await import("./convert-project.ts")).convertProject(files, options, force);
  const [input = STANDARD, output = STANDARD] = files;
  if (files.length > 2 || standsForMany(input))
    throw new UsageError(
      "To convert a folder or several files, add --write. Each result is saved beside its source.",
    );
  return convertOne(input, STANDARD_OUTPUT.includes(output) ? STANDARD : output, options, force);
}

function standsForMany(input: string): boolean {
  return (
    input !== STANDARD && (statSync(input, { throwIfNoEntry: false })?.isDirectory() ?? input.includes("*"))
  );
}

async function convertOne(
  input: string,
  output: string,
  options: Partial<ConvertOptions>,
  force: boolean,
): Promise<void> {
  const from = sourceFormat(input, options.from);
  const to = options.to ?? (output === STANDARD && from !== "nice" ? "nice" : formatOf(output));
  if (!to) throw new UsageError("The format to convert to is not clear. Give it with --to.");
  const taken = new UsageError(
    `${nameOf(output)} exists already. Choose another name, or overwrite it with --force.`,
  );
  if (output !== STANDARD && !force && lstatSync(output, { throwIfNoEntry: false })) throw taken;
  await withFile(input, async () => {
    const { text, warnings } = await convertFile(input, { ...options, from, to });
    printWarnings(input, warnings);
    if (output === STANDARD) print(text);
    else if (!(await createFile(output, text, force))) throw taken;
  });
}
