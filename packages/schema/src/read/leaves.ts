import { ScalarReader, type SpellingOptions } from "@nice-data/core/internal";
import { readInteger, readNumber } from "@nice-data/cst/internal";
import { admits, typesOf } from "../rules/offers.ts";
import { declaredKeysOf, memberRules, partsOf, possiblePartsOf, reachOf, tagOf } from "../rules/reach.ts";
import { perRule, typeOfValue, type Rule, type SchemaType } from "../rules/rule.ts";
import { fits } from "../validate/validate.ts";
import { collectionOf, isLeaf, type Datum, type Leaf } from "./datum.ts";
import type { Spot } from "./spot.ts";

/** The number that a scalar spells; a bigint, if it is an integer that a number might round. */
export function readExactNumber(text: string): number | bigint | undefined {
  const value = readNumber(text)?.value;
  return value === undefined || Math.abs(value) <= Number.MAX_SAFE_INTEGER
    ? value
    : (readInteger(text) ?? value);
}

/** The types that a rule names anywhere. An enum of text names only its members, and a bound names numbers. */
const namedBy = perRule((rule) => {
  const types = new Set<SchemaType>();
  const texts = new Set<unknown>();
  for (const { values, types: declared = [], bounds } of reachOf(rule)) {
    for (const type of values?.map(typeOfValue) ?? declared) {
      if (type !== "string" || !values) types.add(type);
    }
    for (const value of values ?? []) texts.add(value);
    if (bounds.length > 0 && declared.length === 0) types.add("number");
  }
  if (types.has("number") || types.has("integer")) types.add("number").add("integer");
  return { types, texts };
});

/** The members of a rule's unions that are just a tag, with what each carries. */
const emptyTagsOf = perRule((rule) => {
  const tags = new Map<string, "null" | "object">();
  const members = possiblePartsOf(rule).flatMap(({ unions }) => unions.flatMap((union) => union.members));
  for (const member of members) {
    const tag = tagOf(member);
    if (tag === undefined) continue;
    for (const payload of partsOf(member).flatMap((part) => memberRules(part, tag))) {
      const types = typesOf(payload) ?? [];
      if (types.includes("null")) tags.set(tag, "null");
      else if (types.includes("object") && declaredKeysOf(payload).size === 0) tags.set(tag, "object");
    }
  }
  return tags;
});

/** Chooses the type of each scalar. */
export class LeafReader {
  readonly words: ScalarReader;

  constructor(private readonly options: SpellingOptions) {
    this.words = new ScalarReader(options);
  }

  /**
   * The first reading, of a type that `rules` or `hints` name, that fits all of `rules`. If there
   * is none, the earlier rules count for more.
   */
  read(spot: Spot, rules: readonly Rule[], hints: readonly Rule[]): Datum {
    let candidates = this.candidates(spot, rules, hints);
    for (const rule of rules) {
      if (candidates.length === 1) break;
      const fitting = candidates.filter((candidate) => fits(candidate, rule));
      const typed = fitting.length > 0 ? fitting : candidates.filter(({ type }) => admits(rule, type));
      if (typed.length > 0) candidates = typed;
    }
    const [first, second] = candidates as [Datum, Datum?];
    return second && isLeaf(first) ? { ...first, second } : first;
  }

  /** Every way to read a scalar or a string, in the order in which they are tried. */
  spellings(spot: Spot): readonly Leaf[] {
    return (spot.spellings ??= this.spell(
      spot,
      spot.node.type === "Scalar" || !!this.options.stringsAsScalars,
    ));
  }

  /** The readings that the text would have as a scalar, if `isBare`. */
  spell(spot: Spot, isBare: boolean): Leaf[] {
    const { text } = spot;
    if (!isBare) return [{ type: "string", value: text, spot }];
    const leaves: Leaf[] = [];
    const boolean = this.words.readBoolean(text);
    const number = readExactNumber(text);
    if (text !== "" && this.words.isNull(text)) leaves.push({ type: "null", value: null, spot });
    if (text !== "" && boolean !== undefined) leaves.push({ type: "boolean", value: boolean, spot });
    if (number !== undefined) leaves.push({ type: typeOfNumber(text, number), value: number, spot });
    const names = this.words.namesFor(text);
    leaves.push({
      type: "string",
      value: text,
      spot,
      spelledNumber: number,
      lacksDot: !names.includes(text),
    });
    for (const name of names) if (name !== text) leaves.push({ type: "string", value: name, spot });
    return leaves;
  }

  private candidates(spot: Spot, rules: readonly Rule[], hints: readonly Rule[]): Datum[] {
    const { text } = spot;
    const spellings = this.spellings(spot);
    const named = [...rules, ...hints].map(namedBy);
    const isNamed = ({ type, value }: Leaf): boolean =>
      named.some(({ types, texts }) =>
        type === "string" ? texts.has(value) || (value === text && types.has(type)) : types.has(type),
      );
    let leaves = spellings.length > 1 ? spellings.filter(isNamed) : [];
    if (leaves.length === 0) leaves = [spellings.find(({ type }) => type === "string")!];
    // Where no number can stand, text is not a way past anything.
    if (rules[0] && !admits(rules[0], "integer"))
      leaves = leaves.map((leaf) =>
        leaf.spelledNumber === undefined ? leaf : { ...leaf, spelledNumber: undefined },
      );
    return spot.node.type === "Scalar" ? [...leaves, ...this.loneTags(spot, rules)] : leaves;
  }

  /** The maps that a tag stands for where it carries nothing. */
  private loneTags(spot: Spot, rules: readonly Rule[]): Datum[] {
    const found: Datum[] = [];
    for (const tags of rules.map(emptyTagsOf)) {
      for (const name of tags.size > 0 ? this.words.namesFor(spot.text) : []) {
        if (!tags.has(name)) continue;
        const payload: Datum =
          tags.get(name) === "null" ? { type: "null", value: null, spot } : collectionOf(spot, new Map());
        found.push(collectionOf(spot, new Map([[name, payload]])));
      }
    }
    return found;
  }
}

/** `1.0` is not an integer in Nice. Past the exact ones, an exponent is how programs write them. */
function typeOfNumber(text: string, value: number | bigint): "integer" | "number" {
  const isHuge = Number.isInteger(value) && !Number.isSafeInteger(value);
  return isHuge || /^-?\d+$/.test(text) || readInteger(text) !== undefined ? "integer" : "number";
}
