import { duplicateReason } from "@nice-data/core/internal";
import type { BlockMapNode, InlineMapNode } from "@nice-data/cst";
import type { Rule } from "../rule.ts";

/** Reports each repeat of a key within its map. */
export const noDuplicateKeys: Rule = {
  meta: {
    type: "problem",
    docs: { description: "Disallow a key that is already in its map", recommended: true },
    messages: { duplicate: "{{message}}" },
  },
  create(context) {
    const { source } = context;
    const check = (map: BlockMapNode | InlineMapNode): void => {
      if (map.entries.length < 2) return;
      const firstStarts = new Map<string, number>();
      for (const { index, start } of source.spanOf(map).children) {
        const { key } = map.entries[index]!;
        const first = firstStarts.get(key);
        if (first === undefined) firstStarts.set(key, start);
        else {
          const message = duplicateReason(key, source.positionAt(first));
          context.report({
            range: [start, start + (key.length || 1)],
            messageId: "duplicate",
            data: { message },
          });
        }
      }
    };
    return { BlockMap: check, InlineMap: check };
  },
};
