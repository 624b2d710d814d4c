import type { LineNode } from "../tree/types.ts";
import type { SourceLine } from "./source-line.ts";

/** After a fault, tells which of the next lines are only out of place because of it. */
export interface Recovery {
  /** Lines deeper than this are covered. */
  readonly indent: string;
  /** So are lines at that very indentation: all of them, or those of one kind. */
  readonly level?: "all" | LineNode["type"] | undefined;
  /** The covered lines are probably not Nice at all, such as the text below YAML's `key: |`. */
  readonly foreign: boolean;
}

/** True if `line`, read as `type`, follows from the fault that `recovery` stands for. */
export function covers(recovery: Recovery, line: SourceLine, type: string): boolean {
  const { indent, level, foreign } = recovery;
  if (!line.indent.startsWith(indent)) return false;
  if (line.indent.length > indent.length || level === "all" || level === type) return true;
  // The last line of a collection that was spread over several.
  return foreign && /^[\]}]/.test(line.content);
}

/** The recovery after a line that cannot be read. */
export function afterUnreadable(line: SourceLine): Recovery {
  return { indent: line.indent, foreign: line.faults.at(-1)?.code !== "missing-space-after-colon" };
}

/** The recovery after a line that is indented below `above`, which cannot have a block. */
export function afterUnexpectedIndent(
  line: SourceLine,
  above: LineNode | undefined,
  isScalar: boolean,
): Recovery {
  if (!above) return { indent: "", foreign: false };
  const isBelowString = above.type === "Fragment" || above.value.type === "InlineString";
  if (isBelowString) line.forgetSpelling();
  return { indent: above.indent, foreign: isBelowString || isScalar };
}
