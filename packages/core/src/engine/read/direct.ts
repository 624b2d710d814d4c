// Most of a valid file offers no choice. This walks such parts straight into values, by the reader's
// own plans and types, and hands every other part to its search.
import type { EntryNode, InlineEntryNode, ItemNode, ValueNode } from "@nice-data/cst";
import { checkDepth, unwrap, type ContentNode } from "@nice-data/cst/internal";
import { entriesThatCount, setOwn } from "../../values/entries.ts";
import { isLeaf, keyAsLeaf, type Datum } from "../data/datum.ts";
import { Spot } from "../data/spot.ts";
import { admits } from "../rules/offers.ts";
import type { Demand, Plan } from "../rules/plan.ts";
import { partsOf } from "../rules/reach.ts";
import type { Rule } from "../rules/rule.ts";
import { allowsType, fits } from "../validate/validate.ts";
import type { Reader } from "./reader.ts";

type Entry = EntryNode | InlineEntryNode;

/** What `readIfValid` gives for a document that needs a closer look. */
export const DOUBTFUL = Symbol("doubtful");

/** The only plan for a collection, with what its parts ask of the collection itself. */
interface Route {
  readonly plan: Plan;
  readonly required: ReadonlySet<string>;
  readonly keyNames: readonly Rule[];
  readonly minSize: number;
  readonly maxSize: number;
}

/** Configs repeat their scalars, and the parser gives one node for each repeat. This many are kept for a place. */
const MAX_KNOWN_SCALARS = 128;

/** What is known about the places of which the same is demanded. `null` where there is no single route. */
interface Place {
  readonly demand: Demand;
  object: Route | null | undefined;
  array: Route | null | undefined;
  readonly scalars: Map<ValueNode, unknown>;
}

/** The value of a document that fits its rule, with no number rounded; or else `DOUBTFUL`. */
export function readIfValid(reader: Reader, root: ValueNode, rule: Rule): unknown {
  return new DirectReader(reader, true).readRoot(root, rule);
}

/** True if `readIfValid` would give a value. It makes none. */
export function isPlainlyValid(reader: Reader, root: ValueNode, rule: Rule): boolean {
  return new DirectReader(reader, false).readRoot(root, rule) !== DOUBTFUL;
}

class DirectReader {
  private readonly places = new Map<Demand, Place>();

  constructor(
    private readonly reader: Reader,
    private readonly makesValues: boolean,
  ) {}

  readRoot(root: ValueNode, rule: Rule): unknown {
    return this.read(root, this.reader.book.demand([rule]), 0);
  }

  private read(node: ContentNode, demand: Demand, depth: number): unknown {
    const place = this.places.get(demand) ?? this.addPlace(demand);
    switch (node.type) {
      case "Scalar":
        return place.scalars.get(node) ?? this.readScalar(node, place);
      case "BlockMap":
      case "InlineMap":
        if (place.object === undefined) place.object = this.findRoute(demand, "object");
        return place.object
          ? this.readMap(node.entries, place.object, depth)
          : this.search(node, demand, depth);
      case "BlockList":
      case "InlineList":
        if (place.array === undefined) place.array = this.findRoute(demand, "array");
        return place.array ? this.readList(node.items, place.array, depth) : this.search(node, demand, depth);
      case "ValueLine":
        return this.read(node.value, demand, depth);
      default:
        return this.search(node, demand, depth);
    }
  }

  private addPlace(demand: Demand): Place {
    const place: Place = { demand, object: undefined, array: undefined, scalars: new Map() };
    this.places.set(demand, place);
    return place;
  }

  private readScalar(node: ValueNode, { demand, scalars }: Place): unknown {
    const value = this.search(node, demand, 0);
    // Two places must not share a date, or the map that a tag stands for.
    if (typeof value !== "object" && scalars.size < MAX_KNOWN_SCALARS) scalars.set(node, value);
    return value;
  }

