import { realpathSync, statSync } from "node:fs";
import { isAbsolute, relative, resolve, sep } from "node:path";
import { WRONG_CALL } from "../exit-codes.ts";
import { isStandardInput, nameOf, STANDARD, withFile } from "../io/inputs.ts";
import { printFinding, printWarning, UsageError } from "../io/report.ts";
import type { Ignores } from "./ignores.ts";
import type { Search, Wanted } from "./search.ts";

/** Which of the files that the arguments name are to be worked on. */
export interface Selection {
  /** The files will be saved, so no search may lead out of the project. */
  readonly saves?: boolean | undefined;
  /** Leave out what the project's ignore files list. */
  readonly honoursIgnores?: boolean | undefined;
  /** What to do with an ignored file that is named outright. By default, nothing. */
  readonly whenIgnored?: ((file: string) => Promise<void>) | undefined;
  /** What a folder or a glob stands for. By default, Nice files. */
  readonly wanted?: Wanted;
}

const NICE_FILES: Wanted = { name: "Nice files", test: (file) => file.endsWith(".nice") };

/** Runs `action` on each file that the arguments name, or on standard input. One bad file does not stop the rest. */
export async function forEachFile(
  patterns: readonly string[],
  selection: Selection,
  action: (file: string) => Promise<void>,
): Promise<void> {
  for (const file of await selectFiles(patterns, selection)) await withFile(file, () => action(file));
}

/** The files that the arguments name, each once. An argument that names none is reported. */
export async function selectFiles(patterns: readonly string[], selection: Selection): Promise<string[]> {
  if (patterns.length === 0 && process.stdin.isTTY)
    throw new UsageError("Name some files, folders or globs, or pipe text in.");
  if (patterns.length === 0) return [STANDARD];
  const ignores = selection.honoursIgnores ? new (await import("./ignores.ts")).Ignores() : undefined;
  const files = new Map<string, string>();
  for (const pattern of patterns) {
    await withFile(pattern, async () => {
      for (const file of await expand(pattern, selection, ignores))
        if (!files.has(resolve(file))) files.set(resolve(file), file);
    });
  }
  return [...files.values()];
}

async function expand(
  pattern: string,
  selection: Selection,
  ignores: Ignores | undefined,
): Promise<string[]> {
  if (isStandardInput(pattern)) return [pattern];
  const stats = statSync(pattern, { throwIfNoEntry: false });
  if (stats ? !stats.isDirectory() : !/[*?[{]/.test(pattern)) {
    if (!stats || !ignores?.has(pattern, false)) return [pattern];
    await selection.whenIgnored?.(pattern);
    return [];
  }
  const { wanted = NICE_FILES, saves } = selection;
  const found = (await import("./search.ts")).search(pattern, wanted, ignores);
  if (found.files.length === 0 && !found.hasIgnored)
    printFinding(
      `${nameOf(pattern)}: No ${wanted.name} were found. Check the name, or the folder that you are in.`,
      WRONG_CALL,
    );
  return saves ? found.files.filter((file) => staysInside(file, found)) : found.files;
}

function staysInside(file: string, { folder, links }: Search): boolean {
  if (!links.has(file) || [folder, "."].some((inside) => contains(inside, file))) return true;
  printWarning(file, "It links to a file outside this folder, so it was left alone. Name it to include it.");
  return false;
}

function contains(folder: string, file: string): boolean {
  const path = relative(realpathSync(folder), realpathSync(file));
  return path.split(sep)[0] !== ".." && !isAbsolute(path);
}
