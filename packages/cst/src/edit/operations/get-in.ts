import { isBlockCollection, isCollection, membersOf, unwrap, valueAt } from "../../tree/access.ts";
import type { DocumentNode } from "../../tree/nodes.ts";
import type { MemberLineNode, Path, TriviaNode, ValueNode } from "../../tree/types.ts";
import { noteClosingComments } from "../../write/node-data.ts";
import { checkDocument } from "../path/change-document.ts";
import { ABSENT, checkPath, indexOf } from "../path/lookup.ts";
import { endOfClosing } from "../comments/ownership.ts";

/** What a path leads to. */
export interface Found {
  readonly value: ValueNode;
  /** Its entry or item, if that has a line of its own. */
  readonly member: MemberLineNode | undefined;
  /** The comments and empty lines that follow it. */
  readonly after: readonly TriviaNode[];
  /** The position of each step of the path in its collection. */
  readonly indexes: readonly number[];
}

/** Follows a path. Throws `duplicate-key` if it is ambiguous. */
export function find(cst: DocumentNode, path: Path): Found | undefined {
  checkDocument(cst);
  checkPath(path);
  if (!cst.value) return undefined;
  let value = unwrap(cst.value);
  let member: MemberLineNode | undefined;
  let after = cst.trailing;
  const indexes: number[] = [];
  for (const depth of path.keys()) {
    if (!isCollection(value)) return undefined;
    const index = indexOf(value, path, depth);
    if (index === ABSENT) return undefined;
    const members = isBlockCollection(value) ? membersOf(value) : [];
    member = members[index];
    after = members[index + 1]?.leading ?? after;
    value = valueAt(value, index);
    indexes.push(index);
  }
  return { value, member, after, indexes };
}

/** True for the member that the file starts with. */
export function isFirstOfFile({ indexes }: Found): boolean {
  return indexes.length === 1 && indexes[0] === 0;
}

/** The node of the value at `path`, or `undefined`. */
export function getIn(cst: DocumentNode, path: Path): ValueNode | undefined {
  const found = find(cst, path);
  if (!found) return undefined;
  const { value, member, after } = found;
  if (isBlockCollection(value) || value.type === "BlockString") {
    noteClosingComments(value, member ? after.slice(0, endOfClosing(after, member.indent)) : after);
  }
  return value;
}

/** True if there is a value at `path`. */
export function hasIn(cst: DocumentNode, path: Path): boolean {
  return find(cst, path) !== undefined;
}
