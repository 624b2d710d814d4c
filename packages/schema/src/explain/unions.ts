// When a collection fits no member of a union, this guesses which member was meant, and reports only that
// member's complaints. A "tag" is a scalar that selects a member by `enum` or `const`, as in `kind:
// circle`.
import {
  acceptsNothing,
  declaredKeysOf,
  memberRules,
  offersOf,
  partsOf,
  type Rule,
  type Spot,
  type Step,
} from "@nice-data/core/internal";
import { bySpot, gistOf, type Complaint } from "./complaint.ts";

/** A member of a union, and why the value does not fit it. */
export interface MemberAttempt {
  readonly member: Rule;
  readonly complaints: readonly Complaint[];
}

type IndexedAttempt = MemberAttempt & { readonly at: ReadonlyMap<Spot, readonly Complaint[]> };

/** The complaints that stand for a whole union. */
export function settleUnion(spot: Spot, all: readonly MemberAttempt[]): readonly Complaint[] {
  if (all.length === 1) return all[0]!.complaints;
  if (all.some(({ complaints }) => complaints.length === 0)) return [];
  const attempts = all.map((attempt) => ({ ...attempt, at: bySpot(attempt.complaints) }));
  const tags = acceptedTags(spot, attempts);
  const tagged = least(attempts, ({ at }) => tags.filter((tag) => at.has(tag)).length);
  const contenders = least(tagged, (attempt) => -familiarity(spot, attempt));
  const chosen = contenders.length === 1 ? contenders[0]!.complaints : compromise(spot, contenders);
  // If no member accepts a tag's value, the complaint lists the values that the remaining members accept.
  return chosen.map((one) => (one.kind === "mismatch" && isTag(one, spot) ? merged(one, tagged) : one));
}

function least<Item>(items: readonly Item[], score: (item: Item) => number): Item[] {
  const scores = items.map(score);
  const lowest = scores.reduce((a, b) => Math.min(a, b));
  return items.filter((_, index) => scores[index] === lowest);
}

function isEnumerated(rule: Rule): boolean {
  return !acceptsNothing(rule) && offersOf(rule).every(({ member }) => member);
}

function isTag(complaint: Complaint, map: Spot): boolean {
  const isOwn = complaint.kind === "mismatch" ? complaint.spot.parent === map : complaint.spot === map;
  return isOwn && "rules" in complaint && complaint.rules.some(isEnumerated);
}

function rulesAt(member: Rule, step: Step): Rule[] {
  return partsOf(member).flatMap((part) => memberRules(part, step));
}

/** The collection's scalars that some member of the union accepts by `enum` or `const`. */
function acceptedTags(spot: Spot, attempts: readonly IndexedAttempt[]): Spot[] {
  return [...spot.members.values()].filter(
    (child) =>
      !child.type &&
      attempts.some(({ member, at }) => !at.has(child) && rulesAt(member, child.step!).some(isEnumerated)),
  );
}

/**
 * Scores how well a union member knows the written keys: 2 for a key that it declares or requires, 1 for a
 * likely typo or a key that it otherwise accepts.
 */
function familiarity(spot: Spot, { member, at }: IndexedAttempt): number {
  const required = new Set<Step>(partsOf(member).flatMap((part) => part.required));
  let score = 0;
  for (const [step, child] of spot.members) {
    const own = at.get(child) ?? [];
    const isMisspelled = own.some((one) => one.kind === "unknown" && one.meant !== undefined);
    if (required.has(step) || declaredKeysOf(member).has(step as string)) score += 2;
    else if (isMisspelled || (own.length === 0 && rulesAt(member, step).length > 0)) score += 1;
  }
  return score;
}

function twinOf(complaint: Complaint, { at }: IndexedAttempt): Complaint | undefined {
  return at.get(complaint.spot)?.find((other) => gistOf(other) === gistOf(complaint));
}

/** A complaint, with what the other attempts would allow in the same place. */
function merged(complaint: Complaint, attempts: readonly IndexedAttempt[]): Complaint {
  if (!("rules" in complaint)) return complaint;
  const twins = attempts.map((attempt) => twinOf(complaint, attempt));
  return {
    ...complaint,
    rules: [...new Set(twins.flatMap((twin) => (twin && "rules" in twin ? twin.rules : [])))],
  };
}

/**
 * When several members are equally likely, reports the complaints that they share, and then the fewest
 * others that would satisfy one of them.
 */
function compromise(spot: Spot, contenders: readonly IndexedAttempt[]): readonly Complaint[] {
  const isShared = (complaint: Complaint): boolean => contenders.every((other) => twinOf(complaint, other));
  const shared = contenders[0]!.complaints.filter(isShared).map((one) => merged(one, contenders));
  const rests = contenders.map(({ complaints }) => complaints.filter((one) => !isShared(one)));
  if (shared.some((one) => isTag(one, spot)) || rests.some((rest) => rest.length === 0)) return shared;
  const groups = rests.flatMap((rest) => keyGroups(rest, spot));
  const shortest = least(rests, (rest) => rest.length)[0]!;
  if (groups.length < 2 || keyGroups(shortest, spot).length === 0) return [...shared, ...shortest];
  return [...shared, { kind: "lacking", spot, groups }];
}

/** The ways to answer all these complaints by adding keys, if there are any. */
function keyGroups(complaints: readonly Complaint[], spot: Spot): readonly (readonly string[])[] {
  const [first] = complaints;
  if (complaints.length === 1 && first?.kind === "lacking" && first.spot === spot) return first.groups;
  const keys = complaints.flatMap((one) => (one.kind === "missing" && one.spot === spot ? one.key : []));
  return keys.length === complaints.length ? [keys] : [];
}
