import { existsSync, realpathSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";

/** An absolute folder and all above it, nearest first. */
export function foldersFrom(folder: string): string[] {
  return dirname(folder) === folder ? [folder] : [folder, ...foldersFrom(dirname(folder))];
}

/** The root of the git repository that an absolute folder is in, if it is in one. */
export function repositoryOf(folder: string): string | undefined {
  return foldersFrom(folder).find((outer) => existsSync(join(outer, ".git")));
}

/**
 * The absolute path of a file with the links among its folders followed, which is the same however the path
 * is spelled. The file need not exist, and may itself be a link.
 */
export function realLocation(path: string): string {
  const folder = dirname(path);
  try {
    return join(realpathSync.native(folder), basename(path));
  } catch {
    return folder === path ? resolve(path) : join(realLocation(folder), basename(path));
  }
}

/** The paths by which settings and ignore lists may know a file: its real location, and then the path as it is spelled. */
export function locationsOf(path: string): string[] {
  const [real, spelled] = [realLocation(path), resolve(path)];
  // `resolve` cancels out `link/..`, and may then name another file.
  return spelled !== real && realLocation(spelled) === real ? [real, spelled] : [real];
}
