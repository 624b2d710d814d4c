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

/** Adds a problem for each match that was given up, in the place of the others about that value or key. */
export function withSlowMatches(
  problems: Problem[],
  root: Datum,
  rule: Rule,
  matches: readonly SlowMatch[],
): Problem[] {
  if (matches.length === 0) return problems;
  const slow = slowMatchProblems(root, rule, matches);
  const paths = new Set(
    slow.flatMap(({ path }) => (path.length > 0 || isLeaf(root) ? JSON.stringify(path) : [])),
  );
  return [...problems.filter(({ path }) => !paths.has(JSON.stringify(path))), ...slow];
}

/** Each stands at the first value or key that its match could have been about. */
function slowMatchProblems(root: Datum, rule: Rule, matches: readonly SlowMatch[]): Problem[] {
  return matches.map((match) => {
    const { keyword, source, text } = match;
    const name = keyword === "pattern" ? showPattern(source) : quote(source);
    const value = findValue(root, [rule], match);
    const key = value ? undefined : findSpot(root.spot, ({ step }) => step === text);
    // The reading leaves out the test of a condition that does not hold.
    const spot =
      value ?? key ?? findSpot(root.spot, (other) => !other.type && other.text === text) ?? root.spot;
    const isAboutKey = key !== undefined;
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

function findSpot(spot: Spot, isWanted: (spot: Spot) => boolean): Spot | undefined {
  if (isWanted(spot)) return spot;
  for (const member of spot.members.values()) {
    const found = findSpot(member, isWanted);
    if (found) return found;
  }
  return undefined;
}
