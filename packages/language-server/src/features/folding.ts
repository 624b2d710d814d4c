import { BlockLines, Positions } from "@nice-data/cst/internal";
import { FoldingRangeKind, type FoldingRange } from "vscode-languageserver";
import type { Document } from "../document.ts";

/** Each entry or item with a block below it, and each run of comments. */
export function folding(document: Document): FoldingRange[] {
  const lineOf = (offset: number): number => document.positionAt(offset).line;
  const ranges: FoldingRange[] = [];
  let comments: FoldingRange | undefined;
  for (const { node, start, end } of Positions.spansOf(document.cst).all) {
    if (node.type === "Comment") {
      const line = lineOf(start);
      if (comments?.endLine === line - 1) comments.endLine = line;
      else ranges.push((comments = { startLine: line, endLine: line, kind: FoldingRangeKind.Comment }));
    } else if ((node.type === "Entry" || node.type === "Item") && BlockLines.blockBelow(node))
      ranges.push({ startLine: lineOf(start), endLine: lineOf(end) });
  }
  return ranges.filter(({ startLine, endLine }) => endLine > startLine);
}
