import type { Path, Range } from "@nice-data/cst";

/** A JSON Schema, of any draft from 4 on. */
export type JsonSchema = boolean | object;

/** An object of a schema. */
export type Json = Readonly<Record<string, unknown>>;

/** A schema as it was written. */
export interface SchemaSource {
  readonly value: unknown;
  /** Absent if it was given as an object. */
  readonly text?: string;
  /** Of the key at a path; of the value, if it has no key. */
  readonly rangeOf?: (path: Path) => Range | undefined;
}

/** True for a map, as opposed to a list or a scalar. */
export function isJson(value: unknown): value is Json {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
