import { resolve } from "node:path";
import { schemaFiles } from "@nice-data/core/internal/node";
import { NiceError, parseCst, ToolComments } from "@nice-data/cst/internal";
import type { Schema, SchemaStore } from "@nice-data/schema";
import { lookupPathOf, readText } from "../io/inputs.ts";
import { describeSystemError } from "../io/output.ts";
import { reworded } from "../io/wording.ts";

/** Loads the schema that `--schema` names, and gives it with a store that has it. */
export async function openSchema(file: string): Promise<{ schema: Schema; store: SchemaStore }> {
  // Read here, since it may be standard input or a pipe, which can be read only once.
  const text = await readText(file, true).catch((error: unknown) => {
    const cause =
      error instanceof NiceError
        ? reworded(error).reason.replace(/\.$/, "")
        : describeSystemError(error as Error);
    throw new NiceError("invalid-schema", `The schema cannot be read: ${cause}. Check --schema.`);
  });
  const read = (path: string): string | Uint8Array | undefined =>
    resolve(path) === resolve(file) ? text : schemaFiles.read(path);
  const store = (await import("@nice-data/schema/node")).createSchemaStore({ ...schemaFiles, read });
  return { schema: store.load(file), store };
}

/** The schema by which a file is exported, or why it has none although it names one. */
export interface ExportSchema {
  readonly schema?: Schema;
  readonly warning?: string;
}

/** The flags that choose how scalars are read on their way out of Nice. */
export interface TypingFlags {
  readonly schema?: string | undefined;
  readonly scalars?: "infer" | "text" | undefined;
}

/** Finds the schemas of the files that one command exports. The schema package is loaded only if one has any. */
export class ExportSchemas {
  private store: SchemaStore | undefined;

  private constructor(private readonly fixed: ExportSchema | undefined) {}

  /** Throws if `--schema` names one that cannot be loaded. */
  static async for({ schema, scalars }: TypingFlags): Promise<ExportSchemas> {
    if (scalars !== undefined) return new ExportSchemas({});
    return new ExportSchemas(schema === undefined ? undefined : await openSchema(schema));
  }

  async of(file: string, text: string): Promise<ExportSchema> {
    if (this.fixed) return this.fixed;
    const head = parseCst(ToolComments.upToSchemaLine(text));
    const path = lookupPathOf(file);
    const project = (await import("../files/project.ts")).projectOf(file);
    const otherwise = project?.schemaOf(path);
    if (!otherwise && !ToolComments.findSchemaLine(head)) return {};
    this.store ??= (await import("@nice-data/schema/node")).createSchemaStore();
    const named = this.store.namedBy(head, path, otherwise)!;
    if (named.status === "loaded")
      return project?.isPartial(path) ? { schema: named.schema.asPartial() } : named;
    const cause =
      named.status === "failed"
        ? named.message
        : `Schemas are never fetched. Save a copy of ${named.reference} beside this file.`;
    return { warning: `Its schema cannot be used, so the types of its scalars were inferred. ${cause}` };
  }
}
