// Decides which tables get a `[header]`. In TOML, every key after a header belongs to that section, and we
// keep keys in their order. So only the tables at the end of a map can become sections.
import {
  holdsComments,
  isCollection,
  isEmpty,
  type Collection,
  type ModelMember,
  type Value,
} from "../model.ts";

/** True for a collection that was written in brackets and holds no comments, which would not fit on one line. */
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
function afterInlineTables(members: readonly ModelMember[], from: number): number {
  const end = members.findLastIndex((member) => !wantsSection(member) && !isEmpty(member.value)) + 1;
  const isFlat = (member: ModelMember): boolean =>
    member.value.kind === "map" ? !member.value.members.some(wantsSection) : !wantsSection(member);
  return end > from && members.slice(from, end).every(isFlat) ? end : from;
}

function canBeSection({ value }: ModelMember): boolean {
  if (value.kind === "map") return value.members.length > 0 || value.layout !== undefined;
  return value.kind === "list" && !isEmpty(value) && value.members.every((item) => item.value.kind === "map");
}

function wantsSection(member: ModelMember): boolean {
  const { value } = member;
  if (!isCollection(value) || !canBeSection(member) || value.layout === "dotted") return false;
  return value.kind === "map" ? !staysInline(value) : !value.members.every((item) => staysInline(item.value));
}
