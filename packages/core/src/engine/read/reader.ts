import { checkChoice, Scalars } from "@nice-data/cst/internal";
import { setOwn } from "../../values/entries.ts";
import { collectionOf, isLeaf, type Collection, type Datum, type Leaf } from "../data/datum.ts";
import type { Spot } from "../data/spot.ts";
import { admits, hasFallback } from "../rules/offers.ts";
import { PlanBook, type Demand, type CollectionPlan } from "../rules/plan.ts";
import { tagOf } from "../rules/reach.ts";
import type { Rule, Step, ValueType } from "../rules/rule.ts";
import { fits } from "../validate/validate.ts";
import { LeafReader } from "./leaves.ts";
import { Scorer } from "./misfits.ts";
import type { ReaderOptions } from "./options.ts";
import { Planner, type TrialReader } from "./planner.ts";
import { Speller } from "./spelling.ts";

/** How many plans are kept once the best one has failed. */
const SEARCH_WIDTH = 8;
/** Limits the readings of one collection, since nested unions can demand it under very many sets of rules. */
const MAX_READINGS = 256;

const JSON_SCALARS: ReadonlySet<ValueType> = new Set(["null", "boolean", "number"]);

/** Reads the values of one document: looks for the reading of each that fits its rules. */
export class Reader implements TrialReader {
  readonly book = new PlanBook();
  readonly speller: Speller;
  readonly leaves: LeafReader;
  readonly scorer: Scorer;
  readonly sharesTypes: boolean;
  /** Collections that are known to be valid. They are read as having no members, and fit every rule. */
  readonly skipped = new Set<Spot>();
  private readonly infers: boolean;
  private readonly readings = new WeakMap<Spot, Map<Demand, Collection>>();

  constructor(readonly options: ReaderOptions) {
    const { library, untyped } = options;
    checkChoice("untyped", untyped, ["text", "infer"]);
    this.infers = untyped === "infer";
    this.sharesTypes = !library;
    this.speller = new Speller(options, library ? "javascript" : "json");
    this.leaves = new LeafReader(this.speller, library);
    // In a library's union, an inferred scalar costs more than text, so a member that asks for text wins.
    this.scorer = new Scorer((leaf, demand) => (library && this.isInferred(leaf as Leaf, demand) ? 2 : 1));
  }

  /** A reading that fits all that is demanded; or, if none is found, the likeliest. */
  read(spot: Spot, demand: Demand): Datum {
    if (!spot.type) return this.leaves.read(spot, demand);
    if (this.skipped.has(spot)) return { ...collectionOf(spot, new Map()), isSkipped: true };
    let readings = this.readings.get(spot);
    if (!readings) this.readings.set(spot, (readings = new Map<Demand, Collection>()));
    let reading = readings.get(demand);
    if (reading) return reading;
    const { rules, hints } = demand;
    if (readings.size >= MAX_READINGS && rules.length + hints.length > 1)
      return this.read(spot, this.book.demand(rules.slice(-1)));
    readings.set(demand, (reading = this.search(spot, demand)));
    return reading;
  }

  /** The reading of a value by one rule alone. */
  readBy(spot: Spot, rule: Rule): Datum {
    return this.read(spot, this.book.demand([rule]));
  }

  /** A reading as plain data. */
  valueOf(datum: Datum, demand: Demand | undefined): unknown {
    if (isLeaf(datum)) {
      const { readUntyped = Scalars.infer } = this.options;
      return demand && this.isInferred(datum, demand) ? readUntyped(datum.spot.text) : datum.value;
    }
    // A library's `preprocess` gets a collection of the wrong kind as it is written.
    const plan =
      demand && (!this.options.library || admits(demand.rule, datum.type)) ? datum.plan : undefined;
    const value = datum.type === "array" ? [] : {};
    for (const [step, member] of datum.members)
      setOwn(value, step as string, this.valueOf(member, plan?.demandAt(step)));
    return value;
  }

  /** What a scalar or a string would be if it were bare, as each type of JSON that it spells but text. */
  spellingsOf(spot: Spot): Leaf[] {
    return this.speller.typed(spot, JSON_SCALARS);
  }

  assemble(spot: Spot, plan: CollectionPlan): Collection {
    const members = new Map<Step, Datum>();
    for (const member of spot.members.values()) {
      const step = spot.members.size === 1 ? this.withoutDot(member.step!, plan) : member.step!;
      members.set(step, this.read(member, plan.demandAt(step)));
    }
    if (spot.type === "array")
      for (const { contains } of plan.parts) if (contains) this.meetContains(members, plan, contains);
    return collectionOf(spot, members, plan);
  }

  canFit(scalar: Spot, rule: Rule): boolean {
    if (fits(this.readBy(scalar, rule), rule) || hasFallback(rule)) return true;
    // Other rules may name a type that this one does not.
    const others = this.speller.isBare(scalar) ? this.spellingsOf(scalar) : [];
    return [this.speller.text(scalar), ...others].some((leaf) => fits(leaf, rule));
  }

  private isInferred(leaf: Leaf, demand: Demand): boolean {
    return this.infers && this.leaves.isUntyped(leaf, demand);
  }

  private search(spot: Spot, { rules, hints }: Demand): Collection {
    let likeliest: Collection | undefined;
    for (const width of [1, SEARCH_WIDTH]) {
      const planner = new Planner(spot, width, this);
      for (const plan of planner.extend(this.book.plan([], hints, false), rules)) {
        const reading = planner.readBy(plan);
        if (rules.every((rule) => fits(reading, rule))) return reading;
        reading.rivals = planner.rivals;
        likeliest ??= reading;
      }
      if (!planner.hasDropped) break;
    }
    return likeliest!;
  }

  /** Reads items again, as what the list must contain, until it has enough of those. */
  private meetContains(
    items: Map<Step, Datum>,
    plan: CollectionPlan,
    { rule, min }: NonNullable<Rule["contains"]>,
  ): void {
    const others = [...items].filter(([, item]) => !fits(item, rule));
    let lacking = min - (items.size - others.length);
    for (const [index, { spot }] of others) {
      if (lacking <= 0) return;
      const { rules, hints } = plan.demandAt(index);
      const demand = this.book.demand([...rules, rule], hints);
      const item = this.read(spot, demand);
      if (!fits(item, demand.rule)) continue;
      items.set(index, item);
      lacking--;
    }
  }

  /** The tag of a union's member may have a dot before it. */
  private withoutDot(step: Step, { parts, isInUnion }: CollectionPlan): Step {
    const name = isInUnion && typeof step === "string" ? this.speller.withoutDot(step) : undefined;
    return name !== undefined && parts.some((part) => tagOf(part) === name) ? name : step;
  }
}
