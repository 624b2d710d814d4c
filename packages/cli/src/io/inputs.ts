import { createReadStream, readFileSync, statSync } from "node:fs";
import { MAX_BYTES_PER_CHARACTER, sourceText } from "@nice-data/core/internal";
import { checkLength, visible } from "@nice-data/cst/internal";
import { printError } from "./report.ts";

/** In the place of a file, standard input or output. */
export const STANDARD = "-";

/** True for `-`, and for the system's own names of standard input. */
export function isStandardInput(file: string): boolean {
  return [STANDARD, "/dev/stdin", "/dev/fd/0", "/proc/self/fd/0"].includes(file);
}

/** From `--stdin-filepath`. */
let standardInputPath: string | undefined;

/** Has standard input count as the file at `path`, which need not exist. */
export function nameStandardInput(path: string): void {
  standardInputPath = path;
}

/** A file's path; for standard input, the one that it was given, if any. */
export function pathOf(file: string): string | undefined {
  return isStandardInput(file) ? standardInputPath : file;
}

/** Where to look for a file's schema and settings. Standard input without a name is in the working folder. */
export function lookupPathOf(file: string): string {
  return pathOf(file) ?? "stdin.nice";
}

/** What a file is called in messages. */
export function nameOf(file: string): string {
  return visible(pathOf(file) ?? (file === STANDARD ? "<stdin>" : file));
}

/** The bytes of a file or of standard input. It stops as soon as there are too many. */
export async function readBytes(file: string): Promise<Uint8Array> {
  const check = (size: number): void => checkLength(size / MAX_BYTES_PER_CHARACTER, undefined, nameOf(file));
  const stats = isStandardInput(file) ? undefined : statSync(file);
  if (stats?.isFile()) {
    check(stats.size);
    return readFileSync(file);
  }
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of (stats ? createReadStream(file) : process.stdin) as AsyncIterable<Buffer>) {
    check((size += chunk.length));
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** The text of a file. UTF-16 is only for files that are not saved again, since that would change their encoding. */
export async function readText(file: string, acceptsUtf16 = false): Promise<string> {
  return sourceText(await readBytes(file), { fileName: nameOf(file), lenient: acceptsUtf16 });
}

/** Runs `action`, and reports its failure as one of `file`. */
export async function withFile(file: string, action: () => Promise<void>): Promise<void> {
  try {
    await action();
  } catch (error) {
    printError(error, nameOf(file));
  }
}
