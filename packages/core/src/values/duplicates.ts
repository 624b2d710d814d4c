import type { Diagnostic, DocumentNode } from "@nice-data/cst";
import { isMap, positionAt, spansOf } from "@nice-data/cst/internal";
import { duplicateReason } from "../read/key-watch.ts";

/** Every repeat of a key within its map, for the tools that report more than the first fault. */
export function findDuplicates(document: DocumentNode): Omit<Diagnostic, "code" | "repairable">[] {
  const { all, lineStarts } = spansOf(document);
  const found = [];
  for (const { node, children } of all) {
    if (!isMap(node)) continue;
    const firsts = new Map<string, number>();
    for (const { index, start } of children) {
      const { key } = node.entries[index]!;
      const first = firsts.get(key);
      if (first === undefined) firsts.set(key, start);
      else {
        const range = [start, start + (key.length || 1)] as const;
        found.push({
          message: duplicateReason(key, positionAt(lineStarts, first)),
          range,
          ...positionAt(lineStarts, start),
        });
      }
    }
  }
  return found;
}
