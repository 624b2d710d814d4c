import type { OpenBlock } from "./open-block.ts";
import type { LineKind, SourceLine } from "./source-line.ts";

/** After a fault, tells which of the next lines are only out of place because of it. */
export interface Recovery {
  /** Lines deeper than this are covered. */
  readonly indent: string;
  /** Which lines at exactly `indent` are covered too: all of them, or those of one kind. */
  readonly level?: "all" | LineKind | undefined;
  /** The covered lines are probably not Nice at all, such as the text below YAML's `key: |`. */
  readonly foreign: boolean;
}

/** True if `line` follows from the fault that `recovery` stands for. */
export function covers(recovery: Recovery, line: SourceLine): boolean {
  const { indent, level, foreign } = recovery;
  if (!line.indent.startsWith(indent)) return false;
  if (line.indent.length > indent.length || level === "all" || level === line.kind) return true;
  // A closing bracket is covered too: it ends a collection that was spread over several lines, as in JSON.
  return foreign && /^[\]}]/.test(line.content);
}

/** The recovery after a line that cannot be read. */
export function afterUnreadable(line: SourceLine): Recovery {
  return { indent: line.indent, foreign: line.faults.at(-1)?.code !== "missing-space-after-colon" };
}

/** The recovery after a line that is indented below the last line of `above`, which cannot have a block. */
export function afterUnexpectedIndent(line: SourceLine, above: OpenBlock, isScalar: boolean): Recovery {
  if (above.kind === "none") return { indent: "", foreign: false };
  const isBelowString = above.form === "string";
  if (isBelowString) line.forgetSpelling();
  return { indent: above.indent, foreign: isBelowString || isScalar };
}
