// What git would ignore, worked out from the same files.
import { lstatSync, readFileSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, join, relative, resolve, sep } from "node:path";
import { foldersFrom, locationsOf, repositoryOf } from "@nice-data/core/internal/node";
import ignore, { type Ignore } from "ignore";

/** One file of patterns, as it holds for the members of one folder. */
interface PatternList {
  /** Where its patterns start. */
  readonly base: string;
  readonly patterns: Ignore;
}

/** The ignore rules that apply to the entries of one folder. */
interface FolderIgnores {
  readonly root: string | undefined;
  /** Git's `core.ignoreCase`, which is usually set on macOS and Windows. */
  readonly ignoreCase: boolean;
  /** The folder is ignored, or one that it is in. */
  readonly isIgnored: boolean;
  /** The lists are ordered nearest first, and the first with a pattern that matches a path decides. */
  readonly lists: readonly PatternList[];
}

/** Tells what git ignores. Outside a repository, the `.gitignore` files above the working folder do not count. */
export class GitIgnores {
  private readonly scopes = new Map<string, FolderIgnores>();
  private readonly tracked = new Map<string, Set<string>>();
  private readonly aboveWorkingFolder = new Set(foldersFrom(resolve(".")).slice(1));

  /** Git itself does not ignore what it tracks, nor a folder that holds any of that. Prettier does. */
  constructor(private readonly takesTracked: boolean) {}

  has(path: string, isFolder: boolean): boolean {
    return locationsOf(path).some((location) => this.ignores(location, isFolder));
  }

  private ignores(absolute: string, isFolder: boolean): boolean {
    const scope = this.scopeOf(dirname(absolute));
    if (!isListed(scope, absolute, isFolder)) return false;
    return !this.takesTracked || scope.root === undefined || !this.trackedIn(scope.root).has(absolute);
  }

  private scopeOf(folder: string): FolderIgnores {
    let scope = this.scopes.get(folder);
    if (!scope) this.scopes.set(folder, (scope = this.findScope(folder)));
    return scope;
  }

  private findScope(folder: string): FolderIgnores {
    const root = repositoryOf(folder);
    if (root === folder) return topScope(root);
    if (root === undefined && this.aboveWorkingFolder.has(folder))
      return { root, ignoreCase: false, isIgnored: false, lists: [] };
    const outer = dirname(folder) === folder ? undefined : this.scopeOf(dirname(folder));
    const ignoreCase = outer?.ignoreCase ?? false;
    if (outer && isListed(outer, folder, true)) return { root, ignoreCase, isIgnored: true, lists: [] };
    const inherited = (outer?.lists ?? []).map((list) => within(list, folder, ignoreCase));
    return { root, ignoreCase, isIgnored: false, lists: [...ownList(folder, ignoreCase), ...inherited] };
  }

  private trackedIn(root: string): Set<string> {
    let paths = this.tracked.get(root);
    if (paths) return paths;
    const files = git(root, "ls-files", "-z", "--cached", "--ignored", "--exclude-standard").split("\0");
    paths = new Set(files.filter(Boolean).flatMap((file) => foldersFrom(join(root, file))));
    this.tracked.set(root, paths);
    return paths;
  }
}

function isListed({ isIgnored, lists }: FolderIgnores, path: string, isFolder: boolean): boolean {
  for (const { base, patterns } of lists) {
    const { ignored, unignored } = patterns.test(slashed(base, path) + (isFolder ? "/" : ""));
    if (ignored || unignored) return ignored;
  }
  return isIgnored;
}

/**
 * Adapts an outer list for use inside `folder`, which a nearer list may have re-included with `!`. The
 * `ignore` package would otherwise still ignore everything in it.
 */
function within(list: PatternList, folder: string, ignoreCase: boolean): PatternList {
  const name = `${slashed(list.base, folder)}/`;
  if (!list.patterns.ignores(name)) return list;
  return {
    base: list.base,
    patterns: newPatterns(ignoreCase)
      .add(list.patterns)
      .add(`!/${name.replace(/[\\*?[\]]/g, "\\$&")}`),
  };
}

function slashed(base: string, path: string): string {
  return relative(base, path).replaceAll(sep, "/");
}

function newPatterns(ignoreCase: boolean): Ignore {
  return ignore({ ignoreCase, allowRelativePaths: true });
}

function listIn(file: string, base: string, ignoreCase: boolean): PatternList[] {
  try {
    return [{ base, patterns: newPatterns(ignoreCase).add(readFileSync(file, "utf8")) }];
  } catch {
    // Git too goes on without a list that it cannot read.
    return [];
  }
}

/** A folder's `.gitignore`. Git does not follow one that is a link. */
function ownList(folder: string, ignoreCase: boolean): PatternList[] {
  const file = join(folder, ".gitignore");
  const lists = listIn(file, folder, ignoreCase);
  return lists.length > 0 && lstatSync(file).isSymbolicLink() ? [] : lists;
}

/** At a repository's root, its `.gitignore` comes first, then its `info/exclude`, and then the user's list. */
function topScope(root: string): FolderIgnores {
  const ignoreCase = git(root, "config", "--bool", "core.ignoreCase").trim() === "true";
  const exclude = git(root, "rev-parse", "--git-path", "info/exclude").trim() || ".git/info/exclude";
  const users =
    git(root, "config", "--path", "core.excludesFile").trim() ||
    join(process.env.XDG_CONFIG_HOME || join(homedir(), ".config"), "git", "ignore");
  const others = [exclude, users].flatMap((file) => listIn(resolve(root, file), root, ignoreCase));
  return { root, ignoreCase, isIgnored: false, lists: [...ownList(root, ignoreCase), ...others] };
}

/** What git prints; nothing if it fails, or is not installed. */
function git(root: string, ...args: string[]): string {
  const { spawnSync } = process.getBuiltinModule("node:child_process");
  // A repository's own config must not get to run a program.
  const { status, stdout } = spawnSync("git", ["-C", root, "-c", "core.fsmonitor=false", ...args], {
    encoding: "utf8",
    maxBuffer: Infinity,
  });
  return status === 0 ? stdout : "";
}
