// Node's own streams let a short write to a file pass in silence, so we write to the descriptors.
import { writeSync } from "node:fs";
import { getSystemErrorMap } from "node:util";
import { FINDINGS } from "../exit-codes.ts";

const STDOUT = 1;
const STDERR = 2;
const FULL_PIPE_PAUSE_MS = 1;

/** Writes to standard output: all of the text, or the command fails. */
export function print(text: string): void {
  write(STDOUT, text);
}

/** As `print`, to standard error. */
export function printAside(text: string): void {
  write(STDERR, text);
}

/** As in "no such file or directory". */
export function describeSystemError({ errno, message }: NodeJS.ErrnoException): string {
  return getSystemErrorMap().get(errno ?? 0)?.[1] ?? message;
}

function write(descriptor: number, text: string): void {
  // A Windows console takes UTF-16, which only the streams give it.
  const stream = process.platform === "win32" && (descriptor === STDOUT ? process.stdout : process.stderr);
  if (stream && stream.isTTY) return void stream.write(text);
  const bytes = Buffer.from(text);
  for (let written = 0; written < bytes.length;) {
    try {
      written += writeSync(descriptor, bytes, written);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      // A reader such as `head` has seen enough. Work on files goes on, so that none is left out.
      if (code === "EPIPE") return;
      if (code !== "EAGAIN") giveUp(descriptor, error as Error);
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, FULL_PIPE_PAUSE_MS);
    }
  }
}

function giveUp(descriptor: number, error: Error): never {
  if (descriptor === STDOUT)
    printAside(`nice-data: The output could not be written whole: ${describeSystemError(error)}.\n`);
  process.exit(FINDINGS);
}
