// Whether one reading of a value fits a rule. Verdicts are kept, so that trying other readings stays linear.
import { isLeaf, keyAsLeaf, type Collection, type Datum, type Leaf } from "../data/datum.ts";
import { hasFallback } from "../rules/offers.ts";
import { memberRules, unevaluatedRule } from "../rules/reach.ts";
import { isOfType, type Rule, type Step, type Union, type ValueType } from "../rules/rule.ts";
import { isListed, repeatsIn } from "./equality.ts";
import type { Fault, FaultHandler } from "./fault.ts";
import { isWithin } from "./numbers.ts";

const stop: FaultHandler = () => true;

/** True if the value, as it was read, is valid by the rule. */
export function fits(datum: Datum, rule: Rule): boolean {
  if (isLeaf(datum) && rule.all.length < 2 && rule.unions.length === 0 && !rule.condition)
    return !search(datum, rule, stop);
  if (!isLeaf(datum) && datum.isSkipped) return true;
  const verdicts = (datum.verdicts ??= new Map<Rule, boolean>());
  let verdict = verdicts.get(rule);
  if (verdict === undefined) verdicts.set(rule, (verdict = !search(datum, rule, stop)));
  return verdict;
}

/** True if a member is no reason for its map or list to be refused. */
function fitsAsMember(datum: Datum, rule: Rule): boolean {
  return fits(datum, rule) || hasFallback(rule);
}

/** False if the rule's own `type` leaves this one out. */
export function allowsType({ types }: Rule, type: ValueType): boolean {
  if (!types) return true;
  for (const allowed of types) if (isOfType(type, allowed)) return true;
  return false;
}

/** Every fault by the rule's own keywords. */
export function faultsOf(datum: Datum, rule: Rule): Fault[] {
  const faults: Fault[] = [];
  search(datum, rule, (fault) => {
    faults.push(fault);
    return false;
  });
  return faults;
}

/** Hands faults to `found`, and gives true as soon as that does. So do the functions below. */
function search(datum: Datum, rule: Rule, found: FaultHandler): boolean {
  const isMismatch = rule.isNever || !allowsType(rule, datum.type) || (rule.values && !isListed(datum, rule));
  if (isMismatch && found({ kind: "mismatch" })) return true;
  if (isLeaf(datum)) return searchLeaf(datum, rule, found) || searchInPlace(datum, rule, found);
  return (
    (datum.type === "object" ? searchMap(datum, rule, found) : searchList(datum, rule, found)) ||
    searchMembers(datum, rule, found) ||
    searchInPlace(datum, rule, found) ||
    searchDependents(datum, rule, found) ||
    searchUnevaluated(datum, rule, found)
  );
}

function searchLeaf({ type, value }: Leaf, { bounds, checks }: Rule, found: FaultHandler): boolean {
  if (type === "integer" || type === "number") {
    for (const bound of bounds)
      if (!isWithin(value as number | bigint, bound) && found({ kind: "bound", bound })) return true;
  }
  for (const { keyword, accepts } of checks) if (!accepts(value)) return found({ kind: "keyword", keyword });
  return false;
}

function searchSize(
  { members }: Collection,
  { keywords }: Rule,
  min: string,
  max: string,
  found: FaultHandler,
): boolean {
  if (members.size < (keywords[min] as number)) return found({ kind: "keyword", keyword: min });
  return members.size > (keywords[max] as number) && found({ kind: "keyword", keyword: max });
}

function searchMap(map: Collection, rule: Rule, found: FaultHandler): boolean {
  const { members } = map;
  for (const key of rule.required) if (!members.has(key) && found({ kind: "missing", key })) return true;
  const { keyNames } = rule;
  for (const [step, { spot }] of keyNames ? members : []) {
    const member = keyAsLeaf(step, spot);
    if (!fits(member, keyNames!) && found({ kind: "name", step, member, rule: keyNames! })) return true;
  }
  return searchSize(map, rule, "minProperties", "maxProperties", found);
}

