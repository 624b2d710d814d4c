import { canBeInlineKey } from "../../spelling/writable.ts";
import { unwrap } from "../../tree/access.ts";
import { BlockMapNode, EntryNode, InlineEntryNode, InlineMapNode } from "../../tree/nodes.ts";
import type { Site } from "../../write/site.ts";
import { columnNear, inColumn } from "../layout/neighbours.ts";
import type { Target } from "../path/change-document.ts";
import { asBlock, withInline } from "./open-brackets.ts";

/** New keys, by the index of their entries. */
export type Renames = ReadonlyMap<number, string>;

/**
 * Gives entries of the map at `site` other keys, which must be valid and free. If its
 * brackets had to open, pass the finished block to `checkOpened`.
 */
export function renameKeys(target: Target, site: Site, renames: Renames): Target | undefined {
  if (renames.size === 0) return target;
  const map = unwrap(target.value!);
  if (map.type === "InlineMap" && [...renames.values()].every(canBeInlineKey))
    return withInline(target, renameInBrackets(map, renames), site);
  if (site.inline) return undefined;
  const entries = (asBlock(target, site).value as BlockMapNode).entries;
  const renamed = entries.slice();
  for (const [index, key] of renames) renamed[index] = renameLine(entries, index, key);
  return { value: new BlockMapNode(renamed), after: target.after };
}

function renameLine(entries: readonly EntryNode[], index: number, key: string): EntryNode {
  const { leading, indent, key: oldKey, marker, value, end } = entries[index]!;
  const colon = marker.trimStart();
  // A value that is aligned with others stays in its column.
  const column = /^: {2,}$/.test(colon) ? oldKey.length + marker.length : columnNear(entries, index);
  return inColumn(new EntryNode(leading, indent, key, colon, value, end), column) as EntryNode;
}

function renameInBrackets({ entries, punctuation }: InlineMapNode, renames: Renames): InlineMapNode {
  const renamed = entries.map((entry, index) => {
    const key = renames.get(index);
    return key === undefined ? entry : new InlineEntryNode(key, entry.marker.trimStart(), entry.value);
  });
  return new InlineMapNode(renamed, punctuation);
}
