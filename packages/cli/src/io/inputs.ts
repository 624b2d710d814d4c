import { createReadStream, readFileSync, statSync } from "node:fs";
import { join, resolve } from "node:path";
import { MAX_BYTES_PER_CHARACTER, sourceText } from "@nice-data/core/internal";
import { checkLength } from "@nice-data/cst/internal";
import { WRONG_CALL } from "../exit-codes.ts";
import { formatOf } from "../format-names.ts";
import { printError, printFinding, UsageError } from "./report.ts";

/** In the place of a file, standard input or output. */
export const STANDARD = "-";

/** What a file is called in messages. */
export function nameOf(file: string): string {
  return file === STANDARD ? "<stdin>" : file;
}

/** The bytes of a file or of standard input. It stops as soon as there are too many. */
export async function readBytes(file: string): Promise<Uint8Array> {
  const check = (size: number): void => checkLength(size / MAX_BYTES_PER_CHARACTER, undefined, nameOf(file));
  const stats = file === STANDARD ? undefined : statSync(file);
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

/** Much JSON and YAML parses as Nice but means something else, so saving it as Nice would damage it. */
export function checkIsNice(file: string): void {
  const format = formatOf(file) ?? "nice";
  if (format === "nice") return;
  throw new UsageError(
    `${file} is ${format} by its name, so it was left alone. Convert it with \`nice-data convert\`, or rename it.`,
  );
}

/** Runs `action`, and reports its failure as one of `file`. */
export async function withFile(file: string, action: () => Promise<void>): Promise<void> {
  try {
    await action();
  } catch (error) {
    printError(error, nameOf(file));
  }
}

/** Runs `action` on each file that the arguments name, or on standard input. One bad file does not stop the rest. */
export async function forEachFile(
  patterns: readonly string[],
  action: (file: string) => Promise<void>,
): Promise<void> {
  if (patterns.length === 0 && process.stdin.isTTY)
    throw new UsageError("Name some files, folders or globs, or pipe text in.");
  const seen = new Set<string>();
  for (const pattern of patterns.length > 0 ? patterns : [STANDARD]) {
    await withFile(pattern, async () => {
      const files = await expand(pattern);
      if (files.length === 0)
        printFinding(
          `${pattern}: No Nice files were found. Check the name, or the folder that you are in.`,
          WRONG_CALL,
        );
      for (const file of files) {
        if (!seen.has(resolve(file))) await withFile(file, () => action(file));
        seen.add(resolve(file));
      }
    });
  }
}

async function expand(pattern: string): Promise<string[]> {
  const stats = pattern === STANDARD ? undefined : statSync(pattern, { throwIfNoEntry: false });
  if (!stats?.isDirectory() && (stats || !/[*?[{]/.test(pattern))) return [pattern];
  const { glob } = await import("tinyglobby");
  const ignore = ["node_modules", ".git"]
    .filter((name) => stats || !pattern.split("/").includes(name))
    .map((name) => `**/${name}/**`);
  const found = await glob(stats ? "**/*.nice" : pattern, {
    cwd: stats ? pattern : ".",
    ignore,
    dot: true,
    expandDirectories: false,
  });
  return found.sort().map((file) => (stats ? join(pattern, file) : file));
}
