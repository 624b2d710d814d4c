import { guardStack } from "../limits.ts";
import { resolveLayout, type LayoutOptions } from "../options.ts";
import { withLinesAbove } from "../tree/build.ts";
import { DocumentNode, EmptyLineNode } from "../tree/nodes.ts";
import { printCst } from "../tree/print.ts";
import type { BlockNode } from "../tree/types.ts";
import type { Data, Note } from "./data.ts";
import { Site } from "./site.ts";
import { ownLine, writeNotes, writeValue } from "./value.ts";

/** The text of a new document, with comments and empty lines before and after its value. */
export function writeDocument(
  data: Data,
  options: LayoutOptions,
  above: readonly Note[] = [],
  below: readonly Note[] = [],
): string {
  const eol = "\n";
  const { value, after } = guardStack(() =>
    writeValue(data, Site.root({ ...resolveLayout(options), eol, padding: " " })),
  );
  const root = withLinesAbove(ownLine(value, "", eol), writeNotes(above, "", eol));
  return printCst(
    new DocumentNode(false, guardFirstKey(root, eol), [...after, ...writeNotes(below, "", eol)]),
  );
}

/** A first key that starts with U+FEFF needs a line above it, or it would read as a byte-order mark. */
export function guardFirstKey(root: BlockNode, eol: string): BlockNode {
  const first = root.type === "BlockMap" ? root.entries[0] : undefined;
  return first?.leading.length === 0 && first.key.startsWith("\ufeff")
    ? withLinesAbove(root, [new EmptyLineNode(eol)])
    : root;
}
