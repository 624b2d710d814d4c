import {
  deleteIn,
  getIn,
  NiceError,
  parseCst,
  printCst,
  scalar,
  setIn,
  string,
  type DocumentNode,
  type Path,
} from "@nice-data/cst";
import { checkEditable, isMisleading, isString, textOf } from "@nice-data/cst/internal";
import { checkIsNice, readText, withFile } from "../io/inputs.ts";
import { UsageError } from "../io/report.ts";
import { save } from "../io/save.ts";
import { fromJson } from "../json.ts";
import { parsePath, withIndexes } from "../path.ts";

/** The flags of `set`. */
export interface SetFlags {
  readonly string?: boolean;
  readonly json?: boolean;
}

/** Sets the value at a path, in place. */
export async function runSet(file: string, pathText: string, typed: string, flags: SetFlags): Promise<void> {
  const value = flags.json ? fromJson(typed) : string(typed);
  await edit(file, parsePath(pathText), (cst, path) =>
    flags.json || flags.string ? setIn(cst, path, value) : setAsTyped(cst, path, typed),
  );
}

/** Deletes the entry or item at a path, in place. */
export async function runDelete(file: string, pathText: string): Promise<void> {
  const path = parsePath(pathText);
  if (path.length === 0)
    throw new UsageError("The whole file cannot be deleted from itself. Give the path of an entry or item.");
  await edit(file, path, deleteIn);
}

async function edit(
  file: string,
  path: Path,
  change: (cst: DocumentNode, path: Path) => DocumentNode,
): Promise<void> {
  checkIsNice(file);
  await withFile(file, async () => {
    const cst = parseCst(await readText(file));
    checkEditable(cst);
    save(file, printCst(change(cst, withIndexes(path, cst))));
  });
}

/** A scalar, unless the text cannot be one or would pass for a comment, quotes or YAML. */
function setAsTyped(cst: DocumentNode, path: Path, text: string): DocumentNode {
  const old = getIn(cst, path);
  const isThere = old && (isString(old) ? textOf(old) === text : old.type === "Scalar" && old.text === text);
  if (isThere) return cst;
  try {
    if (!isMisleading(text, typeof path.at(-1) === "number")) return setIn(cst, path, scalar(text));
  } catch (error) {
    if (!(error instanceof NiceError) || error.code !== "unrepresentable") throw error;
  }
  return setIn(cst, path, string(text));
}
