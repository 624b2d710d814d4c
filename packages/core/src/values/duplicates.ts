import type { Diagnostic, DocumentNode } from "@nice-data/cst";
import { checkCount, LIMITS, isEntry, isMap, walk } from "@nice-data/cst/internal";
import { duplicateReason, type Position } from "./entries.ts";

type Duplicate = Omit<Diagnostic, "code" | "repairable">;

/** Tells of every repeat of a key within its map, in order, for the tools that report more than the first fault. */
function forEachDuplicate(document: DocumentNode, tell: (duplicate: Duplicate) => void): void {
  const openMaps: (Map<string, Position> | undefined)[] = [];
  let [offset, line, lineStart] = [0, 1, 0];
  walk(document, {
    text: (piece) => void (offset += piece.length),
    margin(piece) {
      offset += piece.length;
      if (piece.endsWith("\n") || piece.endsWith("\r")) [line, lineStart] = [line + 1, offset];
    },
    enter(node) {
      if (isMap(node)) openMaps.push(node.entries.length > 1 ? new Map() : undefined);
      const firsts = isEntry(node) && openMaps.at(-1);
      if (!firsts) return;
      const position = { line, column: offset - lineStart + 1 };
      const first = firsts.get(node.key);
      if (!first) return void firsts.set(node.key, position);
      const range = [offset, offset + (node.key.length || 1)] as const;
      tell({ message: duplicateReason(node.key, first), range, ...position });
    },
    leave: (node) => void (isMap(node) && openMaps.pop()),
  });
}

/** As `forEachDuplicate`, as a list. Each counts as a fault, of which there is a limit. */
export function findDuplicates(document: DocumentNode): Duplicate[] {
  const found: Duplicate[] = [];
  forEachDuplicate(document, (duplicate) => checkCount(LIMITS.faults, found.push(duplicate)));
  return found;
}
