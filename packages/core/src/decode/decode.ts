import type { DocumentNode } from "@nice-data/cst";
import { guardStack, isNode, NiceError } from "@nice-data/cst/internal";
import type { JsonSchema } from "../engine/document/source.ts";
import type { ReaderOptions, TypingOptions } from "../engine/read/options.ts";
import { checkOptions, type ReadOptions } from "../options.ts";
import type { Source } from "../read/bytes.ts";
import { decodeError, DecodeError } from "./error.ts";
import { plainGuideFor } from "./guide.ts";
import { readForLibrary, readForPlainSchema } from "./guided-reading.ts";
import { withoutSource } from "./hide.ts";
import { sourceInput, treeInput, type Input } from "./input.ts";
import { isLoadedSchema, READ_DOCUMENT, type SchemaReading } from "./loaded.ts";
import { placeProblems } from "./problem.ts";
import { checkIsNotShape, isStandardSchema } from "./standard-schema.ts";

/** Options of `decode`. */
export interface DecodeOptions extends ReadOptions, TypingOptions {
  /** Keeps the file's values and lines out of every error, for logs. Keys and places are still told. */
  readonly hideValues?: boolean | undefined;
}

/** What `decode` gives for a schema: its output type, or `unknown` for a JSON Schema. */
export type Decoded<Schema> = Schema extends { readonly "~standard": { readonly types?: infer Types } }
  ? NonNullable<Types> extends { readonly output: infer Output }
    ? Output
    : unknown
  : unknown;

/**
 * Reads each scalar as the type that the schema asks for. A library's schema then runs its own
 * validation, and a loaded `Schema` checks everything; a plain JSON Schema only directs the reading.
 * Throws one `DecodeError` with every problem.
 */
export function decode<Schema extends JsonSchema>(
  source: Source | DocumentNode,
  schema: Schema,
  options: DecodeOptions = {},
): Decoded<Schema> {
  return decodeWith((input) => readBy(schema, input, options), source, options) as Decoded<Schema>;
}

/** For our own files, without the schema package: as `decode` with a plain schema, whose keys and constants are checked too. */
export function decodeStrictly(source: Source, schema: JsonSchema, options: DecodeOptions): unknown {
  return decodeWith(
    (input) => readForPlainSchema(input, plainGuideFor(schema), options, true),
    source,
    options,
  );
}

/** As `decode`, for a tree that no one file holds: it gives the problems, and leaves placing them to the caller. */
export function readDocumentBy(
  schema: JsonSchema,
  document: DocumentNode,
  options: DecodeOptions,
): SchemaReading {
  checkOptions(options);
  return guardStack(() => readBy(schema, treeInput(document, options), options));
}

function decodeWith(
  read: (input: Input) => SchemaReading,
  source: Source | DocumentNode,
  options: DecodeOptions,
): unknown {
  checkOptions(options);
  const isTree = isNode(source) && source.type === "Document";
  const input = isTree ? treeInput(source, options) : sourceInput(source as Source, options);
  try {
    const { value, problems } = guardStack(() => read(input));
    if (problems.length === 0) return value;
    throw input.withDocument((document) =>
      decodeError(placeProblems(problems, document, options), document, options),
    );
  } catch (error) {
    const mayShowSource = error instanceof NiceError && !(error instanceof DecodeError);
    throw options.hideValues && mayShowSource ? withoutSource(error, options.fileName) : error;
  }
}

/**
 * Reads the file in the way that suits the kind of schema. A schema that cannot be used at all throws
 * before the file is parsed.
 */
function readBy(schema: JsonSchema, input: Input, options: DecodeOptions): SchemaReading {
  const own: ReaderOptions & DecodeOptions = { ...options, library: undefined };
  if (isLoadedSchema(schema)) return input.withDocument((document) => schema[READ_DOCUMENT](document, own));
  if (isStandardSchema(schema)) return readForLibrary(input, schema, own);
  checkIsNotShape(schema);
  return readForPlainSchema(input, plainGuideFor(schema), own);
}
