import { NiceError } from "./errors.ts";

/** The default of every `maxLength` option, in UTF-16 units. */
const MAX_LENGTH = 32 * 1024 * 1024;

/** How deep the code that recurses may go; well within the default stack. */
const MAX_DEPTH = 1024;

/** The most of each thing that one document may have. Past these, its tree or its value would not fit in 3 GB. */
const MAX_COUNTS = {
  faults: [4_000_000, "too-large", "faults. Check that it is Nice, and saved with LF line endings"],
  brackets: [1_000_000, "too-deep", "brackets open at once. Flatten it"],
  inlineCollections: [8_000_000, "too-large", "inline collections. Split it"],
  keys: [8_000_000, "too-large", "keys in one map. Split it"],
  positions: [10_000_000, "too-large", "nodes, which is too many to keep their positions. Split it"],
} as const;

/** Throws if a document has too many of something. */
export function checkCount(what: keyof typeof MAX_COUNTS, count: number): void {
  const limit = MAX_COUNTS[what];
  if (count > limit[0])
    throw new NiceError(limit[1], `The input has more than the limit of ${limit[0]} ${limit[2]}.`);
}

/** Indentation can make formatted text far longer than its source. */
const MAX_GROWTH = 8;

/** Throws `too-large` if text that is being written is far over the limit for its source. */
export function checkOutputLength(length: number, maxLength = MAX_LENGTH): void {
  const limit = MAX_GROWTH * Math.max(maxLength, MAX_LENGTH);
  if (length <= limit) return;
  throw new NiceError(
    "too-large",
    `The result would be longer than the limit of ${limit} characters. Split the input, or indent it less.`,
  );
}

/** Throws `too-large` if `length` is over the limit. */
export function checkLength(length: number, maxLength = MAX_LENGTH, fileName?: string): void {
  if (!(maxLength >= 0)) throw new NiceError("invalid-option", "`maxLength` must be a number, 0 or more.");
  if (length <= maxLength) return;
  throw new NiceError(
    "too-large",
    `The input is longer than the limit of ${maxLength} characters. Split it, or raise \`maxLength\`.`,
    { fileName },
  );
}

/** Throws `too-deep` if `depth` is over the limit. */
export function checkDepth(depth: number): void {
  if (depth <= MAX_DEPTH) return;
  throw new NiceError("too-deep", `The data is nested more than ${MAX_DEPTH} levels deep. Flatten it.`);
}

/** Runs code that recurses. The stack may end before our limit does: in another library, or if the caller has used much of it. */
export function guardStack<Result>(run: () => Result): Result {
  try {
    return run();
  } catch (error) {
    if (!(error instanceof Error) || !/maximum call stack|too much recursion/i.test(error.message))
      throw error;
    throw new NiceError("too-deep", "The data is nested too deeply. Flatten it.");
  }
}
