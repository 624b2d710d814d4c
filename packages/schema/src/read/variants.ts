// Some keywords are met by a scalar *not* being something, which no choice of a branch can direct.
import { reachOf } from "../rules/reach.ts";
import { perRule, type Rule } from "../rules/rule.ts";
import { fits } from "../validate/validate.ts";
import { collectionOf, isLeaf, type Collection, type Datum } from "./datum.ts";

const MAX_VARIANTS = 8;
/** Going all the way down at every level would take quadratic time. */
const MAX_LEVELS = 3;

const canBeMetByVariant = perRule((rule) =>
  reachOf(rule).some(
    ({ not, condition, contains, unions, keywords }) =>
      not ??
      condition ??
      contains ??
      (keywords.uniqueItems === true || unions.some(({ isExclusive }) => isExclusive)),
  ),
);

/** `datum` if it fits all the rules; or else a variant of it that does, with some scalars read their second way. */
export function fittingVariant(datum: Collection, rules: readonly Rule[]): Datum | undefined {
  const fitsAll = (candidate: Datum): boolean => rules.every((rule) => fits(candidate, rule));
  if (fitsAll(datum)) return datum;
  if (!rules.some(canBeMetByVariant)) return undefined;
  const texts = new Set<string>();
  collectAmbiguous(datum, MAX_LEVELS, texts);
  // Scalars that are spelled alike change together, or `[ 1, 1 ]` would pass as unique.
  const choices = [...texts].map((text) => (other: string) => other === text);
  if (texts.size > 1) choices.push(() => true);
  for (const isChosen of choices) {
    const variant = vary(datum, MAX_LEVELS, isChosen);
    if (fitsAll(variant)) return variant;
  }
  return undefined;
}

function collectAmbiguous(datum: Datum, levels: number, texts: Set<string>): void {
  if (texts.size === MAX_VARIANTS) return;
  if (isLeaf(datum)) {
    if (datum.second) texts.add(datum.spot.text);
  } else if (levels > 0)
    for (const member of datum.members.values()) collectAmbiguous(member, levels - 1, texts);
}

function vary(datum: Datum, levels: number, isChosen: (text: string) => boolean): Datum {
  if (isLeaf(datum)) return datum.second && isChosen(datum.spot.text) ? datum.second : datum;
  if (levels === 0) return datum;
  const members = [...datum.members].map(
    ([step, member]) => [step, vary(member, levels - 1, isChosen)] as const,
  );
  const isSame = members.every(([step, member]) => datum.members.get(step) === member);
  return isSame ? datum : collectionOf(datum.spot, new Map(members));
}
