import { Mending, OpenLevels, Positions, type Span, type TextEdit } from "@nice-data/cst/internal";
import type { LintedFile } from "../source.ts";
import { styleOf } from "./support.ts";

/** The edit that indents every line of the file as its first block is. One line alone cannot be moved safely. */
export function reindent(source: LintedFile): TextEdit | undefined {
  const { unit } = styleOf(source);
  const edits: TextEdit[] = [];
  const open = new OpenLevels();
  open.enter(0, "");
  const levels = new Map<Span | undefined, number>();
  for (const span of Positions.spansOf(source.ast).all) {
    const { node, parent, start } = span;
    if (!("indent" in node)) continue;
    let level: number;
    if (node.type === "Comment") level = open.levelOfComment(node.indent);
    else {
      const holder = node.type === "ValueLine" ? parent : parent?.parent;
      level = (levels.get(holder) ?? -1) + 1;
      levels.set(span, level);
      open.enter(level, node.indent);
    }
    const text = unit.repeat(level);
    if (text !== node.indent) edits.push({ range: [start - node.indent.length, start], text });
  }
  return Mending.mergeEdits(source.text, edits);
}
