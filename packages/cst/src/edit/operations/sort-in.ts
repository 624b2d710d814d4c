import { isCollection, isMap, sizeOf, textOf, valueAt } from "../../tree/access.ts";
import type { DocumentNode } from "../../tree/nodes.ts";
import type { CollectionNode, Path, ValueNode } from "../../tree/types.ts";
import type { Change } from "../path/change-document.ts";
import { changeValue, collectionAt, mustExist } from "./descend.ts";
import { checkPath } from "../path/lookup.ts";
import { editMembers } from "../rearrange/edit-members.ts";

/**
 * Orders two members, as for `Array.prototype.sort`. `a` and `b` are a map's keys, or the
 * text of a list's items (empty for a collection). Their values' nodes come after them.
 */
export type Compare = (a: string, b: string, aValue: ValueNode, bValue: ValueNode) => number;

const byCodeUnits: Compare = (a, b) => (a < b ? -1 : a > b ? 1 : 0);

/** Gives a new tree with the map or list at `path` in order, comments moving with their entries. The sort is stable. */
export function sortIn(cst: DocumentNode, path: Path, compare?: Compare): DocumentNode {
  checkPath(path);
  const sort: Change = (target, site) => {
    const collection = collectionAt(target);
    if (!collection)
      throw site.error("invalid-path", "Only a map or a list can be sorted. Give the path of one.");
    const members = Array.from({ length: sizeOf(collection) }, (_, index) => ({
      index,
      name: nameAt(collection, index),
      value: valueAt(collection, index),
    }));
    if (!compare && !isMap(collection) && members.some(({ value }) => isCollection(value))) {
      throw site.error(
        "invalid-option",
        "This list holds collections, which have no order of their own. Pass a `compare` function.",
      );
    }
    members.sort((a, b) => (compare ?? byCodeUnits)(a.name, b.name, a.value, b.value));
    return editMembers(target, site, [], {
      from: 0,
      to: members.length,
      order: members.map(({ index }) => index),
    });
  };
  return changeValue(cst, path, sort, mustExist(path));
}

function nameAt(collection: CollectionNode, index: number): string {
  if (isMap(collection)) return collection.entries[index]!.key;
  const value = valueAt(collection, index);
  return value.type === "Scalar" ? value.text : isCollection(value) ? "" : textOf(value);
}
