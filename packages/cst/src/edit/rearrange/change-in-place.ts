// Changes the values of a collection's members, leaving the members where they are.
import { lineEnding } from "../../spelling/mend.ts";
import {
  followsMarker,
  inlineMembersOf,
  isBlock,
  isEmptyScalar,
  membersOf,
  stepAt,
  valueAt,
} from "../../tree/access.ts";
import { blockOf, inlineLike, withContent, withLeading } from "../../tree/build.ts";
import { InlineEntryNode, NO_TRIVIA } from "../../tree/nodes.ts";
import type {
  BlockCollectionNode,
  ContentNode,
  InlineCollectionNode,
  InlineMember,
  InlineValueNode,
  MemberLineNode,
} from "../../tree/types.ts";
import { paddingOf, punctuate } from "../../write/brackets.ts";
import type { Site } from "../../write/site.ts";
import type { Passage } from "../../write/value.ts";
import { columnNear, inColumn } from "../layout/neighbours.ts";
import type { Change } from "../path/change-document.ts";
import { shareKeyIndex } from "../path/lookup.ts";

/** A change to the value of the member at an index. */
export type Update = readonly [index: number, change: Change];

/** Applies `updates` to a block. */
export function changeInLines(
  target: Passage<BlockCollectionNode>,
  site: Site,
  updates: readonly Update[],
): Passage<BlockCollectionNode> {
  const original = membersOf(target.value);
  let copy: MemberLineNode[] | undefined;
  let { after } = target;
  for (const [index, change] of updates) {
    const member = (copy ?? original)[index]!;
    const next = (copy ?? original)[index + 1];
    const child = { value: member.value, after: next?.leading ?? after };
    const result = change(child, site.inBlock(stepAt(target.value, index), member.indent))!;
    if (result === child) continue;
    copy ??= original.slice();
    const changed = withValue(member, result.value!);
    copy[index] = followsMarker(member.value) ? changed : inColumn(changed, columnNear(original, index));
    if (next) copy[index + 1] = withLeading(next, result.after);
    else after = result.after;
  }
  if (!copy) return target;
  const value = blockOf(copy) as BlockCollectionNode;
  shareKeyIndex(target.value, value);
  return { value, after };
}

/** The member with another value, in the old one's column. */
function withValue(member: MemberLineNode, value: ContentNode): MemberLineNode {
  const { marker, end, value: old } = member;
  if (isBlock(old) && isBlock(value)) return withContent(member, marker, value);
  // Trailing whitespace is dropped, because after a string it would be a fault that cannot be repaired.
  if (!followsMarker(value)) return withContent(member, marker.trimEnd(), value, lineEnding(end));
  return withContent(member, followsMarker(old) ? marker : `${marker} `, value, lineEnding(end));
}

/** Applies `updates` inside brackets, or gives nothing if those cannot hold a result. */
export function changeInBrackets(
  collection: InlineCollectionNode,
  site: Site,
  updates: readonly Update[],
): InlineCollectionNode | undefined {
  const original = inlineMembersOf(collection);
  let copy: InlineMember[] | undefined;
  let filledEmptyItem = false;
  for (const [index, change] of updates) {
    const member = original[index]!;
    const child = { value: valueAt(collection, index), after: NO_TRIVIA };
    const result = change(child, site.inBrackets(stepAt(collection, index)));
    if (!result) return undefined;
    if (result === child) continue;
    const value = result.value as InlineValueNode;
    copy ??= original.slice();
    copy[index] =
      member.type === "InlineEntry"
        ? new InlineEntryNode(
            member.key,
            isEmptyScalar(member.value) ? `${member.marker} ` : member.marker,
            value,
          )
        : value;
    filledEmptyItem ||= isEmptyScalar(member);
  }
  if (!copy) return collection;
  const punctuation = filledEmptyItem
    ? punctuate(false, copy, paddingOf(collection) ?? site.style.padding)
    : collection.punctuation;
  const edited = inlineLike(collection, copy, punctuation);
  shareKeyIndex(collection, edited);
  return edited;
}
