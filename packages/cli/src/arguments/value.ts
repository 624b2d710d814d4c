import {
  getIn,
  NiceError,
  parseCst,
  scalar,
  setIn,
  string,
  type DocumentNode,
  type Path,
} from "@nice-data/cst";
import { isString, Lookalikes, textOf } from "@nice-data/cst/internal";
import { UsageError } from "../io/report.ts";
import { fromJson } from "./json.ts";

/** How `set` reads its values. With none of these, they are written as they were typed. */
export interface ValueFlags {
  readonly string?: boolean;
  readonly json?: boolean;
  readonly nice?: boolean;
}

/** Puts one value at a path. */
export type Setter = (cst: DocumentNode, path: Path) => DocumentNode;

/** Reads a value from the command line. Throws if it is not what the flags say. */
export function parseValue(typed: string, flags: ValueFlags): Setter {
  if (!flags.json && !flags.nice && !flags.string) return (cst, path) => setAsTyped(cst, path, typed);
  const value = flags.json ? fromJson(typed) : flags.nice ? fromNice(typed) : string(typed);
  return (cst, path) => setIn(cst, path, value);
}

/**
 * Sets text, as a string if the old value was one. Otherwise it is written as a scalar, unless it cannot be
 * one or would look like a comment, quoted text or YAML.
 */
function setAsTyped(cst: DocumentNode, path: Path, text: string): DocumentNode {
  const old = getIn(cst, path);
  const isThere = old && (isString(old) ? textOf(old) === text : old.type === "Scalar" && old.text === text);
  if (isThere) return cst;
  if (old && isString(old)) return setIn(cst, path, string(text));
  try {
    if (!Lookalikes.isMisleading(text, typeof path.at(-1) === "number"))
      return setIn(cst, path, scalar(text));
  } catch (error) {
    if (!(error instanceof NiceError) || error.code !== "unrepresentable") throw error;
  }
  return setIn(cst, path, string(text));
}

function fromNice(text: string): unknown {
  const cst = parseCst(text.endsWith("\n") ? text : `${text}\n`);
  const fault = cst.diagnostics.find(({ repairable }) => !repairable);
  if (fault)
    throw new UsageError(
      `The value is not Nice, at line ${fault.line}, column ${fault.column}. ${fault.message}`,
    );
  if (!cst.value) throw new UsageError("The value holds no data. Write `{}`, `[]` or `|` for an empty one.");
  // A string of one line goes after its key, as a list in brackets does.
  const isOneLine = !text.trimEnd().includes("\n");
  return isOneLine && cst.value.type === "BlockString" ? string(textOf(cst.value)) : cst;
}
