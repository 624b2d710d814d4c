import { format, type FormatOptions } from "@nice-data/format";
import { fail, FINDINGS } from "../exit-codes.ts";
import { forEachFile } from "../files/each-file.ts";
import { checkIsNice } from "../files/foreign.ts";
import { saveMended } from "../files/mend.ts";
import { isStandardInput, lookupPathOf, nameOf, readText } from "../io/inputs.ts";
import { print } from "../io/output.ts";
import { printWarning, UsageError } from "../io/report.ts";

/** The flags of `format`. */
export interface FormatFlags extends FormatOptions {
  readonly write?: boolean;
  readonly check?: boolean;
  readonly project?: boolean;
  readonly force?: boolean;
  readonly ignore?: boolean;
}

/** Prints, saves or checks the formatted text of each file. */
export async function runFormat(
  patterns: string[],
  { write, check, project, force, ignore, ...flags }: FormatFlags,
): Promise<void> {
  if (write && (patterns.length === 0 || patterns.some(isStandardInput)))
    throw new UsageError("--write needs files. Name some, or leave it out to print the result.");
  // Formatting empty text throws for bad options, so that they are reported once and not for each file.
  format("", flags);
  const prints = !write && !check;
  // An ignored file is printed unchanged, because an editor may replace the file with our output.
  const whenIgnored = prints ? async (file: string): Promise<void> => print(await readText(file)) : undefined;
  await forEachFile(
    patterns,
    { saves: write, honoursIgnores: project && ignore, whenIgnored },
    async (file) => {
      if (write && !force) await checkIsNice(file);
      const options = { ...(project && (await projectOptions(file))), ...flags, fileName: nameOf(file) };
      const text = await readText(file);
      const formatted = format(text, options);
      if (prints) return print(formatted);
      if (formatted === text) return;
      if (write) await saveMended(file, text, formatted, (current) => format(current, options));
      else fail(FINDINGS);
      print(`${nameOf(file)}${write ? "" : ": not formatted"}\n`);
    },
  );
}

const unreadConfigs = new Set<string>();

async function projectOptions(file: string): Promise<FormatOptions> {
  const { projectSettings } = await import("@nice-data/format/node");
  const { options, unreadConfig } = await projectSettings(lookupPathOf(file));
  if (unreadConfig !== undefined && !unreadConfigs.has(unreadConfig)) {
    unreadConfigs.add(unreadConfig);
    printWarning(
      unreadConfig,
      "This Prettier config is a program, which is not run. Give its settings as flags, or move them to .editorconfig or .prettierrc.",
    );
  }
  return options;
}
