import { admits } from "../rules/offers.ts";
import { constantsOf, partsOf } from "../rules/reach.ts";
import type { Condition, Rule } from "../rules/rule.ts";
import { fits } from "../validate/validate.ts";
import type { Collection } from "./datum.ts";
import type { LeafReader } from "./leaves.ts";
import { withHints, type Plan } from "./plan.ts";
import type { Spot } from "./spot.ts";
import { fittingVariant } from "./variants.ts";

/** After this many trial readings of one collection, only the best plan is followed. */
const MAX_TRIALS = 512;

/** Chooses among the unions and conditions of one collection, keeping the best `width` plans at each. */
export class Planner {
  /** A wider search might find another plan. */
  hasDropped = false;
  private trials = 0;

  constructor(
    private readonly spot: Spot,
    private readonly width: number,
    private readonly leaves: LeafReader,
    private readonly assemble: (plan: Plan) => Collection,
  ) {}

  /** The ways to add `rules` to a plan, best first. There is at least one. */
  extend(plan: Plan, rules: readonly Rule[]): Plan[] {
    const added = this.certainParts(rules).filter((part) => !plan.parts.includes(part));
    if (added.length === 0) return [plan];
    const negated = added.flatMap(({ not }) => not ?? []);
    let plans = [withHints({ ...plan, parts: [...plan.parts, ...added] }, negated)];
    const choose = (options: (plan: Plan) => Plan[]): void => {
      const all = plans.flatMap(options);
      plans = all.slice(0, this.isWide ? this.width : 1);
      this.hasDropped ||= all.length > plans.length;
    };
    for (const part of added) {
      const { unions, condition } = part;
      for (const { members } of unions) choose((known) => this.chooseMember(known, members));
      if (constantsOf(part).length > 0) choose((known) => this.chooseMember(known, constantsOf(part)));
      if (condition) choose((known) => this.chooseBranch(known, condition, part));
    }
    return plans;
  }

  /** The collection, as a plan reads it. */
  readBy(plan: Plan): Collection {
    if (!plan.reading) this.trials++;
    return (plan.reading ??= this.assemble(plan));
  }

  private get isWide(): boolean {
    return this.width > 1 && this.trials < MAX_TRIALS;
  }

  private certainParts(rules: readonly Rule[]): Rule[] {
    const parts = new Set(rules.flatMap(partsOf));
    for (const { dependents } of parts) {
      for (const { key, rule } of dependents)
        if (this.spot.members.has(key)) for (const part of partsOf(rule)) parts.add(part);
    }
    return [...parts];
  }

  private chooseMember(plan: Plan, members: readonly Rule[]): Plan[] {
    const viable = members.filter((member) => !this.isRuledOut(member));
    if (viable.length === 0) return [withHints(plan, members)];
    if (viable.length === 1) return this.extend({ ...withHints(plan, []), isInUnion: true }, viable);
    // A rival must not fail just because a scalar was left as text.
    const base = { ...withHints(plan, viable), isInUnion: true };
    const fitting = viable.flatMap((member) =>
      this.extend(base, [member]).filter((option) => fittingVariant(this.readBy(option), [member])),
    );
    return fitting.length > 0 ? fitting.sort((a, b) => this.readBy(a).texts - this.readBy(b).texts) : [base];
  }

  private chooseBranch(plan: Plan, { test, then, otherwise }: Condition, owner: Rule): Plan[] {
    const follow = (known: Plan, branch: Rule | undefined): Plan[] =>
      this.extend(known, branch ? [branch] : []);
    if (this.isRuledOut(test)) return follow(plan, otherwise);
    const passing = this.extend(plan, [test]).filter((option) => fits(this.readBy(option), test));
    const failing = (): Plan[] => follow(withHints(plan, [test]), otherwise);
    if (passing.length === 0) {
      this.hasDropped ||= then !== undefined;
      return this.isWide
        ? this.best([...failing(), ...follow(withHints(plan, [test]), then)], owner)
        : failing();
    }
    this.hasDropped = true;
    const plans = passing.flatMap((option) => follow(option, then));
    return this.isWide ? this.best([...plans, ...failing()], owner) : plans;
  }

  /** The plans that fit a rule, or else the first. */
  private best(plans: Plan[], rule: Rule): Plan[] {
    const fitting = plans.filter((plan) => fittingVariant(this.readBy(plan), [rule]));
    return fitting.length > 0 ? fitting : plans.slice(0, 1);
  }

  /** A quick look at keys and tags, which spares most trial readings. */
  private isRuledOut(rule: Rule): boolean {
    const { spot, leaves } = this;
    if (!admits(rule, spot.type!)) return true;
    if (spot.type === "array") return false;
    const has = (key: string): boolean => spot.members.has(key) || spot.members.has(`.${key}`);
    return partsOf(rule).some(({ required, properties }) => {
      if (!required.every(has)) return true;
      for (const [key, wanted] of properties) {
        const member = spot.members.get(key);
        if (!member || member.type || admits(wanted, "object")) continue;
        const isPossible = leaves.spellings(member).some((leaf) => fits(leaf, wanted));
        if (!isPossible && !fits(leaves.read(member, [wanted], []), wanted)) return true;
      }
      return false;
    });
  }
}
