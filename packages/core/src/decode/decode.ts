import type { DocumentNode } from "@nice-data/cst";
import { guardStack, isNode } from "@nice-data/cst/internal";
import { checkOptions, type ReadOptions } from "../options.ts";
import type { Source } from "../read/bytes.ts";
import { withSource, withTree } from "../read/document.ts";
import { rootOf } from "../values/root.ts";
import { decodeError } from "./error.ts";
import type { Reading } from "./problems.ts";
import type { SpellingOptions } from "./scalars.ts";
import { ShapeTable, type JsonSchema } from "./shapes.ts";
import { checkIsNotShape, inputSchemaOf, isStandardSchema, type StandardSchema } from "./standard-schema.ts";
import { TypedReader } from "./typed-reader.ts";
import { mergeProblems, validate } from "./validate.ts";

/** Options of `decode`. */
export interface DecodeOptions extends ReadOptions, SpellingOptions {}

/** What `decode` gives for a schema: its output type, or `unknown` for a plain JSON Schema. */
export type Decoded<Schema> = Schema extends { readonly "~standard": { readonly types?: infer Types } }
  ? NonNullable<Types> extends { readonly output: infer Output }
    ? Output
    : unknown
  : unknown;

/**
 * Reads each scalar as the type that the schema asks for, then runs the schema's own validation.
 * A plain JSON Schema only directs the reading. Throws one `DecodeError` with every problem.
 */
export function decode<Schema extends JsonSchema>(
  source: Source | DocumentNode,
  schema: Schema,
  options: DecodeOptions = {},
): Decoded<Schema> {
  checkOptions(options);
  const standard = isStandardSchema(schema) ? schema : undefined;
  if (!standard) checkIsNotShape(schema);
  const jsonSchema = standard ? inputSchemaOf(standard) : schema;
  const use = (document: DocumentNode): unknown => decodeDocument(document, jsonSchema, standard, options);
  return (
    isNode(source) && source.type === "Document"
      ? withTree(source, options, use)
      : withSource(source as Source, options, use)
  ) as Decoded<Schema>;
}

function decodeDocument(
  document: DocumentNode,
  jsonSchema: JsonSchema,
  standard: StandardSchema | undefined,
  options: DecodeOptions,
): unknown {
  const { value, misfits } = readTyped(document, jsonSchema, options);
  const result = standard ? validate(standard, value) : { value };
  const problems = mergeProblems(misfits, result.issues ?? []);
  if (problems.length > 0) throw decodeError(problems, document, options);
  return (result as { value: unknown }).value;
}

const tables = new WeakMap<object, ShapeTable>();

/** Reads a document by a JSON Schema, giving what does not fit rather than throwing it. */
export function readTyped(document: DocumentNode, schema: JsonSchema, options: DecodeOptions): Reading {
  const isObject = typeof schema === "object" && (schema as unknown) !== null;
  const table = (isObject ? tables.get(schema) : undefined) ?? new ShapeTable(schema);
  if (isObject) tables.set(schema, table);
  // Not `options` itself, which may carry `maps` or `scalars` from a call to `parse`.
  const reader = new TypedReader(table, { ...options, maps: undefined, scalars: undefined } as DecodeOptions);
  return guardStack(() => reader.readRoot(rootOf(document, options), table.of(schema ?? null)));
}
