// The page has no files, so the Schema tab stands in for the file that a `# $schema:` line names.
import { parseCst } from "@nice-data/cst";
import { ToolComments } from "@nice-data/cst/internal";

/** Where the Nice text is said to be. */
export const NICE_URI = "file:///playground.nice";

/** Where the schema is said to be, for a text that names no file. */
export const SCHEMA_URI = "file:///schema.json";

/** What the text's `# $schema:` line names, if it has one. */
export function schemaReference(nice: string): string | undefined {
  return ToolComments.findSchemaLine(parseCst(ToolComments.upToSchemaLine(nice)))?.reference;
}

/** Where the schema is said to be, for this text. */
export function schemaUri(nice: string): string {
  const [file = ""] = (schemaReference(nice) ?? "").split("#");
  if (!URL.canParse(file, NICE_URI)) return SCHEMA_URI;
  const { protocol, href } = new URL(file, NICE_URI);
  return protocol === "file:" && href !== NICE_URI ? href : SCHEMA_URI;
}
