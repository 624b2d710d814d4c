// Finds the files that a folder or a glob stands for. It never enters a linked folder.
import { existsSync, readdirSync, realpathSync, statSync, type Dirent } from "node:fs";
import { join, relative, resolve, sep } from "node:path";
import { withLiteralParentheses } from "@nice-data/core/internal/node";
import picomatch from "picomatch";
import { printError } from "../io/report.ts";

/** Which files to take from a folder, or from a glob that names no file ending. */
export interface Wanted {
  /** As in "No Nice files were found". */
  readonly name: string;
  readonly test: (file: string) => boolean;
}

/** What was found. */
export interface Search {
  /** Where the search started. */
  readonly folder: string;
  readonly files: string[];
  /** Those of the files that are symlinks. */
  readonly links: Set<string>;
  /** What ignored the last path that was left out, if any was. */
  ignoredBy: string | undefined;
}

const SKIPPED_FOLDERS = ["node_modules", ".git"];

/** Tells what ignores a path, if anything does. */
export type IgnoredBy = (path: string, isFolder: boolean) => string | undefined;

/** Searches a folder, or for a glob. */
export function search(pattern: string, wanted: Wanted, ignoredBy: IgnoredBy): Search {
  const [folder, steps] = splitAtGlob(pattern);
  const matches = matcherOf(steps);
  const isWanted = spellsEnding(steps.at(-1)!) ? (): boolean => true : wanted.test;
  const maxDepth = /\*\*|[{(][^})]*\//.test(steps.join("/")) ? Infinity : steps.length;
  const found: Search = { folder, files: [], links: new Set(), ignoredBy: undefined };

  const walk = (above: readonly string[]): void => {
    for (const entry of entriesOf(join(folder, ...above))) {
      const names = [...above, entry.name];
      const path = join(folder, ...names);
      const isFolder = entry.isDirectory();
      const counts = isFolder
        ? names.length < maxDepth && (steps.includes(entry.name) || !SKIPPED_FOLDERS.includes(entry.name))
        : isWanted(path) && matches(names.join("/")) && isFile(entry, path);
      if (!counts) continue;
      const cause = ignoredBy(path, isFolder);
      if (cause !== undefined) found.ignoredBy = cause;
      else if (isFolder) walk(names);
      else found.files.push(path);
      if (entry.isSymbolicLink()) found.links.add(path);
    }
  };
  walk([]);
  found.files.sort();
  return found;
}

/** A test for the files that a pattern excludes: those that it names or matches, and those in folders that it does. */
export function exclusionBy(pattern: string): (file: string) => boolean {
  const isLiteral = existsSync(pattern);
  const [folder, steps] = isLiteral ? [pattern, []] : splitAtGlob(pattern);
  const matches = isLiteral ? (): boolean => true : matcherOf(steps.filter(Boolean));
  return (file) => {
    const names = relative(folder, file).split(sep);
    return names[0] !== ".." && names.some((_, at) => matches(names.slice(0, at + 1).join("/")));
  };
}

function matcherOf(steps: readonly string[]): (path: string) => boolean {
  return picomatch(withLiteralParentheses(steps.join("/")) || "/", { dot: true, nonegate: true });
}

/** The leading folders that exist by those very names, such as `[id]`, and the steps of the glob below them. */
function splitAtGlob(pattern: string): [folder: string, steps: string[]] {
  if (isFolder(pattern)) return [joinableFolder(pattern), ["**", "*"]];
  const steps = pattern.split(process.platform === "win32" ? /[\\/]/ : "/");
  const folderOf = (count: number): string => (count === 0 ? "." : `${steps.slice(0, count).join("/")}/`);
  let count = 0;
  while (count < steps.length - 1 && isFolder(folderOf(count + 1))) count++;
  return [joinableFolder(folderOf(count)), steps.slice(count)];
}

/**
 * Gives a path for the folder that is safe to `join` to. `join` would cancel out `link/..` without
 * following the link, so such a path is resolved first.
 */
function joinableFolder(folder: string): string {
  const real = folder.includes("..") ? realpathSync.native(folder) : undefined;
  const isMisleading =
    real !== undefined && (!isFolder(resolve(folder)) || realpathSync.native(resolve(folder)) !== real);
  return isMisleading ? real : folder;
}

/** True for `*.conf`, `*.{a,b}` and `*rc`; false for `*`, `app.*` and `app?`. */
function spellsEnding(lastStep: string): boolean {
  return !/[*?\]][)}]*$|[*?][,|]/.test(lastStep) || /\.[^.*?]+\*?$/.test(lastStep);
}

function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch (error) {
    // A folder may go during the search, as the lock of another edit does.
    if ((error as NodeJS.ErrnoException).code !== "ENOENT") printError(error, folder);
    return [];
  }
}

function isFile(entry: Dirent, path: string): boolean {
  return entry.isFile() || (entry.isSymbolicLink() && kindOf(path)?.isFile() === true);
}

function isFolder(path: string): boolean {
  return kindOf(path)?.isDirectory() === true;
}

/**
 * A path's kind, or `undefined` if it cannot be read, as with a missing file or a broken or circular link.
 */
function kindOf(path: string): Pick<Dirent, "isFile" | "isDirectory"> | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}
