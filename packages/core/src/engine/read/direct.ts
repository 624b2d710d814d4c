// The fast path for valid files. A collection that has only one possible plan is read straight into a
// value. Everything else is handed to the `Reader`, which searches for a reading that fits.
import type { EntryNode, InlineEntryNode, ItemNode, ValueNode } from "@nice-data/cst";
import { checkDepth, unwrap, type ContentNode } from "@nice-data/cst/internal";
import { entriesThatCount, setOwn } from "../../values/entries.ts";
import { isLeaf, keyAsLeaf, type Datum } from "../data/datum.ts";
import { Spot } from "../data/spot.ts";
import { admits } from "../rules/offers.ts";
import type { Demand, CollectionPlan } from "../rules/plan.ts";
import { partsOf } from "../rules/reach.ts";
import type { Rule, Step } from "../rules/rule.ts";
import { allowsType, fits } from "../validate/validate.ts";
import type { Reader } from "./reader.ts";

type AnyEntryNode = EntryNode | InlineEntryNode;

/** What `readIfValid` gives for a document that needs a closer look. */
export const DOUBTFUL = Symbol("doubtful");

/** The only plan for a collection, with what its parts ask of the collection itself. */
interface Route {
  readonly plan: CollectionPlan;
  readonly required: ReadonlySet<string>;
  readonly keyNames: readonly Rule[];
  readonly minSize: number;
  readonly maxSize: number;
  /** The first keys that were met, so that each later use costs one lookup. */
  readonly keys: Map<string, KnownKey>;
}

interface KnownKey {
  readonly cache: DemandCache;
  readonly isRequired: boolean;
}

/** A record can have millions of keys, none of which comes again. */
const MAX_KNOWN_KEYS = 128;

/** How many scalars' values are cached for one demand. The parser reuses a node for a repeated scalar. */
const MAX_KNOWN_SCALARS = 128;

/**
 * What is cached for one demand. A route is `undefined` until it is looked for, and `null` if there is no
 * single one.
 */
interface DemandCache {
  readonly demand: Demand;
  object: Route | null | undefined;
  array: Route | null | undefined;
  readonly scalars: Map<ValueNode, unknown>;
}

/** The value of a document that fits its rule, with no number rounded; or else `DOUBTFUL`. */
export function readIfValid(reader: Reader, root: ValueNode, rule: Rule): unknown {
  return new DirectReader(reader, true).readRoot(root, rule);
}

/** Each level above a mistake reads its members once more, so the search goes no deeper than this. */
const MAX_SKIP_DEPTH = 8;

/**
 * Adds the plainly valid parts of a document to `reader.skipped`, or its top if all of it is valid. One
 * mistake in a large file then costs little more than none.
 */
export function skipValidParts(reader: Reader, root: Spot, rule: Rule): void {
  new DirectReader(reader, false).skipIfValid(root, reader.book.demand([rule]));
}

/** Takes the place of a block that was read before the rest of its document. */
export interface ReadBlock {
  readonly type: "ReadBlock";
  readonly value: unknown;
}

/** Reads values that plainly fit, and gives `DOUBTFUL` for the others. */
export class DirectReader {
  /** The results of searches. `skipIfValid` reads a collection again for each level above it, and reuses them. */
  private readonly searched = new Map<ValueNode, { demand: Demand; result: unknown }>();
  private readonly caches = new Map<Demand, DemandCache>();

  constructor(
    private readonly reader: Reader,
    private readonly makesValues: boolean,
  ) {}

  readRoot(root: ValueNode, rule: Rule): unknown {
    return this.read(root, this.reader.book.demand([rule]), 0);
  }

  skipIfValid(spot: Spot, demand: Demand): void {
    if (this.read(spot.node, demand, spot.depth) !== DOUBTFUL) return void this.reader.skipped.add(spot);
    // Without a single route, which rule a member has to fit may depend on the other members.
    const route = spot.type && spot.depth < MAX_SKIP_DEPTH && this.caches.get(demand)![spot.type];
    if (!route) return;
    for (const [step, member] of spot.members) {
      // A union's tag may be written with a dot, and is then read under another key.
      const mayBeTag = spot.members.size === 1 && String(step).startsWith(".");
      if (member.type && !mayBeTag) this.skipIfValid(member, route.plan.demandAt(step));
    }
  }

