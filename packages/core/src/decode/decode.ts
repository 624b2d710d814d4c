import type { DocumentNode } from "@nice-data/cst";
import { guardStack, isNode, NiceError } from "@nice-data/cst/internal";
import type { JsonSchema } from "../engine/document/source.ts";
import type { ReaderOptions, TypingOptions } from "../engine/read/options.ts";
import { checkOptions, type ReadOptions } from "../options.ts";
import type { Source } from "../read/bytes.ts";
import { withSource, withTree } from "../read/document.ts";
import { decodeError, DecodeError } from "./error.ts";
import { plainGuideFor } from "./guide.ts";
import { readForLibrary, readForPlainSchema, type WithDocument } from "./guided-reading.ts";
import { withoutSource } from "./hide.ts";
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
  return decodeWith(
    (withDocument) => readBy(schema, withDocument, options),
    source,
    options,
  ) as Decoded<Schema>;
}

/** For our own files, without the schema package: as `decode` with a plain schema, whose keys and constants are checked too. */
export function decodeStrictly(source: Source, schema: JsonSchema, options: DecodeOptions): unknown {
  const read = (document: DocumentNode): SchemaReading =>
    readForPlainSchema(document, plainGuideFor(schema), options, true);
  return decodeWith((withDocument) => withDocument(read), source, options);
}

/** As `decode`, for a tree that no one file holds: it gives the problems, and leaves placing them to the caller. */
export function readDocumentBy(
  schema: JsonSchema,
  document: DocumentNode,
  options: DecodeOptions,
): SchemaReading {
  checkOptions(options);
  return guardStack(() => readBy(schema, (use) => use(document), options));
}

function decodeWith(
  read: (withDocument: WithDocument) => SchemaReading,
  source: Source | DocumentNode,
  options: DecodeOptions,
): unknown {
  checkOptions(options);
  const withDocument = documentOf(source, options);
  try {
    const { value, problems } = guardStack(() => read(withDocument));
    if (problems.length === 0) return value;
    throw withDocument((document) =>
      decodeError(placeProblems(problems, document, options), document, options),
    );
  } catch (error) {
    const mayShowSource = error instanceof NiceError && !(error instanceof DecodeError);
    throw options.hideValues && mayShowSource ? withoutSource(error, options.fileName) : error;
  }
}

/**
 * Gives access to the source's tree. The first tree is not kept, because the garbage collector would copy
 * it repeatedly while a validator runs. If the tree is needed again, it is parsed again and kept.
 */
function documentOf(source: Source | DocumentNode, options: ReadOptions): WithDocument {
  if (isNode(source) && source.type === "Document") return (use) => withTree(source, options, use);
  let uses = 0;
  let kept: DocumentNode | undefined;
  return (use) => {
    if (kept) return use(kept);
    return withSource(source as Source, options, (document) =>
      use(uses++ > 0 ? (kept = document) : document),
    );
  };
}

/**
 * Reads the file in the way that suits the kind of schema. A schema that cannot be used at all throws
 * before the file is parsed.
 */
function readBy(schema: JsonSchema, withDocument: WithDocument, options: DecodeOptions): SchemaReading {
  const own: ReaderOptions & DecodeOptions = { ...options, library: undefined };
  if (isLoadedSchema(schema)) return withDocument((document) => schema[READ_DOCUMENT](document, own));
  if (isStandardSchema(schema)) return readForLibrary(withDocument, schema, own);
  checkIsNotShape(schema);
  const guide = plainGuideFor(schema);
  return withDocument((document) => readForPlainSchema(document, guide, own));
}
