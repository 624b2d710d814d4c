import { guardStack, Parsing } from "@nice-data/cst/internal";
import { resolveSettings, type FormatOptions } from "./options.ts";
import { DocumentPrinter } from "./printer.ts";

export type { FormatOptions };

/**
 * Formats Nice text. It changes no value, loses no comment, and a second run changes nothing.
 * It mends repairable faults, and throws a `NiceError` at the first that is not.
 */
export function format(text: string, options: FormatOptions = {}): string {
  const printer = new DocumentPrinter(resolveSettings(options));
  const document = Parsing.parseRepairable(text, options.maxLength, options.fileName);
  return guardStack(() => printer.print(document));
}
