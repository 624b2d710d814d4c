import type { DocumentNode } from "../../tree/nodes.ts";
import type { Path } from "../../tree/types.ts";
import { changeMember, checkMemberPath } from "./descend.ts";
import { editMembers } from "../rearrange/edit-members.ts";

/** Gives a new tree without the entry or item at `path` and its own comments. Deleting what is absent changes nothing. */
export function deleteIn(cst: DocumentNode, path: Path): DocumentNode {
  checkMemberPath(path, "deleted");
  return changeMember(
    cst,
    path,
    (target, site, _, index) => editMembers(target, site, [], { from: index, to: index + 1, order: [] }),
    (target) => target,
  );
}
