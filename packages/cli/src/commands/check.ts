import { rootOf } from "@nice-data/core/internal";
import { parseCst, ToolComments } from "@nice-data/cst/internal";
import { check } from "@nice-data/lint/internal";
import type { Schema } from "@nice-data/schema";
import { openSchema } from "../arguments/schema.ts";
import { forEachFile } from "../files/each-file.ts";
import { readText, withFile } from "../io/inputs.ts";
import { printFindings } from "../io/lint-report.ts";
import { printNote } from "../io/report.ts";

/** The flags of `check`. */
export interface CheckFlags {
  readonly schema?: string;
  readonly lenient?: boolean;
  readonly project?: boolean;
  readonly ignore?: boolean;
}

/** Reports every fault of each file, and where it does not fit the schema. */
export async function runCheck(
  patterns: string[],
  { schema, lenient = false, project, ignore }: CheckFlags,
): Promise<void> {
  let hasMetSchemaLine = false;
  const checkAll = (loaded?: Schema): Promise<void> =>
    forEachFile(patterns, { honoursIgnores: project && ignore }, async (file) => {
      const text = await readText(file, lenient);
      const cst = parseCst(text);
      hasMetSchemaLine ||= ToolComments.findSchemaLine(cst) !== undefined;
      const findings = check(text, cst, lenient, loaded);
      // This refuses an empty file, as reading does.
      if (findings.length === 0) rootOf(cst, {});
      printFindings(file, text, findings, ({ message }) => message);
    });
  if (schema === undefined) await checkAll();
  else await withFile(schema, async () => checkAll((await openSchema(schema)).schema));
  if (hasMetSchemaLine && schema === undefined)
    printNote(
      "nice-data",
      "`check` does not follow `# $schema:` lines. To check files against them, run `nice-data lint`.",
    );
}
