import { isLeaf, type Collection, type Datum } from "../data/datum.ts";
import type { Spot } from "../data/spot.ts";
import { admits } from "../rules/offers.ts";
import type { CollectionPlan } from "../rules/plan.ts";
import { constantsOf, partsOf } from "../rules/reach.ts";
import type { Condition, Rule } from "../rules/rule.ts";
import { fits } from "../validate/validate.ts";
import type { Scorer } from "./misfits.ts";

/** After this many trial readings of one collection, only the best plan is followed. */
const MAX_TRIALS = 512;

/** What a planner needs of the reader that it works for. */
export interface TrialReader {
  readonly scorer: Scorer;
  /**
   * True if each member of a union is read with the others as hints, so that none fails just because a
   * scalar stayed text.
   */
  readonly sharesTypes: boolean;
  /** The collection, as a plan reads it. */
  assemble(spot: Spot, plan: CollectionPlan): Collection;
  /** False if no reading of a scalar fits the rule. */
  canFit(scalar: Spot, rule: Rule): boolean;
}

/** Chooses among the unions and conditions of one collection, keeping the best `width` plans at each. */
export class Planner {
  /** True once a plan has been dropped, which means that a wider search might find another. */
  hasDropped = false;
  /** The readings by the members of each union that the collection does not fit. */
  readonly rivals: Collection[] = [];
  private readonly readings = new Map<CollectionPlan, Collection>();

  constructor(
    private readonly spot: Spot,
    private readonly width: number,
    private readonly reader: TrialReader,
  ) {}

  /** The ways to add `rules` to a plan, best first. There is at least one. */
  extend(plan: CollectionPlan, rules: readonly Rule[]): CollectionPlan[] {
    const added = this.certainParts(rules).filter((part) => !plan.parts.includes(part));
    if (added.length === 0) return [plan];
    const conditions = added.flatMap(({ condition }) => condition ?? []);
    const open = conditions.map(({ test }) => test).filter((test) => !this.isRuledOut(test));
    let plans = [plan.with(added, [...added.flatMap(({ not }) => not ?? []), ...open])];
    for (const members of added.flatMap(choicesOf)) {
      const options: CollectionPlan[] = [];
      for (const known of plans) options.push(...this.chooseMember(known, members));
      plans = this.keepBest(options);
    }
    // Conditions come last, so that they see each scalar with the type that all else gives it.
    for (const condition of conditions)
      plans = this.keepBest(this.followCondition(plans, condition, open.includes(condition.test)));
    return plans;
  }

  /** The collection, as a plan reads it. */
  readBy(plan: CollectionPlan): Collection {
    let reading = this.readings.get(plan);
    if (!reading) this.readings.set(plan, (reading = this.reader.assemble(this.spot, plan)));
    return reading;
  }

  private keepBest(plans: CollectionPlan[]): CollectionPlan[] {
    const kept = plans.slice(0, this.readings.size < MAX_TRIALS ? this.width : 1);
    this.hasDropped ||= kept.length < plans.length;
    return kept;
  }

  private certainParts(rules: readonly Rule[]): Rule[] {
    const parts = new Set(rules.flatMap(partsOf));
    for (const { dependents, error } of parts) {
      if (error) throw error;
      for (const { key, rule } of dependents)
        if (this.spot.members.has(key)) for (const part of partsOf(rule)) parts.add(part);
    }
    return [...parts];
  }

  /**
   * The plans for the union's members that fit, those that leave the least text first. If none fits, gives
   * the plan for the likeliest member.
   */
  private chooseMember(plan: CollectionPlan, members: readonly Rule[]): CollectionPlan[] {
    const possible = members.filter((member) => admits(member, this.spot.type!));
    if (possible.length < 2) return this.extend(plan.with([], [], true), possible);
    const { scorer, sharesTypes } = this.reader;
    const viable = possible.filter((member) => !this.isRuledOut(member));
    const base = plan.with([], sharesTypes && viable.length > 1 ? viable : [], true);
    const fitting: CollectionPlan[] = [];
    for (const member of viable) {
      for (const option of this.extend(base, [member]))
        if (fits(this.readBy(option), member)) fitting.push(option);
    }
    const textsOf = (option: CollectionPlan): number => scorer.ofMembers(this.readBy(option)).texts;
    if (fitting.length > 0) return fitting.sort((a, b) => textsOf(a) - textsOf(b));
    const open = sharesTypes ? base.with([], possible) : base;
    const readings = possible.map((member) => this.readBy(this.extend(open, [member])[0]!));
    this.rivals.push(...readings);
    // A member that wants a list for `port: 99999` reads it as text. That reading could fit another member, whose
    // own reading is a number that is too large. So a reading that fits no member is preferred.
    const refused = readings.filter((reading) => !possible.some((member) => fits(reading, member)));
    const candidates = sharesTypes && refused.length > 0 ? refused : readings;
    return [candidates.reduce((best, next) => (scorer.compare(next, best) < 0 ? next : best)).plan!];
  }

  /**
   * Adds `then` or `else` to each plan. The best plan's reading decides which. A plan that gets the other
   * outcome only by turning a typed scalar into text is dropped.
   */
  private followCondition(
    plans: CollectionPlan[],
    { test, then, otherwise }: Condition,
    isOpen: boolean,
  ): CollectionPlan[] {
    const follow = (plan: CollectionPlan, holds: boolean): CollectionPlan[] => {
      const branch = holds ? then : otherwise;
      return branch ? this.extend(plan, [branch]) : [plan];
    };
    if (!isOpen) return plans.flatMap((plan) => follow(plan, false));
    const before = this.readBy(plans[0]!);
    const holds = fits(before, test);
    const options = plans
      .flatMap((plan) => follow(plan, holds))
      .flatMap((option) => {
        const after = this.readBy(option);
        if (fits(after, test) === holds) return option;
        return turnsIntoText(before, after) ? [] : follow(option, !holds);
      });
    return options.length > 0 ? options : plans.slice(0, 1);
  }

  /** A quick look at keys and tags, which spares most trial readings. */
  private isRuledOut(rule: Rule): boolean {
    const { type, members } = this.spot;
    if (!admits(rule, type!)) return true;
    if (type === "array") return false;
    const has = (key: string): boolean => members.has(key) || members.has(`.${key}`);
    return partsOf(rule).some(({ required, properties }) => {
      if (!required.every(has)) return true;
      for (const [key, wanted] of properties) {
        const member = members.get(key);
        if (member && !member.type && !this.reader.canFit(member, wanted)) return true;
      }
      return false;
    });
  }
}

/** The rule's unions. An `enum` of lists or maps is one too. */
function choicesOf(rule: Rule): (readonly Rule[])[] {
  const unions = rule.unions.map(({ members }) => members);
  return rule.values && constantsOf(rule).length > 0 ? [...unions, constantsOf(rule)] : unions;
}

/** True if a scalar that has a type in the first reading is text in the second. */
function turnsIntoText(before: Datum, after: Datum): boolean {
  if (before === after) return false;
  if (isLeaf(before) || isLeaf(after)) return before.type !== "string" && after.type === "string";
  return [...before.members].some(([step, member]) =>
    turnsIntoText(member, after.members.get(step) ?? member),
  );
}
