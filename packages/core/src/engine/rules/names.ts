// A scalar is only ever read as a type that the schema names for it, or else as text.
import { COERCED } from "./marks.ts";
import { offersOf } from "./offers.ts";
import { declaredKeysOf, memberRules, partsOf, possiblePartsOf, reachOf, tagOf } from "./reach.ts";
import { perRule, typeOfValue, type Rule, type ValueType } from "./rule.ts";

/** The types and constants that some rules mention, in any of their branches. */
export interface Names {
  /** `number` and `integer` always come together. A bound such as `minimum` adds both to a rule with no `type`. */
  readonly types: ReadonlySet<ValueType>;
  /** The values in `enum` and `const`. A text among them does not add `string` to `types`. */
  readonly constants: ReadonlySet<unknown>;
  /** The types that a validation library would coerce a string to. */
  readonly coerced: ReadonlySet<ValueType>;
  /** A scalar can be nothing but text here, not even the tag of a map. */
  readonly isOnlyText: boolean;
}

/** What one rule names. */
export const namesOf = perRule((rule): Names => {
  const [types, coerced] = [new Set<ValueType>(), new Set<ValueType>()];
  const constants = new Set<unknown>();
  for (const part of reachOf(rule)) {
    for (const type of typesNamedBy(part)) {
      types.add(type);
      if (part.keywords[COERCED]) coerced.add(type);
    }
    for (const value of part.values ?? []) constants.add(value);
  }
  const isOnlyText = [...types].every((type) => type === "string") && emptyTagsOf(rule).size === 0;
  return { types, constants, coerced, isOnlyText };
});

function typesNamedBy(part: Rule): readonly ValueType[] {
  const { values, types, bounds } = part;
  const named =
    values?.map((value) => typeOfValue(value, part)).filter((type) => type !== "string") ?? types ?? [];
  const isNumeric = named.includes("number") || named.includes("integer") || (!types && bounds.length > 0);
  return isNumeric ? [...named, "number", "integer"] : named;
}

/** What any of the rules names. */
export function namesIn(rules: readonly Rule[]): Names {
  if (rules.length === 1) return namesOf(rules[0]!);
  const all = rules.map(namesOf);
  return {
    types: new Set(all.flatMap(({ types }) => [...types])),
    constants: new Set(all.flatMap(({ constants }) => [...constants])),
    coerced: new Set(all.flatMap(({ coerced }) => [...coerced])),
    isOnlyText: all.every(({ isOnlyText }) => isOnlyText),
  };
}

/** The members of a rule's unions that can be written as just their tag, with what each then carries. */
export const emptyTagsOf = perRule((rule) => {
  const tags = new Map<string, "null" | "object">();
  const members = possiblePartsOf(rule).flatMap(({ unions }) => unions.flatMap((union) => union.members));
  for (const member of members) {
    const tag = tagOf(member);
    if (tag === undefined || tags.has(tag)) continue;
    for (const payload of partsOf(member).flatMap((part) => memberRules(part, tag))) {
      if (payload.error) continue;
      const types = offersOf(payload).map(({ type }) => type);
      if (types.includes("null")) tags.set(tag, "null");
      else if (types.includes("object") && declaredKeysOf(payload).size === 0) tags.set(tag, "object");
    }
  }
  return tags;
});
