import { existsSync, readFileSync } from "node:fs";
import { dirname, join, relative, resolve, sep } from "node:path";
import ignore, { type Ignore } from "ignore";

/** Each is judged on its own, as by Prettier: one cannot take back what the other lists. */
const IGNORE_FILES = [".gitignore", ".prettierignore"];

/** What the project's ignore files list. As in git, each holds for its own folder and those below. */
export class Ignores {
  private readonly lists = new Map<string, Ignore | undefined>();
  private readonly projectFolders = new Map<string, string[]>();

  /** True if the path, or a folder that it is in, is ignored. */
  has(path: string, isFolder: boolean): boolean {
    const absolute = resolve(path);
    const folders = this.foldersFromRootTo(dirname(absolute));
    const paths = [...folders.slice(1).map((folder) => folder + sep), absolute + (isFolder ? sep : "")];
    return IGNORE_FILES.some((name) =>
      paths.some((inner, at) => this.isListed(name, folders.slice(0, at + 1), inner)),
    );
  }

  /** The innermost file that speaks of the path decides. */
  private isListed(name: string, folders: readonly string[], path: string): boolean {
    for (const folder of folders.toReversed()) {
      const inner = relative(folder, path).replaceAll(sep, "/") + (path.endsWith(sep) ? "/" : "");
      const { ignored, unignored } = this.listAt(join(folder, name))?.test(inner) ?? {};
      if (ignored || unignored) return ignored!;
    }
    return false;
  }

  private listAt(file: string): Ignore | undefined {
    if (!this.lists.has(file)) {
      const options = { ignoreCase: false, allowRelativePaths: true };
      this.lists.set(file, existsSync(file) ? ignore(options).add(readFileSync(file, "utf8")) : undefined);
    }
    return this.lists.get(file);
  }

  /** The root is the repository's. Without one, every folder above counts. */
  private foldersFromRootTo(folder: string): string[] {
    let folders = this.projectFolders.get(folder);
    if (!folders) {
      const isRoot = dirname(folder) === folder || existsSync(join(folder, ".git"));
      folders = isRoot ? [folder] : [...this.foldersFromRootTo(dirname(folder)), folder];
      this.projectFolders.set(folder, folders);
    }
    return folders;
  }
}
