import type { ProjectSettings } from "@nice-data/format/node";
import type { SchemaFiles } from "@nice-data/schema";

/** What the server can use of the place where it runs. */
export interface Host {
  /** Where an unsaved file is taken to be, if the client names no folder. */
  readonly folder: string;
  readonly files?: SchemaFiles;
  projectSettings?(path: string): Promise<ProjectSettings>;
}
