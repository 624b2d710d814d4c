// What a rule allows, as a list of alternatives that can be put into words.
import { sameConstant } from "./constants.ts";
import { possiblePartsOf } from "./reach.ts";
import { isOfType, perRule, typeOfValue, type Rule, type ValueType } from "./rule.ts";

/** One alternative that a rule allows: a type, or a constant. */
export interface Offer {
  /** Absent if anything goes. */
  readonly type?: ValueType | undefined;
  /** From the `values` of `rule`, at `index`. */
  readonly member?: { readonly value: unknown; readonly rule: Rule; readonly index: number } | undefined;
  /** The rules that narrow it. */
  readonly parts: readonly Rule[];
}

/**
 * Combining two unions pairs up all their alternatives. Beyond this many pairs the second union is ignored,
 * so the offers may allow too much, but never too little.
 */
const MAX_PAIRS = 50_000;

/** The alternatives of a rule; none if it allows nothing. Conditions are left out. */
export const offersOf: (rule: Rule) => readonly Offer[] = perRule((rule) => {
  if (rule.error) throw rule.error;
  if (rule.isNever || (rule.not && isBlank(rule.not))) return [];
  let offers: readonly Offer[] = rule.types?.map((type) => ({ type, parts: [rule] })) ?? [{ parts: [rule] }];
  const members = rule.values?.map((value, index) => ({
    type: typeOfValue(value, rule),
    member: { value, rule, index },
    parts: [],
  }));
  if (members) offers = both(members, offers);
  for (const part of rule.all) offers = both(offers, offersOf(part));
  for (const union of rule.unions) offers = both(offers, union.members.flatMap(offersOf));
  return offers;
});

function isBlank({ site }: Rule): boolean {
  return site !== undefined && site.value !== false && Object.keys(site.value as object).length === 0;
}

function both(left: readonly Offer[], right: readonly Offer[]): readonly Offer[] {
  if (left.length > 1 && left.length * right.length > MAX_PAIRS) return left;
  const seen = new Set<ValueType | undefined>();
  // Only scalars are described in detail, so one offer of each other type is enough.
  const isNew = ({ type, member }: Offer): boolean =>
    member !== undefined ||
    (type && type !== "object" && type !== "array") ||
    seen.size < seen.add(type).size;
  return left.flatMap((a) => right.flatMap((b) => meet(a, b) ?? [])).filter(isNew);
}

function meet(a: Offer, b: Offer): Offer | undefined {
  const isNarrower = !b.type || (a.type !== undefined && isOfType(a.type, b.type));
  if (!isNarrower && a.type && !isOfType(b.type, a.type)) return undefined;
  if (a.member && b.member && !sameConstant(a.member.value, b.member.value)) return undefined;
  const parts = [...new Set([...a.parts, ...b.parts])];
  return { type: isNarrower ? a.type : b.type, member: a.member ?? b.member, parts };
}

/** The types that a rule allows; `undefined` if it allows all. */
export const typesOf = perRule((rule): readonly ValueType[] | undefined => {
  const types = new Set(offersOf(rule).map(({ type }) => type));
  return types.has(undefined) ? undefined : ([...types] as ValueType[]);
});

/** False if no value of this type can fit the rule. */
export function admits(rule: Rule, type: ValueType): boolean {
  return typesOf(rule)?.some((allowed) => isOfType(type, allowed)) ?? true;
}

/** True for a rule that nothing fits, by its form alone. */
export function acceptsNothing(rule: Rule): boolean {
  return offersOf(rule).length === 0;
}

/** True if a validation library replaces a value that does not fit the rule. */
export const hasFallback = perRule(
  (rule) =>
    possiblePartsOf(rule).some((part) => part.hasFallback && !acceptsNothing(part)) && !acceptsNothing(rule),
);

/** The keys that a rule's `propertyNames` lists. Empty if it lists none. */
export function listedKeysOf({ keyNames }: Rule): string[] {
  return (keyNames ? offersOf(keyNames) : []).flatMap(({ member }) => (member ? String(member.value) : []));
}
