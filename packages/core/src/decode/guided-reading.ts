// Reading for the schemas that core does not check itself: a validation library's, and a plain JSON Schema.
import { Spot } from "../engine/data/spot.ts";
import { DOUBTFUL } from "../engine/read/direct.ts";
import type { LibraryReading, ReaderOptions } from "../engine/read/options.ts";
import { Reader } from "../engine/read/reader.ts";
import { rootOf } from "../values/root.ts";
import { libraryGuideFor, type Guide } from "./guide.ts";
import type { Input } from "./input.ts";
import { libraryOf } from "./libraries/convert.ts";
import type { SchemaReading } from "./loaded.ts";
import { mergeProblems, pathKey, pathOfIssue } from "./merge.ts";
import { isError, objectionsTo, type Objection } from "./objections.ts";
import type { StandardResult, StandardSchema } from "./standard-schema.ts";
import { validate } from "./validate.ts";

interface ReadingWithObjections {
  readonly value: unknown;
  readonly objections: readonly Objection[];
}

/** The first retry takes limits into account. The second avoids the readings that the validator then refuses. */
const MAX_RETRIES = 2;

/**
 * Reads by a plain JSON Schema. Only wrong types are reported, unless `checksShape` asks for the other
 * misfits too.
 */
export function readForPlainSchema(
  input: Input,
  guide: Guide,
  options: ReaderOptions,
  checksShape = false,
): SchemaReading {
  const { value, objections } = readOnce(input, guide, options);
  const counted = objections.filter((one) => (checksShape ? one.kind !== "rival" : isError(one)));
  return { value, problems: counted.map(({ problem }) => problem) };
}

/**
 * The first reading goes by types alone, and stands if the validator accepts it. Only if it does not
 * does a second one heed limits, so that those can never change what a valid file means.
 */
export function readForLibrary(
  input: Input,
  schema: StandardSchema,
  options: ReaderOptions & { readonly hideValues?: boolean | undefined },
): SchemaReading {
  const judge = (value: unknown): StandardResult<unknown> => validate(schema, value, options.hideValues);
  const read = (guide: Guide, library: LibraryReading): ReadingWithObjections =>
    readOnce(input, guide, { ...options, library });
  let { value, objections } = read(libraryGuideFor(schema, "first"), {});
  let result = objections.some(isError) ? undefined : judge(value);
  if (result && !result.issues) return { value: result.value, problems: [] };
  const refused = new Set<string>();
  const library = { wasRefused: ({ path }: Spot): boolean => refused.has(pathKey(path)) };
  for (let retries = 0; retries < MAX_RETRIES; retries++) {
    for (const issue of result?.issues ?? []) refused.add(pathKey(pathOfIssue(issue)));
    const before = value;
    ({ value, objections } = read(libraryGuideFor(schema, "retry"), library));
    if (result && isSameValue(before, value)) break;
    result = judge(value);
    if (!result.issues || objections.some(isError)) break;
  }
  return {
    value: result!.issues ? undefined : result!.value,
    problems: mergeProblems(objections, result!.issues ?? [], libraryOf(schema)),
  };
}

function readOnce(input: Input, { rule, keyReaders }: Guide, options: ReaderOptions): ReadingWithObjections {
  const reader = new Reader(options);
  const needsPlaces = keyReaders.length > 0 || options.library?.wasRefused !== undefined;
  const value = needsPlaces ? DOUBTFUL : input.readIfValid(reader, rule);
  if (value !== DOUBTFUL) return { value, objections: [] };
  return input.withDocument((document) => {
    const demand = reader.book.demand([rule]);
    const datum = reader.read(new Spot(rootOf(document, options), options), demand);
    return {
      value: reader.valueOf(datum, demand),
      objections: objectionsTo(datum, demand, reader, keyReaders),
    };
  });
}

/** True if a retry gave the same value. The schema's refinements and transforms then need not run again. */
function isSameValue(a: unknown, b: unknown): boolean {
  if (typeof a !== "object" || typeof b !== "object" || !a || !b) return Object.is(a, b);
  if (a instanceof Date || b instanceof Date) return a.valueOf() === b.valueOf();
  const [left, right] = [Object.entries(a), Object.entries(b)];
  return (
    left.length === right.length &&
    left.every(([key, value], at) => key === right[at]![0] && isSameValue(value, right[at]![1]))
  );
}
