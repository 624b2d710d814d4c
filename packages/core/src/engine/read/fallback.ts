// A scalar must not escape a check by being read as text. If a schema allows a number up to 100 or any
// text, through `type: [number, string]`, then `99999` is a number that is too large.
import type { Leaf } from "../data/datum.ts";
import { admits } from "../rules/offers.ts";
import { partsOf } from "../rules/reach.ts";
import type { Rule } from "../rules/rule.ts";
import type { Fault } from "../validate/fault.ts";
import { faultsOf, fits } from "../validate/validate.ts";

/**
 * True if a scalar whose `typed` reading does not fit the rule may be `text` instead: the rule has
 * no place for that type, or asks for this very text, or has a union member that does either.
 */
export function mayFallBack(rule: Rule, typed: Leaf, text: Leaf, isAskedFor = false): boolean {
  if (!admits(rule, typed.type)) return true;
  const isWanted = isAskedFor || asksFor(rule, text);
  const givesWay = (inner: Rule): boolean =>
    fits(text, inner) && !fits(typed, inner) && mayFallBack(inner, typed, text, isWanted);
  const isExcused = (fault: Fault): boolean => {
    if (fault.kind === "part") return givesWay(fault.rule);
    if (fault.kind === "branch")
      return fits(text, fault.test) === fits(typed, fault.test) && givesWay(fault.rule);
    if (fault.kind === "union") return fault.union.members.some(givesWay);
    return isWanted;
  };
  return faultsOf(typed, rule).every(isExcused);
}

/** True if a `pattern`, an `enum` or a `const` of the rule takes this very text. */
function asksFor(rule: Rule, text: Leaf): boolean {
  return partsOf(rule).some(
    (part) => (part.values ?? part.keywords.pattern) !== undefined && fits(text, part),
  );
}
