import { format, type FormatOptions } from "@nice-data/format";
import { fail, FINDINGS } from "../exit-codes.ts";
import { checkIsNice, forEachFile, nameOf, readText, STANDARD } from "../io/inputs.ts";
import { UsageError } from "../io/report.ts";
import { save } from "../io/save.ts";

/** The flags of `format`. */
export interface FormatFlags extends FormatOptions {
  readonly write?: boolean;
  readonly check?: boolean;
}

/** Prints, saves or checks the formatted text of each file. */
export async function runFormat(
  patterns: string[],
  { write, check, ...options }: FormatFlags,
): Promise<void> {
  if (write && (patterns.length === 0 || patterns.includes(STANDARD)))
    throw new UsageError("--write needs files. Name some, or leave it out to print the result.");
  // Wrong options are told of once, not for each file.
  format("", options);
  await forEachFile(patterns, async (file) => {
    if (write) checkIsNice(file);
    const text = await readText(file);
    const formatted = format(text, { ...options, fileName: nameOf(file) });
    if (!write && !check) return save(STANDARD, formatted);
    if (formatted === text) return;
    if (write) save(file, formatted);
    else fail(FINDINGS);
    save(STANDARD, `${nameOf(file)}${write ? "" : ": not formatted"}\n`);
  });
}
