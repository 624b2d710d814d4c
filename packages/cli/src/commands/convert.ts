import { lstatSync } from "node:fs";
import { convert, type ConvertOptions } from "@nice-data/convert";
import { createFile } from "@nice-data/core/internal/node";
import { formatOf } from "../files/format-names.ts";
import { nameOf, readBytes, STANDARD, withFile } from "../io/inputs.ts";
import { print } from "../io/output.ts";
import { printWarning, UsageError } from "../io/report.ts";

/** The flags of `convert`. */
export interface ConvertFlags extends Partial<ConvertOptions> {
  readonly force?: boolean;
}

/** Converts one file, to another or to standard output. */
export async function runConvert(
  input: string,
  output: string,
  { force, ...options }: ConvertFlags,
): Promise<void> {
  const from = options.from ?? formatOf(input);
  if (!from)
    throw new UsageError(`The format of ${nameOf(input)} is not clear from its name. Give it with --from.`);
  const to = options.to ?? (output === STANDARD && from !== "nice" ? "nice" : formatOf(output));
  if (!to) throw new UsageError("The format to convert to is not clear. Give it with --to.");
  if (output !== STANDARD && !force && lstatSync(output, { throwIfNoEntry: false })) {
    throw new UsageError(`${output} exists already. Choose another name, or overwrite it with --force.`);
  }
  await withFile(input, async () => {
    const { text, warnings } = convert(await readBytes(input), {
      ...options,
      from,
      to,
      fileName: nameOf(input),
    });
    for (const { message } of warnings) printWarning(nameOf(input), message);
    if (output === STANDARD) print(text);
    else await createFile(output, text, true);
  });
}
