// The schema by which a file's values get their types, for the exports and for the loader.
import { NiceError, parseCst, type DocumentNode } from "@nice-data/cst";
import { ToolComments, visible } from "@nice-data/cst/internal";
import type { Schema, SchemaStore } from "@nice-data/schema";
import type { Project } from "./project.ts";

/** A file that may name a schema, or get one from its project. */
export class FileSchema {
  private readonly head: DocumentNode;

  constructor(
    text: string,
    private readonly path: string,
    private readonly project: Project | undefined,
  ) {
    this.head = parseCst(ToolComments.upToSchemaLine(text));
  }

  /** False if the file has no schema, so that the caller need not load the schema package. */
  get isNamed(): boolean {
    return (ToolComments.findSchemaLine(this.head) ?? this.project?.schemaOf(this.path)) !== undefined;
  }

  /** The schema of a file that `isNamed`. Throws `invalid-schema`, at the schema line, if it cannot be had. */
  load(store: SchemaStore, fileName: string): Schema {
    const { head, path, project } = this;
    const named = store.namedBy(head, path, project?.schemaOf(path))!;
    if (named.status === "loaded") return project?.isPartial(path) ? named.schema.asPartial() : named.schema;
    const reason =
      named.status === "failed"
        ? named.message
        : `Schemas are never fetched. Save a copy of ${visible(named.reference)} beside this file.`;
    throw new NiceError("invalid-schema", reason, { fileName, line: named.line, column: named.column });
  }
}
