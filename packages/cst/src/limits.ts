import { NiceError } from "./errors.ts";

/** The default of every `maxLength` option, in UTF-16 units. */
const MAX_LENGTH = 32 * 1024 * 1024;

/** How deep the code that recurses may go; well within the default stack. */
const MAX_DEPTH = 1024;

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
