// Drops complaints that only follow from others, so that each mistake gets one message.
import { offersOf, reachOf, type Rule, type Spot } from "@nice-data/core/internal";
import { bySpot, gistOf, type Complaint } from "./complaint.ts";

/** How far below a condition its keys are looked for. */
const MAX_LEVELS = 4;

/** The complaints that do not merely follow from another one. */
export function prune(complaints: readonly Complaint[]): Complaint[] {
  const certain = bySpot(complaints.filter(({ hangsOn }) => !hangsOn));
  const groups = bySpot(
    complaints.filter(({ hangsOn }) => !hangsOn || !testsMistake(hangsOn.test, hangsOn.spot, certain)),
  );
  const refused = new Set<Spot>();
  const meant = new Map<Spot | undefined, Set<string>>();
  for (const complaint of [...groups.values()].flat()) {
    const { kind, spot } = complaint;
    if (kind === "unknown" || kind === "mismatch") refused.add(spot);
    if (kind === "unknown" && complaint.meant !== undefined)
      meant.set(spot.parent, (meant.get(spot.parent) ?? new Set<string>()).add(complaint.meant));
  }
  return [...groups]
    .filter(([spot]) => !isWithin(spot, refused))
    .flatMap(([spot, group]) => essential(spot, group))
    .filter((complaint) => !isAnsweredBy(complaint, meant.get(complaint.spot)));
}

/** True if a key that a condition looks at is itself missing or wrong, so that its outcome means nothing. */
function testsMistake(
  test: Rule,
  spot: Spot,
  certain: ReadonlyMap<Spot, readonly Complaint[]>,
  levels = MAX_LEVELS,
): boolean {
  const isMissing = (key: string): boolean =>
    !!certain.get(spot)?.some((one) => one.kind === "missing" && one.key === key);
  const isWrong = (key: string, rule: Rule): boolean => {
    const member = spot.members.get(key);
    if (!member) return isMissing(key);
    return (
      !!certain.get(member)?.some(({ kind }) => kind === "mismatch") ||
      testsMistake(rule, member, certain, levels - 1)
    );
  };
  return (
    levels > 0 &&
    reachOf(test).some(
      ({ required, properties }) =>
        required.some(isMissing) || [...properties].some(([key, rule]) => isWrong(key, rule)),
    )
  );
}

function isWithin(spot: Spot, outer: ReadonlySet<Spot>): boolean {
  for (let at = spot.parent; at; at = at.parent) if (outer.has(at)) return true;
  return false;
}

/**
 * True if the complaint asks only for keys in `meant`, which other complaints cover: a mistyped `prot` also
 * explains a missing `port`.
 */
function isAnsweredBy(complaint: Complaint, meant: ReadonlySet<string> | undefined): boolean {
  if (complaint.kind === "missing") return meant?.has(complaint.key) ?? false;
  return (
    complaint.kind === "lacking" && complaint.groups.some((keys) => keys.every((key) => meant?.has(key)))
  );
}

/** Of the complaints about one value, those that tell of different mistakes. */
function essential(spot: Spot, group: readonly Complaint[]): Complaint[] {
  const unknown = group.filter((one) => one.kind === "unknown");
  if (unknown.length > 0) return [unknown.find(({ meant }) => meant !== undefined) ?? unknown[0]!];
  const aboutKey = group.filter(({ kind }) => kind === "key").slice(0, 1);
  const aboutValue = group.filter(({ kind }) => kind !== "key");
  const mismatches = group.filter((one) => one.kind === "mismatch");
  // A mismatch that lists `enum` or `const` values is preferred, because it helps more than one that names
  // only a type.
  const mismatch =
    mismatches.find(({ rules }) => rules.flatMap(offersOf).some(({ member }) => member)) ?? mismatches[0];
  if (mismatch || !spot.type) return [...aboutKey, ...(mismatch ? [mismatch] : aboutValue.slice(0, 1))];
  const distinct = new Map(aboutValue.toReversed().map((one) => [gistOf(one), one]));
  const missing = new Set(aboutValue.flatMap((one) => (one.kind === "missing" ? one.key : [])));
  return [
    ...aboutKey,
    ...aboutValue.filter(
      (one) => distinct.get(gistOf(one)) === one && (one.kind === "missing" || !isAnsweredBy(one, missing)),
    ),
  ];
}