  private search(node: ValueNode, demand: Demand, depth: number): unknown {
    const { reader } = this;
    const datum = reader.read(new Spot(node, reader.options, depth), demand);
    if (!fits(datum, demand.rule) || hasRounded(datum)) return DOUBTFUL;
    return this.makesValues && reader.valueOf(datum, demand);
  }

  private readMap(written: readonly Entry[], route: Route, depth: number): unknown {
    checkDepth(depth);
    const { options } = this.reader;
    // The error for a repeated key gets its place from whoever called the engine.
    const entries = entriesThatCount(written, noPath, options);
    if (entries.length < route.minSize || entries.length > route.maxSize) return DOUBTFUL;
    const map: Record<string, unknown> | false = this.makesValues && {};
    let required = 0;
    for (const { key, value: node } of entries) {
      const value = this.read(node, route.plan.demandAt(key), depth + 1);
      if (value === DOUBTFUL) return value;
      for (const rule of route.keyNames)
        if (!fits(keyAsLeaf(key, new Spot(unwrap(node), options)), rule)) return DOUBTFUL;
      if (route.required.has(key)) required++;
      if (map) setOwn(map, key, value);
    }
    return required === route.required.size ? map : DOUBTFUL;
  }

  private readList(items: readonly (ItemNode | ValueNode)[], route: Route, depth: number): unknown {
    checkDepth(depth);
    if (items.length < route.minSize || items.length > route.maxSize) return DOUBTFUL;
    const list = this.makesValues && new Array<unknown>(items.length);
    for (let index = 0; index < items.length; index++) {
      const item = items[index]!;
      const value = this.read(
        item.type === "Item" ? item.value : item,
        route.plan.demandAt(index),
        depth + 1,
      );
      if (value === DOUBTFUL) return value;
      if (list) list[index] = value;
    }
    return list;
  }

  private findRoute({ rules, hints, rule }: Demand, type: "object" | "array"): Route | null {
    const parts = admits(rule, type) ? onlyParts(rules, type) : undefined;
    if (!parts?.every((part) => !part.isNever && allowsType(part, type))) return null;
    const sizes = (keyword: string): number[] =>
      parts.flatMap(({ keywords }) => (keywords[keyword] === undefined ? [] : Number(keywords[keyword])));
    const noun = type === "object" ? "Properties" : "Items";
    return {
      plan: this.reader.book.plan(parts, hints, false),
      required: new Set(parts.flatMap(({ required }) => required)),
      keyNames: parts.flatMap(({ keyNames }) => keyNames ?? []),
      minSize: Math.max(0, ...sizes(`min${noun}`)),
      maxSize: Math.min(...sizes(`max${noun}`)),
    };
  }
}

function noPath(): [] {
  return [];
}

/** The parts that apply to every collection of a type, in the planner's order; nothing if that hangs on its members. */
function onlyParts(
  rules: readonly Rule[],
  type: "object" | "array",
  known: readonly Rule[] = [],
): Rule[] | undefined {
  const added = [...new Set(rules.flatMap(partsOf))].filter((part) => !known.includes(part));
  if (added.some(looksAcrossMembers)) return undefined;
  let parts: Rule[] | undefined = [...known, ...added];
  for (const { members } of added.flatMap(({ unions }) => unions)) {
    const possible = members.filter((member) => admits(member, type));
    parts = parts && possible.length === 1 ? onlyParts(possible, type, parts) : undefined;
  }
  return parts;
}

/** True for a rule that cannot be judged one member at a time. */
function looksAcrossMembers(rule: Rule): boolean {
  const { not, condition, contains, values, unevaluatedKeys, unevaluatedItems, dependents, keywords } = rule;
  return (
    [not, condition, contains, values, unevaluatedKeys, unevaluatedItems].some(Boolean) ||
    dependents.length > 0 ||
    keywords.uniqueItems === true
  );
}

function hasRounded(datum: Datum): boolean {
  return isLeaf(datum) ? datum.isRounded : [...datum.members.values()].some(hasRounded);
}