  /** What is asked of a collection's member, unless that may depend on the other members. */
  demandAt(demand: Demand, step: Step): Demand | undefined {
    return this.routeOf(this.cacheOf(demand), typeof step === "string" ? "object" : "array")?.plan.demandAt(
      step,
    );
  }

  read(node: ContentNode, demand: Demand, depth: number): unknown {
    return this.readBy(node, this.cacheOf(demand), depth);
  }

  private readBy(node: ContentNode | ReadBlock, cache: DemandCache, depth: number): unknown {
    const { demand } = cache;
    switch (node.type) {
      case "ReadBlock":
        return node.value;
      case "Scalar":
        return cache.scalars.get(node) ?? this.readScalar(node, cache);
      case "BlockMap":
      case "InlineMap": {
        const route = this.routeOf(cache, "object");
        return route ? this.readMap(node.entries, route, depth) : this.search(node, demand, depth);
      }
      case "BlockList":
      case "InlineList": {
        const route = this.routeOf(cache, "array");
        return route ? this.readList(node.items, route, depth) : this.search(node, demand, depth);
      }
      case "ValueLine":
        return this.readBy(node.value, cache, depth);
      default:
        return this.search(node, demand, depth);
    }
  }

  private cacheOf(demand: Demand): DemandCache {
    let cache = this.caches.get(demand);
    if (!cache)
      this.caches.set(demand, (cache = { demand, object: undefined, array: undefined, scalars: new Map() }));
    return cache;
  }

  private routeOf(cache: DemandCache, type: "object" | "array"): Route | null {
    const known = type === "object" ? cache.object : cache.array;
    return known === undefined ? (cache[type] = this.findRoute(cache.demand, type)) : known;
  }

  private readScalar(node: ValueNode, { demand, scalars }: DemandCache): unknown {
    const value = this.search(node, demand, 0);
    // Objects are not cached: two places in the result must not share a date, or the map that a tag stands
    // for.
    if (typeof value !== "object" && scalars.size < MAX_KNOWN_SCALARS) scalars.set(node, value);
    return value;
  }

  private search(node: ValueNode, demand: Demand, depth: number): unknown {
    if (this.makesValues || depth === 0) return this.searchAnew(node, demand, depth);
    const known = this.searched.get(node);
    if (known?.demand === demand) return known.result;
    const result = this.searchAnew(node, demand, depth);
    this.searched.set(node, { demand, result });
    return result;
  }

  private searchAnew(node: ValueNode, demand: Demand, depth: number): unknown {
    const { reader } = this;
    const datum = reader.read(new Spot(node, reader.options, depth), demand);
    if (!fits(datum, demand.rule) || hasRounded(datum)) return DOUBTFUL;
    return this.makesValues && reader.valueOf(datum, demand);
  }

  private readMap(written: readonly AnyEntryNode[], route: Route, depth: number): unknown {
    checkDepth(depth);
    const { options } = this.reader;
    // The error for a repeated key gets its place from whoever called the engine.
    const entries = entriesThatCount(written, noPath, options);
    if (entries.length < route.minSize || entries.length > route.maxSize) return DOUBTFUL;
    const map: Record<string, unknown> | false = this.makesValues && {};
    let required = 0;
    for (const { key, value: node } of entries) {
      const { cache, isRequired } = route.keys.get(key) ?? this.learnKey(route, key);
      const value = this.readBy(node, cache, depth + 1);
      if (value === DOUBTFUL) return value;
      for (const rule of route.keyNames)
        if (!fits(keyAsLeaf(key, new Spot(unwrap(node), options)), rule)) return DOUBTFUL;
      if (isRequired) required++;
      if (map) setOwn(map, key, value);
    }
    return required === route.required.size ? map : DOUBTFUL;
  }

  private learnKey({ keys, plan, required }: Route, key: string): KnownKey {
    const known = { cache: this.cacheOf(plan.demandAt(key)), isRequired: required.has(key) };
    if (keys.size < MAX_KNOWN_KEYS) keys.set(key, known);
    return known;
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
      keys: new Map(),
    };
  }
}

function noPath(): [] {
  return [];
}

/**
 * The parts that apply to every collection of a type, in the planner's order. Gives `undefined` if the
 * collection's members decide which parts apply, or cannot be judged one at a time.
 */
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
