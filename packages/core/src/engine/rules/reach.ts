// Which other rules a rule brings to the same value, and to that value's members.
import type { SchemaMap } from "../document/source.ts";
import { perRule, Rule, type Step } from "./rule.ts";

function closure(rule: Rule, next: (rule: Rule) => readonly (Rule | undefined)[]): Rule[] {
  const found = new Set([rule]);
  for (const known of found) for (const part of next(known)) if (part) found.add(part);
  return [...found];
}

/** The rule, and those that always apply with it. */
export const partsOf = perRule((rule) => closure(rule, ({ all }) => all));

function branchesOf({ all, unions, condition, dependents }: Rule): (Rule | undefined)[] {
  return [
    ...all,
    ...unions.flatMap(({ members }) => members),
    ...dependents.map(({ rule }) => rule),
    condition?.then,
    condition?.otherwise,
  ];
}

/** The rule, and those that a value may have to fit with it. */
export const possiblePartsOf = perRule((rule) => closure(rule, branchesOf));

/** The rule, and all that may be tried on the same value, whether it is to fit them or not. */
export const reachOf = perRule((rule) =>
  closure(rule, (part) => [...branchesOf(part), part.not, part.condition?.test, ...constantsOf(part)]),
);

/** A rule for each list or map in an `enum`, as if it were a union of constants. */
export const constantsOf = perRule(({ values = [] }): Rule[] =>
  values.length > 1 ? values.filter(isCollectionValue).map((value) => new Rule({ values: [value] })) : [],
);

function isCollectionValue(value: unknown): value is SchemaMap {
  return typeof value === "object" && value !== null;
}

/** A rule for each member of a constant list or map. */
export const constantMembersOf = perRule(({ values = [] }): Map<string, Rule> => {
  const members = values.length === 1 && isCollectionValue(values[0]) ? Object.entries(values[0]) : [];
  return new Map(members.map(([step, value]) => [step, new Rule({ values: [value] })]));
});

/** What the rule's own keywords ask of one member. */
export function memberRules(rule: Rule, step: Step): Rule[] {
  const named = typeof step === "number" ? rule.tuple[step] : rule.properties.get(step);
  const rules = named ? [named] : [];
  if (typeof step === "string")
    for (const { matches, rule: matched } of rule.patterns) if (matches(step)) rules.push(matched);
  const other = typeof step === "number" ? rule.otherItems : rule.otherKeys;
  return rules.length === 0 && other ? [other] : rules;
}

/** What the rule asks of a member that nothing else has looked at. */
export function unevaluatedRule(rule: Rule, step: Step): Rule | undefined {
  return typeof step === "number" ? rule.unevaluatedItems : rule.unevaluatedKeys;
}

/** The keys that the rule names, in any of its branches. */
export const declaredKeysOf = perRule(
  (rule) =>
    new Set(
      possiblePartsOf(rule).flatMap(({ properties }) =>
        [...properties].filter(([, member]) => !member.isNever).map(([key]) => key),
      ),
    ),
);

/** The rule's tag: the only key that it declares, if it also requires that key. */
export const tagOf = perRule((rule): string | undefined => {
  const parts = partsOf(rule);
  const [tag, ...others] = new Set(parts.flatMap(({ properties }) => [...properties.keys()]));
  return others.length === 0 && parts.some(({ required }) => required.includes(tag!)) ? tag : undefined;
});
