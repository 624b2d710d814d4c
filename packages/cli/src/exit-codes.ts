/** For files with faults, and for anything else that failed. */
export const FINDINGS = 1;

/** For a command line that makes no sense, or names what does not exist. */
export const WRONG_CALL = 2;

/** Raises the exit code to `code`. */
export function fail(code: number): void {
  process.exitCode = Math.max(Number(process.exitCode ?? 0), code);
}
