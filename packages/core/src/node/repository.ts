import { existsSync } from "node:fs";
import { dirname, join } from "node:path";

/** An absolute folder and all above it, nearest first. */
export function foldersFrom(folder: string): string[] {
  return dirname(folder) === folder ? [folder] : [folder, ...foldersFrom(dirname(folder))];
}

/** The root of the git repository that an absolute folder is in, if it is in one. */
export function repositoryOf(folder: string): string | undefined {
  return foldersFrom(folder).find((outer) => existsSync(join(outer, ".git")));
}
