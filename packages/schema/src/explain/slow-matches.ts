import {
  isLeaf,
  reachOf,
  showPattern,
  type Datum,
  type Problem,
  type Rule,
  type Spot,
} from "@nice-data/core/internal";
import type { SlowMatch } from "../session/match-watch.ts";
import { quote } from "./allowed.ts";

/** A problem for each match that was given up, at the first value or key that it could have been about. */
export function slowMatchProblems(root: Datum, rule: Rule, matches: readonly SlowMatch[]): Problem[] {
  return matches.map((match) => {
    const { keyword, source, text } = match;
    const name = keyword === "pattern" ? showPattern(source) : quote(source);
    const value = findValue(root, [rule], match);
    const spot = value ?? findKey(root.spot, text) ?? root.spot;
    const isAboutKey = !value && spot.step === text;
    const remedy =
      keyword === "pattern"
        ? "Correct it, or rewrite the pattern without a repeat inside a repeat."
        : "Correct it.";
    return {
      path: spot.path,
      expected: `The ${keyword} ${name} takes too long to check`,
      sentence: `The ${keyword} ${name} takes too long on this ${isAboutKey ? "key" : "value"}, which most likely does not match. ${remedy}`,
      isAboutKey,
    };
  });
}

function findValue(datum: Datum, rules: readonly Rule[], match: SlowMatch): Spot | undefined {
  if (isLeaf(datum)) {
    const isAsked = (): boolean =>
      rules.flatMap(reachOf).some(({ keywords }) => keywords[match.keyword] === match.source);
    return datum.spot.text === match.text && isAsked() ? datum.spot : undefined;
  }
  for (const [step, member] of datum.members) {
    const demand = datum.plan?.demandAt(step);
    const found = demand && findValue(member, [...demand.rules, ...demand.hints], match);
    if (found) return found;
  }
  return undefined;
}

function findKey(spot: Spot, key: string): Spot | undefined {
  if (spot.step === key) return spot;
  for (const member of spot.members.values()) {
    const found = findKey(member, key);
    if (found) return found;
  }
  return undefined;
}
