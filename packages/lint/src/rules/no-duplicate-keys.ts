import { duplicateReason, repeatedKey } from "@nice-data/core/internal";
import type { DocumentNode, ValueNode } from "@nice-data/cst";
import { isCollection, isEntry, isMap, sizeOf, unwrap, valueAt, walk } from "@nice-data/cst/internal";
import type { Context, Rule } from "../rule.ts";

/** Reports each repeat of a key within its map. It needs no table of positions, so a tree of any size fits. */
export const noDuplicateKeys: Rule = {
  meta: {
    type: "problem",
    docs: { description: "Disallow a key that is already in its map", recommended: true },
    messages: { duplicate: "{{message}}" },
  },
  create: (context) => ({
    Document(document) {
      if (hasRepeats(document)) reportRepeats(context);
    },
  }),
};

function hasRepeats({ value }: DocumentNode): boolean {
  const waiting: ValueNode[] = value ? [unwrap(value)] : [];
  for (let node = waiting.pop(); node; node = waiting.pop()) {
    if (!isCollection(node)) continue;
    if (isMap(node) && repeatedKey(node.entries) !== undefined) return true;
    for (let index = sizeOf(node) - 1; index >= 0; index--) {
      const member = valueAt(node, index);
      if (isCollection(member)) waiting.push(member);
    }
  }
  return false;
}

function reportRepeats(context: Context): void {
  const { source } = context;
  /** For each map that is open, where each of its keys first was. */
  const openMaps: (Map<string, number> | undefined)[] = [];
  // All the repeats of one key share a message, since there may be millions of them.
  const messages = new Map<number, string>();
  let offset = 0;
  const advance = (piece: string): void => void (offset += piece.length);
  walk(source.ast, {
    text: advance,
    margin: advance,
    enter(node) {
      if (isMap(node)) openMaps.push(node.entries.length > 1 ? new Map() : undefined);
      const firsts = isEntry(node) && openMaps.at(-1);
      if (!firsts) return;
      const first = firsts.get(node.key);
      if (first === undefined) return void firsts.set(node.key, offset);
      const message = messages.get(first) ?? duplicateReason(node.key, source.positionAt(first));
      messages.set(first, message);
      context.report({
        range: [offset, offset + (node.key.length || 1)],
        messageId: "duplicate",
        data: { message },
      });
    },
    leave: (node) => void (isMap(node) && openMaps.pop()),
  });
}
