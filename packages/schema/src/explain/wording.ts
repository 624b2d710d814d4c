// The words for each fault that stands by itself.
import {
  describeNode,
  fits,
  isLeaf,
  offersOf,
  partsOf,
  possiblePartsOf,
  type Bound,
  type Datum,
  type Rule,
} from "@nice-data/core/internal";
import { count, describeOffers, describeTextKeyword, listAll, quote } from "./allowed.ts";
import type { Words } from "./complaint.ts";

const MAX_NAMED = 4;

/** For a number that is out of bounds. */
export function wordBound({ relation, limit }: Bound): Words {
  return { expected: `The value must be ${relation === "step" ? "a multiple of" : relation} ${limit}` };
}

/** For a count, a length, a pattern or a format. */
export function wordKeyword(datum: Datum, rule: Rule, keyword: string): Words {
  if (isLeaf(datum))
    return {
      expected: `${datum.type === "string" ? "text" : "a number"} ${describeTextKeyword(rule, keyword)}`,
      found: describeNode(datum.spot.node),
    };
  const [whole, part] = datum.type === "array" ? ["a list", "item"] : ["a map", "key"];
  const limit = `at ${keyword.startsWith("min") ? "least" : "most"} ${count(rule.keywords[keyword], part)}`;
  return { expected: `${whole} of ${limit}`, found: count(datum.members.size, part) };
}

/** For a list with too few or too many of what it must contain. */
export function wordContains({ rule, min, max }: NonNullable<Rule["contains"]>, found: number): Words {
  const amount = found < min ? `at least ${count(min, "item")}` : `at most ${count(max, "item")}`;
  return {
    expected: `${amount} that ${(found < min ? min : max) === 1 ? "is" : "are"} ${sketch(rule)}`,
    found: found === 0 ? "none" : String(found),
    showsValue: found > 0,
  };
}

/** What a rule is about, in brief: its keys and their constants, or its types. */
function sketch(rule: Rule): string {
  const parts = partsOf(rule);
  const entries = new Map(parts.flatMap(({ required }) => required).map((key) => [key, quote(key)]));
  for (const [key, member] of parts.flatMap(({ properties }) => [...properties])) {
    const offers = offersOf(member);
    if (offers.length > 0 && offers.every((offer) => offer.member))
      entries.set(key, `${quote(key)} set to ${describeOffers(offers)}`);
  }
  if (entries.size > 0) return `a map with ${[...entries.values()].join(" and ")}`;
  return describeOffers(offersOf(rule), () => true);
}

/** The keys whose mere presence makes a map fit a rule: all the keys of any one group. */
export function forbiddenGroups(map: Datum, rule: Rule): (readonly string[])[] {
  const isAboutPresence = ({ keywords }: Rule): boolean =>
    Object.keys(keywords).every((keyword) =>
      /^(?:required|type|anyOf|oneOf|allOf|title|description|\$.*)$/.test(keyword),
    );
  const parts = possiblePartsOf(rule);
  if (map.type !== "object" || !parts.every(isAboutPresence)) return [];
  const groupsOf = (known: Rule): string[][] => {
    const own = partsOf(known).flatMap(({ required }) => required);
    const members = partsOf(known).flatMap(({ unions }) => unions.flatMap((union) => union.members));
    const inner = members.filter((member) => fits(map, member)).flatMap(groupsOf);
    return inner.length > 0 ? inner.map((group) => [...own, ...group]) : [own];
  };
  return groupsOf(rule).filter((group) => group.length > 0);
}

/** For keys that exclude each other. */
export function wordTogether(keys: readonly string[]): Words {
  return {
    expected: `${listAll(keys)} not to be used together`,
    found: keys.length === 2 ? "both" : "all of them",
  };
}

/** For a value that is just what `not` describes. */
export function wordNot(datum: Datum, rule: Rule): Words {
  const what = sketch(rule);
  const isTelling = isLeaf(datum) ? what !== "a value" : !["a value", "a map", "a list"].includes(what);
  if (isTelling)
    return {
      expected: `anything but ${what}`,
      found: isLeaf(datum) ? describeNode(datum.spot.node) : "just that",
      showsValue: true,
    };
  return { expected: "The schema rules this value out here" };
}

/** For a value that fits several members of a `oneOf`. */
export function wordAmbiguous(datum: Datum, fitting: readonly Rule[]): Words {
  const required = fitting.map((member) => partsOf(member).flatMap((part) => part.required));
  const own = required.map((keys) =>
    keys.find((key) => required.every((other) => other === keys || !other.includes(key))),
  );
  if (datum.type === "object" && own.every((key) => key !== undefined))
    return {
      expected: `only one of the keys ${listAll(own)}`,
      found: own.length === 2 ? "both" : "all of them",
    };
  const names = fitting.map((member) =>
    typeof member.keywords.title === "string" ? quote(member.keywords.title) : sketch(member),
  );
  const which = new Set(names).size === names.length ? ` (${names.slice(0, MAX_NAMED).join("; ")})` : "";
  return {
    expected: `The value fits ${fitting.length} of the schema's alternatives${which}, but may fit only one`,
    showsValue: true,
  };
}
