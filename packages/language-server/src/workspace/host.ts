import type { ProjectSettings } from "@nice-data/format/node";
import type { Project } from "@nice-data/lint";
import type { SchemaFiles, SchemaStore } from "@nice-data/schema";

/** What the server can use of the place where it runs. */
export interface Host {
  /** Where an unsaved file is taken to be, if the client names no folder. */
  readonly folder: string;
  readonly files?: SchemaFiles;
  /** The schema package takes time to load, and many files have no schema. */
  createSchemaStore(files: SchemaFiles): Promise<SchemaStore>;
  /** The names in a folder, with a slash after those of folders. */
  listFolder?(path: string): string[];
  findProject?(path: string): Project | undefined;
  projectSettings?(path: string): Promise<ProjectSettings>;
}
