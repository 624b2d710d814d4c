// What converting one file and converting a project have in common.
import { convert, type Conversion, type ConvertOptions, type Format, type Warning } from "@nice-data/convert";
import { printPath } from "@nice-data/cst/internal";
import { formatOf } from "../files/format-names.ts";
import { nameOf, readBytes } from "../io/inputs.ts";
import { printWarning, UsageError } from "../io/report.ts";

/** The format that was given, or else the one that the file's name stands for. */
export function sourceFormat(file: string, given: Format | undefined): Format {
  const format = given ?? formatOf(file);
  if (format) return format;
  throw new UsageError(`The format of ${nameOf(file)} is not clear from its name. Give it with --from.`);
}

/** Reads and converts a file, or standard input. */
export async function convertFile(file: string, options: ConvertOptions): Promise<Conversion> {
  return convert(await readBytes(file), { ...options, fileName: nameOf(file) });
}

/** Prints a file's warnings. One that is repeated is printed once, with its first place and its count. */
export function printWarnings(file: string, warnings: readonly Warning[]): void {
  const groups = new Map<string, { message: string; count: number }>();
  for (const { message, path } of warnings) {
    const reason = path.length > 0 ? message.slice(`${printPath(path)}: `.length) : message;
    const group = groups.get(reason) ?? { message, count: 0 };
    group.count++;
    groups.set(reason, group);
  }
  for (const { message, count } of groups.values())
    printWarning(nameOf(file), count > 1 ? `${message} (${count} times)` : message);
}
