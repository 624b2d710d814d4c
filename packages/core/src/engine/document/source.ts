import type { Path, Range } from "@nice-data/cst";

/** A JSON Schema, of any draft from 4 on. */
export type JsonSchema = boolean | object;

/** A map in a schema: a subschema's keywords, or the value of a keyword such as `properties`. */
export type SchemaMap = Readonly<Record<string, unknown>>;

/** A schema as it was written. */
export interface SchemaSource {
  readonly value: unknown;
  /** Absent if it was given as an object. */
  readonly text?: string;
  /** Gives the range of the key at a path, or of the value there if it has no key. */
  readonly rangeOf?: (path: Path) => Range | undefined;
}

/** True for a map, as opposed to a list or a scalar. */
export function isSchemaMap(value: unknown): value is SchemaMap {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
