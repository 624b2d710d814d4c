import { existsSync, lstatSync, statSync } from "node:fs";
import { createFile } from "@nice-data/core/internal/node";
import { ExportSchemas } from "../../arguments/schema.ts";
import { formatOf, renamedFor } from "../../files/format-names.ts";
import { lookupPathOf, nameOf, STANDARD, withFile } from "../../io/inputs.ts";
import { print } from "../../io/output.ts";
import { UsageError } from "../../io/report.ts";
import { checkIsCurrent, convertFile, reportWarnings, sourceFormat, type ConvertFlags } from "./converter.ts";

const STANDARD_OUTPUT = [STANDARD, "/dev/stdout", "/dev/fd/1", "/proc/self/fd/1"];

/** Converts one file, to another or to standard output; or, with `--write`, each of many. */
export async function runConvert(files: readonly string[], flags: ConvertFlags): Promise<void> {
  if (flags.write) return (await import("./batch.ts")).convertBatch(files, flags);
  const [input = STANDARD, output = STANDARD] = files;
  if (files.length > 2 || standsForMany(input))
    throw new UsageError(
      "To convert a folder or several files, add --write. Each result is saved beside its source.",
    );
  return convertOne(input, STANDARD_OUTPUT.includes(output) ? STANDARD : output, flags);
}

function standsForMany(input: string): boolean {
  return (
    input !== STANDARD && (statSync(input, { throwIfNoEntry: false })?.isDirectory() ?? input.includes("*"))
  );
}

async function convertOne(input: string, output: string, flags: ConvertFlags): Promise<void> {
  const { force = false, check } = flags;
  const from = sourceFormat(input, flags.from);
  const to = flags.to ?? (output === STANDARD && from !== "nice" ? "nice" : formatOf(output));
  if (!to) throw new UsageError("The format to convert to is not clear. Give it with --to.");
  if (flags.schema !== undefined && from !== "nice")
    throw new UsageError(`--schema gives types to Nice, but ${nameOf(input)} is ${from}. Leave it out.`);
  if (check && output === STANDARD)
    throw new UsageError("--check compares the result with a file. Name the output file, or add --write.");
  const taken = new UsageError(
    `${nameOf(output)} exists already. Choose another name, or overwrite it with --force.`,
  );
  if (output !== STANDARD && !force && !check && lstatSync(output, { throwIfNoEntry: false })) throw taken;
  const schemas = await ExportSchemas.for(flags);
  await withFile(input, async () => {
    const isThere = (schema: string): boolean => existsSync(renamedFor(schema, "nice"));
    const converted = await convertFile(
      { file: input, target: output === STANDARD ? lookupPathOf(input) : output, from, to },
      flags,
      schemas,
      isThere,
    );
    reportWarnings(input, converted);
    if (check) checkIsCurrent(output, converted.text);
    else if (converted.isRefused) return;
    else if (output === STANDARD) print(converted.text);
    else if (!(await createFile(output, converted.text, force))) throw taken;
  });
}
