import type { Range } from "@nice-data/cst";

/** A type, by its name in JSON Schema. */
export type SchemaType = "null" | "boolean" | "integer" | "number" | "string" | "array" | "object";

/** A place in a schema's file: the key of a subschema, or the subschema itself if it has no key. */
export interface Definition {
  readonly file: string;
  /** In the file's text, a byte-order mark included. */
  readonly range: Range;
  /** From 1. */
  readonly line: number;
  readonly column: number;
}

/** What a schema says to people about a value. */
export interface Notes {
  readonly title?: string | undefined;
  readonly description?: string | undefined;
  /** The description in Markdown, if the schema has it in that form. It may hold HTML and any link. */
  readonly markdownDescription?: string | undefined;
  readonly deprecated: boolean;
  readonly deprecationMessage?: string | undefined;
  readonly default?: unknown;
}

/** A key that a map may have. */
export interface KeyInfo extends Notes {
  readonly key: string;
  readonly required: boolean;
  /** Empty if the schema names none. */
  readonly types: readonly SchemaType[];
}

/** A value from an `enum` or a `const`. */
export interface MemberInfo {
  readonly value: unknown;
  readonly description?: string | undefined;
  /** The description in Markdown, if the schema has it in that form. It may hold HTML and any link. */
  readonly markdownDescription?: string | undefined;
  readonly deprecated: boolean;
  readonly definition: Definition | undefined;
}

/** What may stand at a path. */
export interface PathInfo extends Notes {
  /** Empty if the schema names none. */
  readonly types: readonly SchemaType[];
  readonly members: readonly MemberInfo[];
  /** Of a map at the path, those that it has already included. */
  readonly keys: readonly KeyInfo[];
  /** The type that the scalar or string which is there now is read as. */
  readonly readAs: SchemaType | undefined;
  /** Absent if the schema is not in a file. */
  readonly definition: Definition | undefined;
}
