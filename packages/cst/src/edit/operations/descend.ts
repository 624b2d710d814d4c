import { NiceError } from "../../errors.ts";
import { isCollection, unwrap } from "../../tree/access.ts";
import type { DocumentNode } from "../../tree/nodes.ts";
import type { CollectionNode, Path } from "../../tree/types.ts";
import type { Site } from "../../write/site.ts";
import { changeDocument, type Change, type Target } from "../path/change-document.ts";
import { ABSENT, checkPath, indexOf } from "../path/lookup.ts";
import { editMembers } from "../rearrange/edit-members.ts";

/** What to do where a path leaves the document: `path[depth]` is not in `target`. */
export type WhenAbsent = (target: Target, site: Site, depth: number) => Target | undefined;

/** Rewrites a collection, given the index of the member that a path names. */
export type MemberChange = (
  target: Target,
  site: Site,
  collection: CollectionNode,
  index: number,
) => Target | undefined;

/** The collection that `target` is, if it is one. */
export function collectionAt({ value }: Target): CollectionNode | undefined {
  const node = value && unwrap(value);
  return node && isCollection(node) ? node : undefined;
}

/** Applies `change` to the collection that holds the member at `path`, which is not empty. */
export function changeMember(
  cst: DocumentNode,
  path: Path,
  change: MemberChange,
  whenAbsent: WhenAbsent,
): DocumentNode {
  const from =
    (depth: number): Change =>
    (target, site) => {
      const collection = collectionAt(target);
      const index = collection ? indexOf(collection, path, depth) : ABSENT;
      if (index === ABSENT) return whenAbsent(target, site, depth);
      if (depth === path.length - 1) return change(target, site, collection!, index);
      return editMembers(target, site, [[index, from(depth + 1)]]);
    };
  return changeDocument(cst, from(0));
}

/** Applies `change` to the value at `path`. */
export function changeValue(
  cst: DocumentNode,
  path: Path,
  change: Change,
  whenAbsent: WhenAbsent,
): DocumentNode {
  if (path.length === 0) return changeDocument(cst, change);
  return changeMember(
    cst,
    path,
    (target, site, _, index) => editMembers(target, site, [[index, change]]),
    whenAbsent,
  );
}

/** For an edit that needs `path` to exist. */
export function mustExist(path: Path): WhenAbsent {
  return (_target, _site, depth) => {
    throw nothingAt(path.slice(0, depth + 1));
  };
}

/** The error for a path that an edit needs, and that is not there. */
export function nothingAt(path: Path): NiceError {
  const reason = "There is nothing here. Check the path, or create the value with `setIn`.";
  return new NiceError("invalid-path", reason, { path });
}

/** Throws unless `path` names an entry or item, which the root is not. */
export function checkMemberPath(path: Path, action: string): void {
  checkPath(path);
  if (path.length === 0)
    throw new NiceError(
      "invalid-path",
      `The root cannot be ${action}. Give a path to an entry or item, or replace it with \`setIn\`.`,
      { path },
    );
}
