// A collection that fits no member of a union is told only what is wrong by the member that was meant.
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
export interface Attempt {
  readonly member: Rule;
  readonly complaints: readonly Complaint[];
}

type Indexed = Attempt & { readonly at: ReadonlyMap<Spot, readonly Complaint[]> };

/** The complaints that stand for a whole union. */
export function settleUnion(spot: Spot, all: readonly Attempt[]): readonly Complaint[] {
  if (all.length === 1) return all[0]!.complaints;
  if (all.some(({ complaints }) => complaints.length === 0)) return [];
  const attempts = all.map((attempt) => ({ ...attempt, at: bySpot(attempt.complaints) }));
  const tags = acceptedTags(spot, attempts);
  const tagged = least(attempts, ({ at }) => tags.filter((tag) => at.has(tag)).length);
  const contenders = least(tagged, (attempt) => -familiarity(spot, attempt));
  const chosen = contenders.length === 1 ? contenders[0]!.complaints : compromise(spot, contenders);
  // A tag that no member has is told the tags of all.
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

/** The scalars that one of the members lists by name. */
function acceptedTags(spot: Spot, attempts: readonly Indexed[]): Spot[] {
  return [...spot.members.values()].filter(
    (child) =>
      !child.type &&
      attempts.some(({ member, at }) => !at.has(child) && rulesAt(member, child.step!).some(isEnumerated)),
  );
}

/** How many of the keys that are written a member knows. One that it names counts double. */
function familiarity(spot: Spot, { member, at }: Indexed): number {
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

function twinOf(complaint: Complaint, { at }: Indexed): Complaint | undefined {
  return at.get(complaint.spot)?.find((other) => gistOf(other) === gistOf(complaint));
}

/** A complaint, with what the other attempts would allow in the same place. */
function merged(complaint: Complaint, attempts: readonly Indexed[]): Complaint {
  if (!("rules" in complaint)) return complaint;
  const twins = attempts.map((attempt) => twinOf(complaint, attempt));
  return {
    ...complaint,
    rules: [...new Set(twins.flatMap((twin) => (twin && "rules" in twin ? twin.rules : [])))],
  };
}

/** For members that are equally likely: what all of them object to, and then the shortest way to any. */
function compromise(spot: Spot, contenders: readonly Indexed[]): readonly Complaint[] {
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
