import { resolve } from "node:path";
import { schemaFiles } from "@nice-data/core/internal/node";
import { NiceError, visible } from "@nice-data/cst/internal";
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
  readonly warning?: string | undefined;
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
    const { FileSchema, lostSchemaIn } = await import("@nice-data/lint/internal");
    const project = (await import("../files/project.ts")).projectOf(file);
    const own = new FileSchema(text, lookupPathOf(file), project);
    if (!own.isNamed) return { warning: lostSchemaWarning(lostSchemaIn(text)) };
    const store = await this.openStore();
    try {
      return { schema: own.load(store, file) };
    } catch (error) {
      if (!(error instanceof NiceError)) throw error;
      return {
        warning: `Its schema cannot be used, so the types of its scalars were inferred. ${error.reason}`,
      };
    }
  }

  /** Why the schema in a file cannot be loaded, if it cannot. */
  async faultOf(path: string): Promise<string | undefined> {
    const store = await this.openStore();
    try {
      store.load(path);
      return undefined;
    } catch (error) {
      if (!(error instanceof NiceError)) throw error;
      return error.reason;
    }
  }

  private async openStore(): Promise<SchemaStore> {
    return (this.store ??= (await import("@nice-data/schema/node")).createSchemaStore());
  }
}

function lostSchemaWarning(reference: string | undefined): string | undefined {
  if (reference === undefined) return undefined;
  return `A comment names a schema but is no schema line, so the types of its scalars were inferred. Put \`# $schema: ${visible(reference)}\` above the data.`;
}
