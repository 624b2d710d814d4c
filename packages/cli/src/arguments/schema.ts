import { resolve } from "node:path";
import { schemaFiles } from "@nice-data/core/internal/node";
import { NiceError } from "@nice-data/cst";
import type { Schema, SchemaStore } from "@nice-data/schema";
import { readText } from "../io/inputs.ts";
import { describeSystemError } from "../io/output.ts";

/** Loads the schema that `--schema` names, and gives it with a store that has it. */
export async function openSchema(file: string): Promise<{ schema: Schema; store: SchemaStore }> {
  // Read here, since it may be standard input or a pipe, which can be read only once.
  const text = await readText(file, true).catch((error: unknown) => {
    const cause =
      error instanceof NiceError ? error.reason.replace(/\.$/, "") : describeSystemError(error as Error);
    throw new NiceError("invalid-schema", `The schema cannot be read: ${cause}. Check --schema.`);
  });
  const read = (path: string): string | Uint8Array | undefined =>
    resolve(path) === resolve(file) ? text : schemaFiles.read(path);
  const store = (await import("@nice-data/schema/node")).createSchemaStore({ ...schemaFiles, read });
  return { schema: store.load(file), store };
}
