import { createContext, Script, type Context } from "node:vm";
import { schemaFiles } from "@nice-data/core/internal/node";
import type { SchemaFiles } from "../load/files.ts";
import { SchemaStore } from "../store.ts";

/**
 * A store that reads from disk, or from `files`. In its schemas, a pattern that takes too long on a
 * value is stopped and reported as an issue.
 */
export function createSchemaStore(files: SchemaFiles = schemaFiles): SchemaStore {
  const store = new SchemaStore(files);
  store.timeLimit = runWithin;
  return store;
}

let sandbox: { readonly context: Context; readonly script: Script } | undefined;

/**
 * Node can put a timeout only on a `vm` script, so `run` is called from one. Gives `undefined` on a
 * timeout.
 */
function runWithin<Result>(run: () => Result, timeout: number): { result: Result } | undefined {
  const { context, script } = (sandbox ??= { context: createContext(), script: new Script("run()") });
  context.run = run;
  try {
    return { result: script.runInContext(context, { timeout, displayErrors: false }) as Result };
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ERR_SCRIPT_EXECUTION_TIMEOUT") return undefined;
    throw error;
  } finally {
    context.run = undefined;
  }
}
