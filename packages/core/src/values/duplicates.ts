import type { Diagnostic, DocumentNode } from "@nice-data/cst";
import { checkCount, LIMITS, isEntry, isMap, walk } from "@nice-data/cst/internal";
import { duplicateReason, type Position } from "./entries.ts";

type Duplicate = Omit<Diagnostic, "code" | "repairable">;

/** Every repeat of a key within its map, in order. It keeps no positions of other nodes, so any tree fits. */
export function findDuplicates(document: DocumentNode): Duplicate[] {
  const found: Duplicate[] = [];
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
      found.push({ message: duplicateReason(node.key, first), range, ...position });
      checkCount(LIMITS.faults, found.length);
    },
    leave: (node) => void (isMap(node) && openMaps.pop()),
  });
  return found;
}
