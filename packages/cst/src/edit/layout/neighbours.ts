// The layout that a block's members have in common, for a new member to join.
import { followsMarker, isBlock, isBlockCollection, membersOf } from "../../tree/access.ts";
import { blockOf, withContent } from "../../tree/build.ts";
import type { ContentNode, MemberLineNode } from "../../tree/types.ts";

/** How many members on each side are looked at, so that an edit does not cost more in a long block. */
const REACH = 16;

function followsEmptyLine({ leading }: MemberLineNode): boolean {
  return leading.some(({ type }) => type === "EmptyLine");
}

function isPadded({ marker }: MemberLineNode): boolean {
  return /^[:-] {2,}$/.test(marker);
}

function headWidth(member: MemberLineNode): number {
  return member.type === "Entry" ? member.key.length + ":".length : "-".length;
}

function columnOf(member: MemberLineNode): number {
  return (member.type === "Entry" ? member.key.length : 0) + member.marker.length;
}

/** The column in which the values near the member at `index` are aligned, if they are. */
export function columnNear(
  members: readonly MemberLineNode[],
  index: number,
  isLeaving: (index: number) => boolean = () => false,
): number | undefined {
  const [first, last] = [Math.max(0, index - REACH), Math.min(members.length - 1, index + REACH)];
  let [start, end] = [index, index + 1];
  while (start > first && !followsEmptyLine(members[start]!)) start--;
  while (end <= last && !followsEmptyLine(members[end]!)) end++;
  const withValues = (from: number, to: number): MemberLineNode[] =>
    // A line without padding may be in the column by chance, so it counts only if it stays.
    members
      .slice(from, to)
      .filter((member, at) => followsMarker(member.value) && (isPadded(member) || !isLeaving(from + at)));
  // Each paragraph may have a column of its own.
  const paragraph = withValues(start, end);
  return sharedColumn(paragraph.length > 1 ? paragraph : withValues(first, last + 1));
}

function sharedColumn(members: readonly MemberLineNode[]): number | undefined {
  const padded = members.find(isPadded);
  if (!padded) return undefined;
  const column = columnOf(padded);
  const inColumn = members.filter((member) => columnOf(member) === column).length;
  // A key that is too long for the column does not break it.
  const isAligned = members.every((member) => columnOf(member) === Math.max(column, headWidth(member) + 1));
  return isAligned && inColumn > 1 ? column : undefined;
}

/** The member with its value in `column`, as far as its key allows. */
export function inColumn(member: MemberLineNode, column: number | undefined): MemberLineNode {
  if (column === undefined || !followsMarker(member.value)) return member;
  const padding = " ".repeat(Math.max(1, column - headWidth(member)));
  return withContent(member, member.marker.trim() + padding, member.value);
}

/** A new block, aligned as its neighbour's block is. */
export function alignedLike(value: ContentNode, neighbour: ContentNode): ContentNode {
  if (!isBlockCollection(value) || value.type !== neighbour.type) return value;
  const column = columnNear(membersOf(neighbour), 0);
  return column === undefined ? value : blockOf(membersOf(value).map((member) => inColumn(member, column)));
}

/** True if empty lines part the members near `index`, and should part `fresh` from them. */
export function isSpacedNear(
  members: readonly MemberLineNode[],
  index: number,
  fresh: MemberLineNode,
): boolean {
  const near = members.slice(Math.max(0, index - REACH), index + REACH);
  if (near.length < 2 || !near.slice(1).every(followsEmptyLine)) return false;
  // Between entries of one line, an empty line starts a group rather than parting each from the next.
  return fresh.type === "Item" || [fresh, ...near].every(({ value }) => isBlock(value));
}