function searchList(list: Collection, rule: Rule, found: FaultHandler): boolean {
  const { contains, keywords } = rule;
  if (contains) {
    const count = [...list.members.values()].filter((item) => fits(item, contains.rule)).length;
    if ((count < contains.min || count > contains.max) && found({ kind: "contains", count })) return true;
  }
  for (const [member, first] of keywords.uniqueItems === true ? repeatsIn(list.members) : [])
    if (found({ kind: "repeat", member, first })) return true;
  return searchSize(list, rule, "minItems", "maxItems", found);
}

function searchMembers({ members }: Collection, rule: Rule, found: FaultHandler): boolean {
  if (
    rule.properties.size + rule.patterns.length + rule.tuple.length === 0 &&
    !rule.otherKeys &&
    !rule.otherItems
  )
    return false;
  for (const [step, member] of members) {
    for (const wanted of memberRules(rule, step))
      if (!fitsAsMember(member, wanted) && found({ kind: "member", step, member, rule: wanted })) return true;
  }
  return false;
}

function searchInPlace(datum: Datum, { all, unions, not, condition }: Rule, found: FaultHandler): boolean {
  for (const part of all) if (!fits(datum, part) && found({ kind: "part", rule: part })) return true;
  for (const union of unions) if (searchUnion(datum, union, found)) return true;
  if (not && fits(datum, not) && found({ kind: "not", rule: not })) return true;
  const branch = condition && (fits(datum, condition.test) ? condition.then : condition.otherwise);
  return (
    branch !== undefined &&
    !fits(datum, branch) &&
    found({ kind: "branch", rule: branch, test: condition!.test })
  );
}

function searchUnion(datum: Datum, union: Union, found: FaultHandler): boolean {
  if (!union.isExclusive && union.members.some((member) => fits(datum, member))) return false;
  const fitting = union.isExclusive ? union.members.filter((member) => fits(datum, member)) : [];
  return fitting.length !== 1 && found({ kind: "union", union, fitting });
}

function searchDependents(map: Collection, { dependents }: Rule, found: FaultHandler): boolean {
  return dependents.some(
    ({ key, rule }) =>
      map.members.has(key) && !fits(map, rule) && found({ kind: "part", rule, because: key }),
  );
}

function searchUnevaluated(collection: Collection, rule: Rule, found: FaultHandler): boolean {
  const rest = collection.type === "array" ? rule.unevaluatedItems : rule.unevaluatedKeys;
  if (!rest) return false;
  const parts = appliedParts(collection, rule);
  for (const [step, member] of collection.members) {
    const isEvaluated = parts.some(
      (part) =>
        memberRules(part, step).length > 0 ||
        (part !== rule && unevaluatedRule(part, step)) ||
        (typeof step === "number" && isContained(member, part)),
    );
    if (!isEvaluated && !fits(member, rest) && found({ kind: "unevaluated", step, member, rule: rest }))
      return true;
  }
  return false;
}

/** True if `contains` marks the item as evaluated, which it does not do in draft 2019-09. */
function isContained(item: Datum, { contains, site }: Rule): boolean {
  return contains !== undefined && site?.resource.draft !== "2019" && fits(item, contains.rule);
}

/**
 * The rules that look at a collection's members for `rule`. A part that has to fit counts even if
 * it does not: the verdict is the same, and its keys are not reported as unknown on top of that.
 */
function appliedParts(collection: Collection, rule: Rule): Rule[] {
  const parts = new Set([rule]);
  const has = (key: Step): boolean => collection.members.has(key);
  for (const { all, unions, condition, dependents } of parts) {
    const applied = [
      ...all,
      ...dependents.flatMap((dependent) => (has(dependent.key) ? dependent.rule : [])),
    ];
    for (const { members } of unions) {
      const fitting = members.filter((member) => fits(collection, member));
      applied.push(...(fitting.length > 0 ? fitting : members));
    }
    const branches =
      condition &&
      (fits(collection, condition.test) ? [condition.test, condition.then] : [condition.otherwise]);
    for (const part of [...applied, ...(branches ?? [])]) if (part) parts.add(part);
  }
  return [...parts];
}
