// Trees that are put together from parts of several files. They are for reading values from, and do not
// print as valid Nice: a map here holds any key and any value.
import { DocumentNode, InlineEntryNode, InlineMapNode, NO_TRIVIA, ValueLineNode } from "./nodes.ts";
import type { InlineValueNode, ValueNode } from "./types.ts";

/** A map of these entries. */
export function assembleMap(entries: readonly (readonly [key: string, value: ValueNode])[]): ValueNode {
  const nodes = entries.map(([key, value]) => new InlineEntryNode(key, ":", value as InlineValueNode));
  return new InlineMapNode(nodes, new Array<string>(nodes.length + 1).fill(""));
}

/** A document that holds this value. */
export function assembleDocument(value: ValueNode): DocumentNode {
  const line = new ValueLineNode(NO_TRIVIA, "", value as InlineValueNode, "\n");
  return Object.assign(new DocumentNode(false, line, NO_TRIVIA), { diagnostics: [] });
}
