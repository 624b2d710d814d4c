import { existsSync, realpathSync, statSync } from "node:fs";
import { isAbsolute, relative, sep } from "node:path";
import { realLocation } from "@nice-data/core/internal/node";
import { WRONG_CALL } from "../exit-codes.ts";
import { isStandardInput, nameOf, pathOf, STANDARD, withFile } from "../io/inputs.ts";
import { printFinding, printNote, printWarning, UsageError } from "../io/report.ts";
import type { IgnoredBy, Search, Wanted } from "./search.ts";

/** Which of the files that the arguments name are to be worked on. */
export interface Selection {
  /** The files will be saved, so no search may lead out of the project. */
  readonly saves?: boolean | undefined;
  /** Leave out what git and `.prettierignore` ignore. */
  readonly honoursIgnores?: boolean | undefined;
  /** With `honoursIgnores`, a file that git tracks is taken even so. */
  readonly takesTracked?: boolean;
  /** With `honoursIgnores`, what else ignores a file. */
  readonly alsoIgnoredBy?: (file: string) => string | undefined;
  /** What to do with an ignored file that is named outright, besides saying so. */
  readonly whenIgnored?: ((file: string) => Promise<void>) | undefined;
  /** False where all the files of a folder have to be asked for with a glob. */
  readonly searchesFolders?: boolean;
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

/** True for an argument that excludes files. The name of an existing file never does. */
export function isExclusion(pattern: string): boolean {
  return pattern.startsWith("!") && !existsSync(pattern);
}

/** True for an argument that stands for the files that it matches. The name of an existing file never does. */
function isGlob(pattern: string): boolean {
  return /[*?[{]/.test(pattern) && !existsSync(pattern);
}

/** The files that the arguments name, each once. An argument that names none is reported. */
export async function selectFiles(patterns: readonly string[], selection: Selection): Promise<string[]> {
  if (patterns.length === 0 && process.stdin.isTTY)
    throw new UsageError("Name some files, folders or globs, or pipe text in.");
  const included = patterns.length === 0 ? [STANDARD] : patterns.filter((pattern) => !isExclusion(pattern));
  if (included.length === 0)
    throw new UsageError(
      "A pattern that starts with ! only leaves files out. Name the files to take too, such as `.`.",
    );
  const isExcluded = await exclusionsIn(patterns);
  const ignoredBy = await ignoresFor(selection);
  const files = new Map<string, string>();
  for (const pattern of included.filter((one) => !isExcluded(one))) {
    await withFile(pattern, async () => {
      for (const file of await expand(pattern, selection, ignoredBy)) {
        const location = realLocation(file);
        if (!isExcluded(file) && !files.has(location)) files.set(location, file);
      }
    });
  }
  if (files.size === 0 && patterns.some(isExclusion))
    printNote("nice-data", "No file is left once the patterns with ! are applied.");
  return [...files.values()];
}

async function exclusionsIn(patterns: readonly string[]): Promise<(file: string) => boolean> {
  const excluding = patterns.filter(isExclusion);
  if (excluding.length === 0) return () => false;
  const { exclusionBy } = await import("./search.ts");
  const tests = excluding.map((pattern) => exclusionBy(pattern.slice(1)));
  return (file) => !isStandardInput(file) && !isGlob(file) && tests.some((test) => test(file));
}

async function ignoresFor({
  honoursIgnores,
  takesTracked = false,
  alsoIgnoredBy,
}: Selection): Promise<IgnoredBy> {
  if (!honoursIgnores) return () => undefined;
  const ignores = new (await import("./ignores.ts")).Ignores(takesTracked);
  return (path, isFolder) =>
    ignores.causeOf(path, isFolder) ?? (isFolder ? undefined : alsoIgnoredBy?.(path));
}

async function expand(pattern: string, selection: Selection, ignoredBy: IgnoredBy): Promise<string[]> {
  const isInput = isStandardInput(pattern);
  const stats = isInput ? undefined : statSync(pattern, { throwIfNoEntry: false });
  const isSearched = stats?.isDirectory() ? selection.searchesFolders !== false : isGlob(pattern);
  if (!isSearched) {
    const path = isInput ? pathOf(pattern) : stats && pattern;
    const cause = path === undefined ? undefined : ignoredBy(path, false);
    if (cause === undefined) return [pattern];
    printNote(nameOf(pattern), `It is ignored by ${cause}, so it was left out. Add --no-ignore to take it.`);
    await selection.whenIgnored?.(pattern);
    return [];
  }
  const { wanted = NICE_FILES, saves } = selection;
  const found = (await import("./search.ts")).search(pattern, wanted, ignoredBy);
  if (found.files.length === 0) reportNothingFound(pattern, wanted, found);
  return saves ? found.files.filter((file) => staysInside(file, found)) : found.files;
}

function reportNothingFound(pattern: string, { name }: Wanted, { ignoredBy }: Search): void {
  if (ignoredBy !== undefined)
    printNote(
      nameOf(pattern),
      `No ${name} were found outside what is ignored by ${ignoredBy}. Add --no-ignore to search that too.`,
    );
  else
    printFinding(
      `${nameOf(pattern)}: No ${name} were found. Check the name, or the folder that you are in.`,
      WRONG_CALL,
    );
}

function staysInside(file: string, { folder, links }: Search): boolean {
  if (!links.has(file) || [folder, "."].some((inside) => contains(inside, file))) return true;
  printWarning(file, "It links to a file outside this folder, so it was left alone. Name it to include it.");
  return false;
}

function contains(folder: string, file: string): boolean {
  const path = relative(realpathSync.native(folder), realpathSync.native(file));
  return path.split(sep)[0] !== ".." && !isAbsolute(path);
}
