import type { DocumentNode } from "@nice-data/cst";
import { guardStack, isNode } from "@nice-data/cst/internal";
import { checkOptions, type ReadOptions } from "../options.ts";
import type { Source } from "../read/bytes.ts";
import { withSource, withTree } from "../read/document.ts";
import { rootOf } from "../values/root.ts";
import { decodeError } from "./error.ts";
import { fullGuideFor, guideFor, type Guide } from "./guide.ts";
import type { LeafOptions, Retry } from "./leaf-reader.ts";
import { libraryOf } from "./libraries/convert.ts";
import { isError, pathKey, type Reading } from "./problems.ts";
import type { JsonSchema } from "./shapes.ts";
import {
  checkIsNotShape,
  isStandardSchema,
  type StandardResult,
  type StandardSchema,
} from "./standard-schema.ts";
import { TypedReader } from "./typed-reader.ts";
import { mergeProblems, pathOfIssue, validate } from "./validate.ts";

/** Options of `decode`. */
export interface DecodeOptions extends ReadOptions, LeafOptions {}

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
  const guide = guideFor(schema);
  const use = (document: DocumentNode): unknown => decodeDocument(document, guide, standard, options);
  return (
    isNode(source) && source.type === "Document"
      ? withTree(source, options, use)
      : withSource(source as Source, options, use)
  ) as Decoded<Schema>;
}

/** One to heed constraints, and one more for what the validator then refuses. */
const MAX_RETRIES = 2;

/**
 * The first reading goes by types alone, and stands if it is valid. Only if it is not does a
 * second one heed constraints, so that those can never change what a valid file means.
 */
function decodeDocument(
  document: DocumentNode,
  guide: Guide,
  standard: StandardSchema | undefined,
  options: DecodeOptions,
): unknown {
  const judge = (value: unknown): StandardResult<unknown> =>
    standard ? validate(standard, value) : { value };
  let { value, misfits } = readTyped(document, guide, options);
  let result = misfits.some(isError) ? undefined : judge(value);
  if (result && !result.issues) return result.value;
  const refused = new Set<string>();
  for (let retries = 0; retries < MAX_RETRIES; retries++) {
    for (const issue of result?.issues ?? []) refused.add(pathKey(pathOfIssue(issue)));
    const before = value;
    ({ value, misfits } = readTyped(document, standard ? fullGuideFor(standard) : guide, options, {
      refused,
    }));
    if (result && guardStack(() => isSameValue(before, value))) break;
    result = judge(value);
    if (!result.issues || misfits.some(isError)) break;
  }
  const problems = mergeProblems(misfits, result?.issues ?? [], standard && libraryOf(standard));
  if (problems.length > 0) throw decodeError(problems, document, options);
  return (result as { value: unknown }).value;
}

/** Reads a document, giving what does not fit rather than throwing it. */
function readTyped(document: DocumentNode, guide: Guide, options: DecodeOptions, retry?: Retry): Reading {
  // Not `options` itself, which may carry `maps` or `scalars` from a call to `parse`.
  const reader = new TypedReader(
    guide,
    { ...options, maps: undefined, scalars: undefined } as DecodeOptions,
    retry,
  );
  return guardStack(() => reader.readRoot(rootOf(document, options), guide.table.of(guide.json ?? null)));
}

/** Spares the author's refinements and transforms a second run on the same input. */
function isSameValue(a: unknown, b: unknown): boolean {
  if (typeof a !== "object" || typeof b !== "object" || !a || !b) return Object.is(a, b);
  if (a instanceof Date || b instanceof Date) return a.valueOf() === b.valueOf();
  const [left, right] = [Object.entries(a), Object.entries(b)];
  return (
    left.length === right.length &&
    left.every(([key, value], at) => key === right[at]![0] && isSameValue(value, right[at]![1]))
  );
}
