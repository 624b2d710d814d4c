import { NiceError } from "../../errors.ts";
import { canBeInlineKey } from "../../spelling/writable.ts";
import { isMap } from "../../tree/access.ts";
import {
  BlockMapNode,
  EntryNode,
  InlineEntryNode,
  InlineMapNode,
  type DocumentNode,
} from "../../tree/nodes.ts";
import type { Path } from "../../tree/types.ts";
import { checkKey } from "../../write/to-data.ts";
import { asBlock, checkOpened, withInline } from "../rearrange/open-brackets.ts";
import { changeMember, checkMemberPath, mustExist, type MemberChange } from "../path/descend.ts";
import { ABSENT, checkPath, indexOf } from "../path/lookup.ts";

/** Gives a new tree in which the entry at `path` has another key, and keeps its place, value and comments. */
export function renameIn(cst: DocumentNode, path: Path, key: string | number): DocumentNode {
  checkMemberPath(path, "renamed");
  const newPath = path.with(-1, key);
  checkPath(newPath);
  const name = String(key);
  const rename: MemberChange = (target, site, collection, index) => {
    if (!isMap(collection))
      throw new NiceError("invalid-path", "A list item has no key to rename. Give the path of a map entry.", {
        path,
      });
    const holder = indexOf(collection, newPath, path.length - 1);
    if (holder === index) return target;
    if (holder !== ABSENT)
      throw new NiceError(
        "duplicate-key",
        "The map already has this key. Delete that entry first, or choose another key.",
        { path: newPath },
      );
    checkKey(name, newPath);
    if (collection.type === "InlineMap" && canBeInlineKey(name))
      return withInline(target, renameInBrackets(collection, index, name), site);
    if (site.inline) return undefined;
    const value = renameInBlock(asBlock(target, site).value as BlockMapNode, index, name);
    checkOpened(value, site);
    return { value, after: target.after };
  };
  return changeMember(cst, path, rename, mustExist(path));
}

function renameInBlock({ entries }: BlockMapNode, index: number, key: string): BlockMapNode {
  const { leading, indent, key: oldKey, marker, value, end } = entries[index]!;
  const colon = marker.trimStart();
  // A value that is aligned with others stays in its column.
  const aligned = /^: {2,}$/.test(colon)
    ? ":".padEnd(Math.max(2, oldKey.length + marker.length - key.length))
    : colon;
  return new BlockMapNode(entries.with(index, new EntryNode(leading, indent, key, aligned, value, end)));
}

function renameInBrackets(
  { entries, punctuation }: InlineMapNode,
  index: number,
  key: string,
): InlineMapNode {
  const { marker, value } = entries[index]!;
  return new InlineMapNode(
    entries.with(index, new InlineEntryNode(key, marker.trimStart(), value)),
    punctuation,
  );
}
