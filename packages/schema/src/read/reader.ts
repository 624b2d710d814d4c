import type { SpellingOptions } from "@nice-data/core/internal";
import { tagOf } from "../rules/reach.ts";
import type { Rule, Step } from "../rules/rule.ts";
import { fits } from "../validate/validate.ts";
import { collectionOf, type Collection, type Datum } from "./datum.ts";
import { LeafReader } from "./leaves.ts";
import { hintsFor, rulesFor, type Plan } from "./plan.ts";
import { Planner } from "./planner.ts";
import type { Spot } from "./spot.ts";
import { fittingVariant } from "./variants.ts";

/** How many plans are kept once the best one has failed. */
const SEARCH_WIDTH = 8;
/** Nested unions could ask for one collection under ever new sets of rules. */
const MAX_READINGS = 256;

/** Looks for the reading of a value that fits its rules. */
export class Reader {
  readonly leaves: LeafReader;

  constructor(options: SpellingOptions) {
    this.leaves = new LeafReader(options);
  }

  /** A reading that fits all of `rules`; or, if none is found, the likeliest. */
  read(spot: Spot, rules: readonly Rule[], hints: readonly Rule[] = []): Datum {
    if (!spot.type) return this.leaves.read(spot, rules, hints);
    const readings = (spot.readings ??= new Map<string, Datum>());
    const key = `${rules.map(({ id }) => id).join()};${hints.map(({ id }) => id).join()}`;
    let datum = readings.get(key);
    if (datum) return datum;
    if (readings.size >= MAX_READINGS && rules.length + hints.length > 1)
      return this.read(spot, rules.slice(-1));
    readings.set(key, (datum = this.search(spot, rules, hints)));
    return datum;
  }

  private search(spot: Spot, rules: readonly Rule[], hints: readonly Rule[]): Datum {
    let likeliest: Datum | undefined;
    for (const width of [1, SEARCH_WIDTH]) {
      const planner = new Planner(spot, width, this.leaves, (plan) => this.assemble(spot, plan));
      for (const plan of planner.extend({ parts: [], hints, isInUnion: false }, rules)) {
        const datum = planner.readBy(plan);
        const fitting = fittingVariant(datum, rules);
        if (fitting) return fitting;
        likeliest ??= datum;
      }
      if (!planner.hasDropped) break;
    }
    return likeliest!;
  }

  private assemble(spot: Spot, plan: Plan): Collection {
    const members = new Map<Step, Datum>();
    for (const member of spot.members.values()) {
      const step = spot.members.size === 1 ? this.withoutDot(member.step!, plan) : member.step!;
      members.set(step, this.read(member, rulesFor(plan, step), hintsFor(plan, step)));
    }
    if (spot.type === "array")
      for (const { contains } of plan.parts) if (contains) this.meetContains(members, plan, contains);
    return collectionOf(spot, members);
  }

  /** The tag of a union's member may have a dot before it. */
  private withoutDot(step: Step, { parts, isInUnion }: Plan): Step {
    if (!isInUnion || typeof step === "number" || !step.startsWith(".")) return step;
    return (
      this.leaves.words.namesFor(step).find((name) => parts.some((part) => tagOf(part) === name)) ?? step
    );
  }

  /** Reads items again, as what the list must contain, until it has enough of those. */
  private meetContains(
    items: Map<Step, Datum>,
    plan: Plan,
    { rule, min }: NonNullable<Rule["contains"]>,
  ): void {
    const others = [...items].filter(([, item]) => !fits(item, rule));
    let lacking = min - (items.size - others.length);
    for (const [index, { spot }] of others) {
      if (lacking <= 0) return;
      const rules = [...rulesFor(plan, index), rule];
      const item = this.read(spot, rules, hintsFor(plan, index));
      if (!rules.every((wanted) => fits(item, wanted))) continue;
      items.set(index, item);
      lacking--;
    }
  }
}
