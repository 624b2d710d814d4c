// Finds the deprecated keys that a document uses.
import {
  memberRules,
  partsOf,
  perRule,
  possiblePartsOf,
  type Problem,
  type Rule,
  type Spot,
} from "@nice-data/core/internal";
import type { Path } from "@nice-data/cst";
import { brief } from "@nice-data/cst/internal";
import type { Notes } from "./info.ts";
import { isDeprecated, notesOf } from "./notes.ts";

/** An editor asks after every keystroke, and nobody reads more than this. */
const MAX_DEPRECATIONS = 1000;

/** A problem for each deprecated key. `describe` is slow, and is only asked where a union or a condition decides. */
export function deprecationsIn(
  root: Spot,
  rule: Rule,
  describe: (path: Path) => Notes | undefined,
): Problem[] {
  const found: Problem[] = [];
  const visit = (spot: Spot, certain: readonly Rule[], possible: readonly Rule[]): void => {
    if (!spot.type || !possible.some(leadsToDeprecation)) return;
    const [parts, possibleParts] = [certain.flatMap(partsOf), possible.flatMap(possiblePartsOf)];
    for (const [step, member] of spot.members) {
      if (found.length >= MAX_DEPRECATIONS) return;
      const mayApply = possibleParts.flatMap((part) => memberRules(part, step));
      if (!mayApply.some(leadsToDeprecation)) continue;
      const applies = parts.flatMap((part) => memberRules(part, step));
      if (typeof step === "string" && mayApply.some(isDeprecated)) {
        const reason = applies.find(isDeprecated);
        const notes = reason ? notesOf(reason) : describe(member.path);
        if (notes?.deprecated) found.push(problemOf(member.path, brief(step), notes));
      }
      visit(member, applies, [...new Set(mayApply)]);
    }
  };
  visit(root, [rule], [rule]);
  return found;
}

function problemOf(path: Path, key: string, { deprecationMessage }: Notes): Problem {
  const sentence = deprecationMessage || `The key \`${key}\` is deprecated.`;
  return { path, expected: "no deprecated key", found: `\`${key}\``, sentence, isAboutKey: true };
}

/** True if the rule, or the rule of anything inside its value, is deprecated. Most schemas have none. */
const leadsToDeprecation = perRule((rule): boolean => {
  const reached = new Set(possiblePartsOf(rule));
  for (const part of reached) {
    if (isDeprecated(part)) return true;
    const { properties, patterns, otherKeys, tuple, otherItems } = part;
    const below = [
      ...properties.values(),
      ...patterns.map((one) => one.rule),
      ...tuple,
      otherKeys,
      otherItems,
    ];
    for (const member of below) if (member) for (const next of possiblePartsOf(member)) reached.add(next);
  }
  return false;
});
