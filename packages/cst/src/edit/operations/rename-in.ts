import { NiceError } from "../../errors.ts";
import { isMap } from "../../tree/access.ts";
import type { DocumentNode } from "../../tree/nodes.ts";
import type { Path } from "../../tree/types.ts";
import { checkKey } from "../../write/to-data.ts";
import { changeMember, checkMemberPath, mustExist, type MemberChange } from "./descend.ts";
import { ABSENT, checkPath, indexOf, takenKey } from "../path/lookup.ts";
import { checkOpened } from "../rearrange/open-brackets.ts";
import { renameKeys } from "../rearrange/rename-keys.ts";

/** Gives a new tree in which the entry at `path` has another key, and keeps its place, value and comments. */
export function renameIn(cst: DocumentNode, path: Path, key: string | number): DocumentNode {
  checkMemberPath(path, "renamed");
  const newPath = path.with(-1, key);
  checkPath(newPath);
  const rename: MemberChange = (target, site, collection, index) => {
    if (!isMap(collection))
      throw new NiceError("invalid-path", "A list item has no key to rename. Give the path of a map entry.", {
        path,
      });
    const holder = indexOf(collection, newPath, path.length - 1);
    if (holder === index) return target;
    if (holder !== ABSENT) throw takenKey(newPath);
    checkKey(String(key), newPath);
    const renamed = renameKeys(target, site, new Map([[index, String(key)]]));
    if (renamed) checkOpened(renamed.value!, site);
    return renamed;
  };
  return changeMember(cst, path, rename, mustExist(path));
}
