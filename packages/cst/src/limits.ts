import { NiceError } from "./errors.ts";

/** The default of every `maxLength` option, in UTF-16 units. */
export const MAX_LENGTH = 32 * 1024 * 1024;

/** How deep the code that recurses may go; well within the default stack. */
const MAX_DEPTH = 1024;

/** The most of one thing that a document may have. */
interface CountLimit {
  readonly most: number;
  readonly code: "too-large" | "too-deep";
  readonly what: string;
}

/** Past these, a tree or a value would not fit in a heap of 3 GB. */
export const LIMITS = {
  faults: {
    most: 4_000_000,
    code: "too-large",
    what: "faults. Check that it is Nice, and saved with LF line endings",
  },
  brackets: { most: 1_000_000, code: "too-deep", what: "brackets open at once. Flatten it" },
  inlineCollections: { most: 8_000_000, code: "too-large", what: "inline collections. Split it" },
  keys: { most: 8_000_000, code: "too-large", what: "keys in one map. Split it" },
  comments: { most: 8_000_000, code: "too-large", what: "comments that can be converted. Split it" },
  positions: { most: 10_000_000, code: "too-large", what: "nodes whose positions can be kept. Split it" },
} as const;

/** Throws if a document has too many of something. */
export function checkCount(limit: CountLimit, count: number): void {
  if (count > limit.most)
    throw new NiceError(limit.code, `The input has more than the limit of ${limit.most} ${limit.what}.`);
}

/** Throws `too-large` if `length` is over the limit. */
export function checkLength(length: number, maxLength = MAX_LENGTH, fileName?: string): void {
  if (!(maxLength >= 0)) throw new NiceError("invalid-option", "`maxLength` must be a number, 0 or more.");
  if (length <= maxLength) return;
  throw new NiceError(
    "too-large",
    [
      `The input is longer than the limit of ${maxLength} characters. Split it`,
      { option: "maxLength", text: ", or raise `maxLength`" },
      ".",
    ],
    { fileName },
  );
}

/** Throws `too-deep` if `depth` is over the limit. */
export function checkDepth(depth: number): void {
  if (depth <= MAX_DEPTH) return;
  throw new NiceError("too-deep", `The data is nested more than ${MAX_DEPTH} levels deep. Flatten it.`);
}

/**
 * Runs code that recurses, and turns a stack overflow into `too-deep`. The stack can run out before
 * `MAX_DEPTH` is reached: in another library, or if the caller has used much of it.
 */
export function guardStack<Result>(run: () => Result): Result {
  try {
    return run();
  } catch (error) {
    if (!(error instanceof Error) || !/maximum call stack|too much recursion/i.test(error.message))
      throw error;
    throw new NiceError("too-deep", "The data is nested too deeply. Flatten it.");
  }
}
