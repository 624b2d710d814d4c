import { createRequire } from "node:module";
import { compileSchemaCheck, findDuplicates, rootOf, type SchemaCheck } from "@nice-data/core/internal";
import { NiceError, parseCst, type DocumentNode, type Path } from "@nice-data/cst";
import { describeAt, lineAround } from "@nice-data/cst/internal";
import { forEachFile } from "../files/each-file.ts";
import { nameOf, readText, withFile } from "../io/inputs.ts";
import { describeSystemError } from "../io/output.ts";
import { printFinding } from "../io/report.ts";

/** The flags of `check`. */
export interface CheckFlags {
  readonly schema?: string;
  readonly lenient?: boolean;
  readonly project?: boolean;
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
  { schema, lenient = false, project }: CheckFlags,
): Promise<void> {
  const checkAll = (checkSchema?: SchemaCheck): Promise<void> =>
    forEachFile(patterns, { honoursIgnores: project }, async (file) => {
      const fileName = nameOf(file);
      const text = await readText(file, lenient);
      const findings = findingsIn(parseCst(text), lenient, checkSchema);
      for (const { message, line, column, range, path } of findings.slice(0, MAX_SHOWN)) {
        printFinding(
          describeAt(message, { fileName, line, column, path, lineText: lineAround(text, range[0], column) }),
        );
      }
      if (findings.length > MAX_SHOWN) printFinding(`${fileName}: …and ${findings.length - MAX_SHOWN} more.`);
    });
  if (schema === undefined) await checkAll();
  else await withFile(schema, async () => checkAll(await loadSchema(schema)));
}

async function loadSchema(file: string): Promise<SchemaCheck> {
  let schema: object;
  try {
    schema = JSON.parse((await readText(file, true)).replace(/^\ufeff/, "")) as object;
  } catch (error) {
    throw new NiceError(
      "invalid-schema",
      `The schema cannot be read as JSON: ${describeSystemError(error as Error)}. Check --schema.`,
    );
  }
  return compileSchemaCheck(schema, createRequire(import.meta.url));
}

function findingsIn(cst: DocumentNode, lenient: boolean, checkSchema: SchemaCheck | undefined): Finding[] {
  const faults: Finding[] = cst.diagnostics.filter(({ repairable }) => !(lenient && repairable));
  const isReadable = cst.diagnostics.every(({ repairable }) => repairable);
  if (faults.length === 0) rootOf(cst, {});
  const misfits = checkSchema && isReadable && cst.value ? checkSchema(cst, { duplicateKeys: "last" }) : [];
  return faults.concat(findDuplicates(cst), misfits).sort((a, b) => a.line - b.line);
}
