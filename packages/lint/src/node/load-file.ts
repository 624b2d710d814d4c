// The value that importing a file gives. The loader and `nice-data types` both ask here, so they agree.
import { existsSync } from "node:fs";
import { relative, resolve } from "node:path";
import { decode, parse } from "@nice-data/core";
import { sourceText } from "@nice-data/core/internal";
import { locationsOf, readFileBytes, schemaFiles } from "@nice-data/core/internal/node";
import { NiceError } from "@nice-data/cst";
import { createSchemaStore } from "@nice-data/schema/node";
import { FileSchema } from "../file-schema.ts";
import type { Project } from "../project.ts";
import { findProject } from "./index.ts";
import { projectFilePlaces } from "./places.ts";

/** Why a file has no value. */
export interface LoadFailure {
  readonly error: NiceError;
  /** The file that the error's line is in: the one that was loaded, or its project file. */
  readonly file: string;
}

/** What came of loading a file. */
export interface LoadedFile {
  readonly value?: unknown;
  readonly failure?: LoadFailure;
  /** The absolute paths of the other files that could change the outcome. Some may not exist yet. */
  readonly dependencies: readonly string[];
}

/** The files that the store has looked for in this load. It checks them all again before it reuses a schema. */
const consulted = new Set<string>();

function noting<Result>(look: (path: string) => Result): (path: string) => Result {
  return (path) => {
    consulted.add(resolve(path));
    return look(path);
  };
}

const store = createSchemaStore({
  list: schemaFiles.list,
  read: noting(schemaFiles.read),
  version: noting(schemaFiles.version),
});

/**
 * Reads a file as `convert` does: leniently, by the schema that it or its project file names, and else by
 * inference. Where `convert` only warns of a misfit or an unusable schema, this fails.
 */
export function loadFile(path: string, fileName = relative(".", path)): LoadedFile {
  const file = resolve(path);
  const projectFiles = [
    ...new Set(locationsOf(file).flatMap((location) => projectFilePlaces(location).places)),
  ];
  const dependencies = (): string[] => [...consulted, ...projectFiles].filter((other) => other !== file);
  consulted.clear();
  let blamed = projectFiles.find((other) => existsSync(other)) ?? file;
  try {
    const project = findProject(file);
    blamed = file;
    return { value: valueOf(file, fileName, project), dependencies: dependencies() };
  } catch (error) {
    if (!(error instanceof NiceError)) throw error;
    return { failure: { error, file: blamed }, dependencies: dependencies() };
  }
}

function valueOf(file: string, fileName: string, project: Project | undefined): unknown {
  const options = { fileName, lenient: true, empty: project?.isPartial(file) ? "map" : "error" } as const;
  const text = sourceText(readFileBytes(file), options);
  const schema = new FileSchema(text, file, project);
  if (!schema.isNamed) return parse(text, { ...options, scalars: "infer" });
  return decode(text, schema.load(store, fileName), { ...options, untyped: "infer" });
}
