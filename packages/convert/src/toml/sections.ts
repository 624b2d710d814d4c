// Which tables get a header. Nothing can follow a header's section but other
// sections, and keys keep their order, so only the tables at the end can.
import { holdsComments, isCollection, isEmpty, type Collection, type Member, type Value } from "../model.ts";

/** True for what its author wrote in brackets, unless it has comments, for which one line has no place. */
export function staysInline(value: Value): boolean {
  return isCollection(value) && value.layout === "inline" && !holdsComments(value);
}

/** The index from which the members of a table are sections. */
export function firstSectionOf({ members }: Collection, isRoot: boolean): number {
  const earliest = members.findLastIndex((member) => !canBeSection(member)) + 1;
  const from = isRoot ? earliest : afterInlineTables(members, earliest);
  const first = members.findIndex((member, at) => at >= from && wantsSection(member));
  if (first < 0) return members.length;
  // Nice and YAML write an empty section as `{}`. Among other sections, it is one again.
  let start = first;
  while (start > from && isEmpty(members[start - 1]!.value)) start--;
  return isRoot || start === 0 ? start : first;
}

/** In a table such as `[dependencies]`, inline tables stay inline, and flat tables among them take dotted keys. */
function afterInlineTables(members: readonly Member[], from: number): number {
  const end = members.findLastIndex((member) => !wantsSection(member) && !isEmpty(member.value)) + 1;
  const isFlat = (member: Member): boolean =>
    member.value.kind === "map" ? !member.value.members.some(wantsSection) : !wantsSection(member);
  return end > from && members.slice(from, end).every(isFlat) ? end : from;
}

function canBeSection({ value }: Member): boolean {
  if (value.kind === "map") return value.members.length > 0 || value.layout !== undefined;
  return value.kind === "list" && !isEmpty(value) && value.members.every((item) => item.value.kind === "map");
}

function wantsSection(member: Member): boolean {
  const { value } = member;
  if (!isCollection(value) || !canBeSection(member) || value.layout === "dotted") return false;
  return value.kind === "map" ? !staysInline(value) : !value.members.every((item) => staysInline(item.value));
}
