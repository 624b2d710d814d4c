// How core gets at a `Schema` of the schema package, which it does not depend on.
import type { DocumentNode } from "@nice-data/cst";
import type { ReaderOptions } from "../engine/read/options.ts";
import type { Rule } from "../engine/rules/rule.ts";
import type { Problem } from "./problem.ts";

/** Registered, so that it is the same symbol in two copies of core. */
export const READ_DOCUMENT: unique symbol = Symbol.for("nice-data.schema.read");

/** The key of a loaded schema's top rule. */
export const TOP_RULE: unique symbol = Symbol.for("nice-data.schema.rule");

/** A document, as a loaded schema reads it. */
export interface SchemaReading {
  /** If there are problems, it is the likeliest reading. */
  readonly value: unknown;
  readonly problems: readonly Problem[];
}

/** What every loaded `Schema` has. */
export interface LoadedSchema {
  readonly [TOP_RULE]: Rule;
  [READ_DOCUMENT](document: DocumentNode, options: ReaderOptions): SchemaReading;
}

/** True for a `Schema` from a `SchemaStore`. */
export function isLoadedSchema(schema: unknown): schema is LoadedSchema {
  return READ_DOCUMENT in Object(schema);
}
