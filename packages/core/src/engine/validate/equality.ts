import { isLeaf, type Datum } from "../data/datum.ts";
import type { SchemaMap } from "../document/source.ts";
import { sameScalar } from "../rules/constants.ts";
import { perRule, type Rule, type Step } from "../rules/rule.ts";

function equals(datum: Datum, constant: unknown): boolean {
  if (isLeaf(datum)) return sameScalar(datum.value, constant);
  if (typeof constant !== "object" || !constant || Array.isArray(constant) !== (datum.type === "array"))
    return false;
  return (
    datum.members.size === Object.keys(constant).length &&
    [...datum.members].every(
      ([step, member]) => Object.hasOwn(constant, step) && equals(member, (constant as SchemaMap)[step]),
    )
  );
}

const valueSetOf = perRule(({ values }) => new Set(values));

/** True if the value is among the rule's `values`. */
export function isListed(datum: Datum, rule: Rule): boolean {
  if (isLeaf(datum) && datum.type === "string") return !datum.lacksDot && valueSetOf(rule).has(datum.value);
  return rule.values!.some((value) => equals(datum, value));
}

/** Numbers values so that equal ones get the same number, which finds repeats in linear time. */
class Identities {
  private readonly bySpelling = new Map<string, number>();
  private readonly known = new WeakMap<Datum, number>();

  of(datum: Datum): number {
    let identity = this.known.get(datum);
    if (identity !== undefined) return identity;
    const spelling = this.spell(datum);
    identity = this.bySpelling.get(spelling) ?? this.bySpelling.size;
    this.bySpelling.set(spelling, identity);
    if (!isLeaf(datum)) this.known.set(datum, identity);
    return identity;
  }

  private spell(datum: Datum): string {
    if (isLeaf(datum)) return `${datum.type === "string" ? '"' : "="}${String(datum.value)}`;
    const members = [...datum.members].map(([step, member]) => `${step}\n${this.of(member)}`);
    return `${datum.type}\n${(datum.type === "object" ? members.sort() : members).join("\n")}`;
  }
}

/** One table is kept for each document's root, so that nested lists share the work. */
const identities = new WeakMap<object, Identities>();

/** Each item that equals an earlier one, with the index of that one. */
export function repeatsIn(items: ReadonlyMap<Step, Datum>): [repeat: Datum, first: Step][] {
  const root = items.get(0)?.spot.root;
  if (!root || items.size < 2) return [];
  const table = identities.get(root) ?? new Identities();
  identities.set(root, table);
  const firsts = new Map<number, Step>();
  const repeats: [Datum, Step][] = [];
  for (const [index, item] of items) {
    const identity = table.of(item);
    if (firsts.has(identity)) repeats.push([item, firsts.get(identity)!]);
    else firsts.set(identity, index);
  }
  return repeats;
}
