// What converting one file and converting a batch have in common.
import { readFileSync, statSync } from "node:fs";
import { convert, type ConvertOptions, type Format, type Warning } from "@nice-data/convert";
import { readSource } from "@nice-data/convert/internal";
import type { ExportSchemas, TypingFlags } from "../../arguments/schema.ts";
import { fail, FINDINGS } from "../../exit-codes.ts";
import { formatOf } from "../../files/format-names.ts";
import { nameOf, pathOf, readBytes } from "../../io/inputs.ts";
import { print } from "../../io/output.ts";
import { printFinding, printWarning, UsageError } from "../../io/report.ts";
import { reworded } from "../../io/wording.ts";
import { withLoadableSchema, type IsThere } from "./schema-line.ts";

/** The flags of `convert`. */
export interface ConvertFlags extends Partial<Omit<ConvertOptions, keyof TypingFlags>>, TypingFlags {
  readonly write?: boolean;
  readonly force?: boolean;
  readonly check?: boolean;
  readonly strict?: boolean;
}

/** One file to convert. */
export interface Task {
  readonly file: string;
  /** Where the result goes, or would go. */
  readonly target: string;
  readonly from: Format;
  readonly to: Format;
}

/** A converted file. Its warnings are not printed yet. */
export interface Converted {
  readonly text: string;
  readonly warnings: readonly string[];
  /** `--strict` was given, and a warning counts. */
  readonly isRefused: boolean;
}

/** Only these can tell a number from text, so the others have no use for a schema. */
const TYPED_FORMATS: readonly Format[] = ["json", "yaml", "toml"];

/** The format that was given, or else the one that the file's name stands for. */
export function sourceFormat(file: string, given: Format | undefined): Format {
  const format = given ?? formatOf(pathOf(file) ?? file);
  if (format) return format;
  throw new UsageError(`The format of ${nameOf(file)} is not clear from its name. Give it with --from.`);
}

/** Reads and converts a file, or standard input. `isThere` tells whether the Nice version of a schema file exists. */
export async function convertFile(
  { file, target, from, to }: Task,
  flags: ConvertFlags,
  schemas: ExportSchemas,
  isThere: IsThere,
): Promise<Converted> {
  const fileName = nameOf(file);
  const source = readSource(await readBytes(file), { fileName });
  const { schema, warning } =
    from === "nice" && TYPED_FORMATS.includes(to) ? await schemas.of(file, source) : {};
  const conversion = convert(source, { ...flags, from, to, schema, fileName });
  const named =
    to === "nice" && from !== "nice"
      ? await withLoadableSchema(conversion.text, target, isThere, schemas)
      : { text: conversion.text, warning: undefined };
  const own = [warning, named.warning].filter((message) => message !== undefined);
  // `--strict` allows comments to be dropped for JSON, which has none; otherwise every commented file would
  // fail.
  const counts = ({ code }: Warning): boolean => code !== "comments-dropped" || to !== "json";
  return {
    text: named.text,
    warnings: [...own, ...grouped(conversion.warnings)],
    isRefused: flags.strict === true && (own.length > 0 || conversion.warnings.some(counts)),
  };
}

/** Prints a file's warnings, and fails if `--strict` refuses it. */
export function reportWarnings(file: string, { warnings, isRefused }: Converted): void {
  for (const message of warnings) printWarning(nameOf(file), message);
  if (isRefused) printFinding(`${nameOf(file)}: With --strict, a file with warnings is not converted.`);
}

/** For `--check`: names the output file, and fails, unless it holds this very text. */
export function checkIsCurrent(output: string, text: string): boolean {
  const exists = statSync(output, { throwIfNoEntry: false })?.isFile() === true;
  if (exists && readFileSync(output).equals(Buffer.from(text))) return true;
  print(`${nameOf(output)}: ${exists ? "out of date" : "missing"}\n`);
  fail(FINDINGS);
  return false;
}

/**
 * Merges repeated warnings into one, with the first place and a count. Schema mismatches stay apart, since
 * each needs its own correction.
 */
function grouped(warnings: readonly Warning[]): string[] {
  const groups = new Map<string, { message: string; count: number }>();
  for (const warning of warnings) {
    const { reason, message } = reworded(warning);
    const key = warning.code === "schema-mismatch" ? message : reason;
    const group = groups.get(key) ?? { message, count: 0 };
    group.count++;
    groups.set(key, group);
  }
  return [...groups.values()].map(({ message, count }) =>
    count > 1 ? `${message} (${count} times)` : message,
  );
}
