// Node's module hooks, which `register` installs. Nothing here is a promise.
import type { LoadFnOutput } from "node:module";
import { fileURLToPath } from "node:url";
import { loadFile } from "@nice-data/lint/internal/node";
import { moduleOf } from "../module.ts";

/** Gives the module for a `.nice` file, and passes any other URL on. */
export function load<Context, Next>(
  url: string,
  context: Context,
  nextLoad: (url: string, context: Context) => Next,
): LoadFnOutput | Next {
  if (!/^file:[^?#]*\.nice(?:[?#]|$)/.test(url)) return nextLoad(url, context);
  return { format: "module", source: moduleOf(valueOf(fileURLToPath(url))), shortCircuit: true };
}

/** The value of a `.nice` file. Throws if it has none. */
export function valueOf(file: string): unknown {
  const { value, failure } = loadFile(file);
  if (failure) throw failure.error;
  return value;
}
