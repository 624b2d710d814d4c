import { existsSync, readFileSync } from "node:fs";
import { relative, sep } from "node:path";
import ignore from "ignore";
import { GitIgnores } from "./git-ignores.ts";

const PRETTIER_IGNORE = ".prettierignore";

/** What git and Prettier leave out. Each is asked on its own: one cannot take back what the other lists. */
export class Ignores {
  private readonly git: GitIgnores;
  /** Prettier reads only the one in the working folder, and pays no heed to case. */
  private readonly prettier = ignore({ allowRelativePaths: true }).add(
    existsSync(PRETTIER_IGNORE) ? readFileSync(PRETTIER_IGNORE, "utf8") : "",
  );

  constructor(takesTracked: boolean) {
    this.git = new GitIgnores(takesTracked);
  }

  /** What ignores the path, or a folder that it is in; nothing if it is not ignored. */
  causeOf(path: string, isFolder: boolean): string | undefined {
    const inner = relative(".", path).replaceAll(sep, "/");
    if (inner !== "" && this.prettier.ignores(inner + (isFolder ? "/" : ""))) return PRETTIER_IGNORE;
    return this.git.has(path, isFolder) ? "git" : undefined;
  }
}
