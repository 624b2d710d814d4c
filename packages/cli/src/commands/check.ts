import { findDuplicates, rootOf } from "@nice-data/core/internal";
import { parseCst, type DocumentNode, type Path } from "@nice-data/cst";
import {
  conflictsIn,
  describeAt,
  findSchemaLine,
  lineAround,
  positionAt,
  spansOf,
} from "@nice-data/cst/internal";
import type { Schema } from "@nice-data/schema";
import { openSchema } from "../arguments/schema.ts";
import { forEachFile } from "../files/each-file.ts";
import { nameOf, readText, withFile } from "../io/inputs.ts";
import { printFinding, printNote } from "../io/report.ts";

/** The flags of `check`. */
export interface CheckFlags {
  readonly schema?: string;
  readonly lenient?: boolean;
  readonly project?: boolean;
  readonly ignore?: boolean;
}

interface Finding {
  readonly message: string;
  readonly line: number;
  readonly column: number;
  readonly range: readonly [number, number];
  readonly path?: Path;
}

/** For each file; the rest are only counted. */
const MAX_SHOWN = 200;

/** Reports every fault of each file, and where it does not fit the schema. */
export async function runCheck(
  patterns: string[],
  { schema, lenient = false, project, ignore }: CheckFlags,
): Promise<void> {
  let hasMetSchemaLine = false;
  const checkAll = (loaded?: Schema): Promise<void> =>
    forEachFile(patterns, { honoursIgnores: project && ignore }, async (file) => {
      const fileName = nameOf(file);
      const text = await readText(file, lenient);
      const cst = parseCst(text);
      hasMetSchemaLine ||= findSchemaLine(cst) !== undefined;
      const findings = findingsIn(text, cst, lenient, loaded);
      for (const { message, line, column, range, path } of findings.slice(0, MAX_SHOWN)) {
        printFinding(
          describeAt(message, { fileName, line, column, path, lineText: lineAround(text, range[0], column) }),
        );
      }
      if (findings.length > MAX_SHOWN) printFinding(`${fileName}: …and ${findings.length - MAX_SHOWN} more.`);
    });
  if (schema === undefined) await checkAll();
  else await withFile(schema, async () => checkAll((await openSchema(schema)).schema));
  if (hasMetSchemaLine && schema === undefined)
    printNote(
      "nice-data",
      "`check` does not follow `# $schema:` lines. To check files against them, run `nice-data lint`.",
    );
}

function findingsIn(
  text: string,
  cst: DocumentNode,
  lenient: boolean,
  schema: Schema | undefined,
): Finding[] {
  const conflicts = conflictsIn(text, cst.diagnostics);
  if (conflicts.length > 0)
    return conflicts.map((one) => ({ ...one, ...positionAt(spansOf(cst).lineStarts, one.range[0]) }));
  const faults: Finding[] = cst.diagnostics.filter(({ repairable }) => !(lenient && repairable));
  const isReadable = cst.diagnostics.every(({ repairable }) => repairable);
  if (faults.length === 0) rootOf(cst, {});
  const misfits = schema && isReadable ? schema.check(cst) : [];
  return faults.concat(findDuplicates(cst), misfits).sort((a, b) => a.line - b.line);
}
