import { createRequire } from "node:module";
import { resolve } from "node:path";
import { ToolComments } from "@nice-data/cst/internal";
import type { SchemaFinder } from "@nice-data/lint/internal";
import { findProject } from "@nice-data/lint/node";
import type { SchemaStore } from "@nice-data/schema";
import type * as SchemaPackage from "@nice-data/schema/node";
import type { RuleContext } from "../types.ts";

let store: SchemaStore | undefined;

/** The package is loaded on first use, so that those who have no schemas never pay for it. */
function getStore(): SchemaStore {
  if (store) return store;
  const { createSchemaStore } = createRequire(import.meta.url)(
    "@nice-data/schema/node",
  ) as typeof SchemaPackage;
  return (store = createSchemaStore());
}

/**
 * Finds schemas for a rule. A path in an option is relative to ESLint's working folder, and one in a schema
 * line to the file on disk. For a code block in Markdown that file is the page, and the project's `schemas`
 * do not apply.
 */
export function schemasFor({ cwd, filename, physicalFilename }: RuleContext): SchemaFinder {
  return {
    given: (schema) =>
      typeof schema === "string" ? getStore().load(resolve(cwd, schema)) : getStore().from(schema, cwd),
    isPartial() {
      const path = resolve(cwd, physicalFilename);
      return filename === physicalFilename && findProject(path)?.isPartial(path) === true;
    },
    namedBy(cst) {
      const path = resolve(cwd, physicalFilename);
      const otherwise = filename === physicalFilename ? findProject(path)?.schemaOf(path) : undefined;
      return otherwise || ToolComments.findSchemaLine(cst)
        ? getStore().namedBy(cst, path, otherwise)
        : undefined;
    },
  };
}
