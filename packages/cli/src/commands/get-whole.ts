// Prints values as Nice or JSON for `get`. It is loaded on demand, so that printing a plain scalar stays
// fast.
import { checkSchema, partsAsJson } from "@nice-data/convert/internal";
import { namingBothPlaces } from "@nice-data/core/internal";
import { parseCst, printCst, setIn, type DocumentNode, type Path, type ValueNode } from "@nice-data/cst";
import { ExportSchemas, type TypingFlags } from "../arguments/schema.ts";
import { nameOf } from "../io/inputs.ts";
import { printWarning } from "../io/report.ts";

/** A map or a list as a Nice document. */
export function spellAsNice(file: string, cst: DocumentNode, node: ValueNode): string {
  return namingBothPlaces(cst, optionsFor(file), () => printCst(setIn(parseCst(""), [], node)));
}

/** The values at some paths as JSON, with the types that the file's schema gives. */
export async function spellAsJson(
  file: string,
  cst: DocumentNode,
  paths: readonly Path[],
  isList: boolean,
  flags: TypingFlags,
): Promise<string> {
  const { schema, warning } = await (await ExportSchemas.for(flags)).of(file, printCst(cst));
  const options = optionsFor(file);
  const { text, warnings } = namingBothPlaces(cst, options, () =>
    partsAsJson(cst, paths, isList, {
      ...options,
      schema: checkSchema(schema),
      keepsText: flags.scalars === "text",
    }),
  );
  if (warning !== undefined) printWarning(nameOf(file), warning);
  for (const { message } of warnings) printWarning(nameOf(file), message);
  return text;
}

function optionsFor(file: string): { lenient: true; fileName: string } {
  return { lenient: true, fileName: nameOf(file) };
}
