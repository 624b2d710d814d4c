// Chooses a scalar's type, once the planner has settled which rules apply to it.
import { Scalars } from "@nice-data/cst/internal";
import { collectionOf, isLeaf, leafOf, type Datum, type Leaf } from "../data/datum.ts";
import type { Spot } from "../data/spot.ts";
import { emptyTagsOf, namesOf, type Names } from "../rules/names.ts";
import { admits, typesOf } from "../rules/offers.ts";
import type { Demand } from "../rules/plan.ts";
import { reachOf } from "../rules/reach.ts";
import { perRule, type Rule } from "../rules/rule.ts";
import { fitsByItsType, hasOfferedType, isOffered } from "../validate/offered.ts";
import { fits } from "../validate/validate.ts";
import { mayFallBack } from "./fallback.ts";
import type { LibraryReading } from "./options.ts";
import type { Speller } from "./spelling.ts";

/** True if the rule says anything about text, anywhere in it. */
const speaksOfText = perRule(
  (rule) => namesOf(rule).types.has("string") || reachOf(rule).some(({ checks }) => checks.length > 0),
);

/** Chooses the type of each scalar. */
export class LeafReader {
  constructor(
    private readonly speller: Speller,
    private readonly library: LibraryReading | undefined,
  ) {}

  /**
   * Gives the first reading, among the types that the schema names, that fits all the rules. If none fits
   * them all, the earlier rules take priority.
   */
  read(spot: Spot, demand: Demand): Datum {
    if (demand.names.isOnlyText && !(this.speller.isBare(spot) && spot.text[0] === "."))
      return this.speller.text(spot);
    const all = this.candidates(spot, demand);
    if (all.length === 1 && (all[0]!.type === "string" || this.fits(all[0]!, demand.rule))) return all[0]!;
    return this.choose(all, spot, demand);
  }

  private choose(all: readonly Datum[], spot: Spot, demand: Demand): Datum {
    let candidates = all;
    for (const rule of this.library ? [demand.rule] : demand.rules) {
      const narrowed = this.narrow(candidates, rule, demand);
      if (narrowed.length > 0) candidates = narrowed;
      else if (candidates === all) return this.speller.text(spot);
    }
    const [first, second] = candidates as [Datum, Datum?];
    if (!second) return first;
    // Text keeps the digits that a number would lose.
    if (isLeaf(first) && first.isRounded && fits(first, demand.rule)) return second;
    if (this.library)
      return this.wasRefused(first, all, demand) && isLeaf(second) && fitsByItsType(second, demand.rule)
        ? second
        : first;
    // Hints come from conditions and from other members of a union. They choose the type only if the rules
    // name none of the candidates.
    if (candidates.some((candidate) => isNamed(candidate, namesOf(demand.rule)))) return first;
    return candidates.find((candidate) => demand.hints.some((hint) => fits(candidate, hint))) ?? first;
  }

  /** True for a scalar that stayed text although the schema does not ask for text. */
  isUntyped(leaf: Leaf, { rule, hints }: Demand): boolean {
    const { spot, type, value } = leaf;
    if (type !== "string" || spot.node.type !== "Scalar") return false;
    if (this.library) return typesOf(rule) === undefined;
    if (value !== spot.text || speaksOfText(rule)) return false;
    if (!fits(leaf, rule)) return true;
    const inferred = inferredLeaf(spot);
    return fits(inferred, rule) && hints.every((hint) => fits(inferred, hint) === fits(leaf, hint));
  }

  /**
   * As `fits`, except that where a library's schema accepts any value, a scalar is text unless an
   * alternative names its other type.
   */
  private fits(datum: Datum, rule: Rule): boolean {
    const needsOwnMember = this.library && datum.type !== "string" && isLeaf(datum) && !typesOf(rule);
    return needsOwnMember ? fitsByItsType(datum, rule) : fits(datum, rule);
  }

  /** The candidates that come nearest to a rule; none if it has no place for their types. */
  private narrow(candidates: readonly Datum[], rule: Rule, demand: Demand): Datum[] {
    const fitting = candidates.filter((candidate) => this.fits(candidate, rule));
    if (fitting.length > 0) {
      const typed = this.library
        ? []
        : candidates.filter((one) => staysTyped(one, fitting[0]!, rule, demand));
      return typed.length > 0 ? typed : fitting;
    }
    const offered = candidates.filter((candidate) => isOffered(candidate, rule));
    return offered.length > 0 ? offered : candidates.filter(({ type }) => hasOfferedType(type, rule));
  }

  /** True for the reading that the validator has already seen and refused. */
  private wasRefused(choice: Datum, all: readonly Datum[], { rule }: Demand): boolean {
    if (choice.type === "string" || !this.library?.wasRefused?.(choice.spot)) return false;
    return fits(choice, rule) && choice === all.find((candidate) => isOffered(candidate, rule));
  }

  /**
   * The scalar's possible readings as the types, constants and tags that the schema names, in the order in
   * which they are tried. Its text is included if it spells no named type or constant.
   */
  private candidates(spot: Spot, { names, rule }: Demand): Datum[] {
    const { speller } = this;
    if (!speller.isBare(spot)) {
      const string = speller.text(spot);
      const mayCoerce = this.library?.wasRefused && !isOffered(string, rule);
      return mayCoerce ? [string, ...speller.typed(spot, names.coerced)] : [string];
    }
    const { text } = spot;
    const found: Datum[] = speller.typed(spot, names.types);
    if (names.types.has("string") || names.constants.has(text) || (this.library && !typesOf(rule)))
      found.push(speller.text(spot));
    const member = speller.withoutDot(text);
    if (member !== undefined && names.constants.has(member)) found.push(leafOf(spot, "string", member));
    if (found.length === 0) found.push(speller.text(spot));
    const tags = emptyTagsOf(rule);
    return tags.size > 0 && spot.node.type === "Scalar" ? [...found, ...this.loneTags(spot, tags)] : found;
  }

  /** The maps that a tag written alone may stand for: `.none` for `{ none: null }` or `{ none: {} }`. */
  private loneTags(spot: Spot, tags: ReadonlyMap<string, "null" | "object">): Datum[] {
    return this.speller.namesFor(spot.text).flatMap((name) => {
      if (!tags.has(name)) return [];
      const payload = tags.get(name) === "null" ? leafOf(spot, "null", null) : collectionOf(spot, new Map());
      return collectionOf(spot, new Map([[name, payload]]));
    });
  }
}

/** True for a typed reading that breaks the rule, where `best` is text that may not take its place. */
function staysTyped(typed: Datum, best: Datum, rule: Rule, demand: Demand): boolean {
  if (best.type !== "string" || !isLeaf(typed) || typed.type === "string") return false;
  // This rule lists its types, and another rule excludes the typed reading, so text is the right choice.
  if (typesOf(rule) && !admits(demand.rule, typed.type)) return false;
  return !mayFallBack(rule, typed, best);
}

function isNamed(datum: Datum, { types, constants }: Names): boolean {
  return types.has(datum.type) || (isLeaf(datum) && constants.has(datum.value));
}

function inferredLeaf(spot: Spot): Leaf {
  const value = Scalars.infer(spot.text);
  if (value === null) return leafOf(spot, "null", value);
  if (typeof value === "bigint" || Number.isInteger(value)) return leafOf(spot, "integer", value);
  return leafOf(spot, typeof value as "string" | "number" | "boolean", value);
}
