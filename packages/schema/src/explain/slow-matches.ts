import { showPattern, type Problem, type Spot } from "@nice-data/core/internal";
import type { SlowMatch } from "../session/match-watch.ts";
import { quote } from "./allowed.ts";

/** A problem for each match that was given up, at the first key or value with its text. */
export function slowMatchProblems(root: Spot, matches: readonly SlowMatch[]): Problem[] {
  return matches.map(({ keyword, source, text }) => {
    const name = keyword === "pattern" ? showPattern(source) : quote(source);
    const spot = find(root, text) ?? root;
    const isAboutKey = spot.step === text;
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

function find(spot: Spot, text: string): Spot | undefined {
  if (spot.step === text || (!spot.type && spot.text === text)) return spot;
  for (const member of spot.members.values()) {
    const found = find(member, text);
    if (found) return found;
  }
  return undefined;
}
