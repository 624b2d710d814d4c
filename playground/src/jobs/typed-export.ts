import { convert, type Conversion, type Format } from "@nice-data/convert";
import { parseCst } from "@nice-data/cst";
import { ToolComments } from "@nice-data/cst/internal";
import { SchemaStore, type Schema } from "@nice-data/schema";
import { NICE_URI, SCHEMA_URI, schemaUri } from "../schema-address.ts";

/** The Nice text in another format, with the types that the schema gives it. A broken schema is a warning. */
export function exportTyped(nice: string, schemaText: string, to: Format): Conversion {
  const { schema, trouble } = load(nice, schemaText);
  const { text, warnings } = convert(nice, { from: "nice", to, schema });
  if (trouble === undefined) return { text, warnings };
  const message = `The types are guessed, because the schema cannot be used. ${trouble}`;
  return { text, warnings: [{ code: "schema-mismatch", message, path: [] }, ...warnings] };
}

/** Finds the schema as the language server does, so that the tabs agree with the editor. */
function load(nice: string, text: string): { schema?: Schema; trouble?: string } {
  if (text.trim() === "") return {};
  const uris = [SCHEMA_URI, schemaUri(nice)];
  const store = new SchemaStore({
    read: (path) => (uris.includes(new URL(path, NICE_URI).href) ? text : undefined),
  });
  const head = parseCst(ToolComments.upToSchemaLine(nice));
  const named = store.namedBy(head, new URL(NICE_URI).pathname, { reference: SCHEMA_URI, folder: "/" });
  return named?.status === "loaded" ? { schema: named.schema } : { trouble: named?.message };
}
