// Finds the files that a folder or a glob stands for. It never enters a linked folder.
import { readdirSync, statSync, type Dirent } from "node:fs";
import { join } from "node:path";
import picomatch from "picomatch";
import { printError } from "../io/report.ts";
import type { Ignores } from "./ignores.ts";

/** The files that a folder stands for, and a glob that spells no ending. */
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
  hasIgnored: boolean;
}

const SKIPPED_FOLDERS = ["node_modules", ".git"];

/** Searches a folder, or for a glob. */
export function search(pattern: string, wanted: Wanted, ignores: Ignores | undefined): Search {
  const [folder, steps] = splitAtGlob(pattern);
  const matches = picomatch(withLiteralParentheses(steps.join("/")), { dot: true });
  const isWanted = spellsEnding(steps.at(-1)!) ? (): boolean => true : wanted.test;
  const maxDepth = /\*\*|[{(][^})]*\//.test(steps.join("/")) ? Infinity : steps.length;
  const found: Search = { folder, files: [], links: new Set(), hasIgnored: false };

  const walk = (above: readonly string[]): void => {
    for (const entry of entriesOf(join(folder, ...above))) {
      const names = [...above, entry.name];
      const path = join(folder, ...names);
      const isFolder = entry.isDirectory();
      const counts = isFolder
        ? names.length < maxDepth && (steps.includes(entry.name) || !SKIPPED_FOLDERS.includes(entry.name))
        : isWanted(path) && matches(names.join("/")) && isFile(entry, path);
      if (!counts) continue;
      if (ignores?.has(path, isFolder)) found.hasIgnored = true;
      else if (isFolder) walk(names);
      else found.files.push(path);
      if (entry.isSymbolicLink()) found.links.add(path);
    }
  };
  walk([]);
  found.files.sort();
  return found;
}

/** The leading folders that exist by those very names, such as `[id]`, and the steps of the glob below them. */
function splitAtGlob(pattern: string): [folder: string, steps: string[]] {
  if (isFolder(pattern)) return [pattern, ["**", "*"]];
  const steps = pattern.split("/");
  const folderOf = (count: number): string => (count === 0 ? "." : `${steps.slice(0, count).join("/")}/`);
  let count = 0;
  while (count < steps.length - 1 && isFolder(folderOf(count + 1))) count++;
  return [folderOf(count), steps.slice(count)];
}

/** `(site)` is a folder's name, as in a shell. Only `(a|b)` and `@(a)` and its kin are groups. */
function withLiteralParentheses(glob: string): string {
  return glob.replace(/(?<![?*+@!\\])\(([^()|]*)\)/g, "[(]$1[)]");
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

/** Nothing for what is not there, a link that leads nowhere or in a circle included. */
function kindOf(path: string): Pick<Dirent, "isFile" | "isDirectory"> | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}
