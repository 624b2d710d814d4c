// What is asked of a value, and of its members. Equal requests give the same object, so each is worked out once.
import { namesIn, type Names } from "./names.ts";
import { offersOf } from "./offers.ts";
import { constantMembersOf, memberRules, reachOf, unevaluatedRule } from "./reach.ts";
import { Rule, type Step } from "./rule.ts";

/** A record can have millions of keys, and only the first few are worth remembering. */
const MAX_REMEMBERED_KEYS = 256;

/** All that the schema says about the value at one place. */
export class Demand {
  /** All of `rules`, as one. */
  readonly rule: Rule;
  private known: Names | undefined = undefined;

  constructor(
    /** The rules that the value has to fit. The earlier ones take priority. */
    readonly rules: readonly Rule[],
    /** Rules that the value need not fit, but whose types it may be read as. */
    readonly hints: readonly Rule[],
  ) {
    this.rule = rules.length === 1 ? rules[0]! : new Rule({ all: rules });
    // This throws for a rule that could not be linked.
    offersOf(this.rule);
  }

  /** What the rules and the hints name. */
  get names(): Names {
    return (this.known ??= namesIn([...this.rules, ...this.hints]));
  }
}

/** One way through the unions and conditions that apply to a map or a list. */
export class CollectionPlan {
  private readonly demands = new Map<Step, Demand>();
  /** From this index on, all items are treated alike. */
  private readonly tupleLength: number;
  /** What is asked of a key that nothing names, where no pattern tells such keys apart. */
  private otherKeys: Demand | undefined = undefined;
  /** Every rule that can affect how a member is read: the parts, and all that the hints reach. */
  private readonly relevantRules: readonly Rule[];

  constructor(
    private readonly book: PlanBook,
    /** The rules whose own keywords apply to the collection. The earlier ones take priority. */
    readonly parts: readonly Rule[],
    /** Rules that the collection need not fit, but whose types its scalars may be read as. */
    readonly hints: readonly Rule[],
    /** A union's member is among the parts. */
    readonly isInUnion: boolean,
  ) {
    this.relevantRules = [...parts, ...hints.flatMap(reachOf)];
    this.tupleLength = this.relevantRules.reduce(
      (length, part) => Math.max(length, part.tuple.length, part.values ? constantMembersOf(part).size : 0),
      0,
    );
  }

  /** The plan, with more parts or hints. */
  with(parts: readonly Rule[], hints: readonly Rule[], isInUnion = this.isInUnion): CollectionPlan {
    return this.book.plan([...this.parts, ...parts], [...new Set([...this.hints, ...hints])], isInUnion);
  }

  /** What is asked of one member. */
  demandAt(member: Step): Demand {
    const step = typeof member === "number" && member > this.tupleLength ? this.tupleLength : member;
    return this.demands.get(step) ?? this.findDemand(step);
  }

  private findDemand(step: Step): Demand {
    const isOther = typeof step === "string" && !this.relevantRules.some((part) => mayName(part, step));
    const demand = (isOther && this.otherKeys) || this.book.demand(this.rulesFor(step), this.hintsFor(step));
    if (isOther) this.otherKeys = demand;
    if (this.demands.size < MAX_REMEMBERED_KEYS) this.demands.set(step, demand);
    return demand;
  }

  private rulesFor(step: Step): Rule[] {
    const rules = this.parts.flatMap((part) => {
      const rest = unevaluatedRule(part, step);
      return [
        ...ownRulesFor(part, step),
        ...(rest && !rest.isNever && !this.isEvaluated(part, step) ? [rest] : []),
      ];
    });
    return [...new Set(rules)];
  }

  private isEvaluated(owner: Rule, step: Step): boolean {
    return reachOf(owner).some(
      (part) =>
        (memberRules(part, step).length > 0 || (part !== owner && unevaluatedRule(part, step))) &&
        this.parts.includes(part),
    );
  }

  private hintsFor(step: Step): Rule[] {
    const found = [
      ...(typeof step === "number" ? this.relevantRules.map(({ contains }) => contains?.rule) : []),
      ...this.hints
        .flatMap(reachOf)
        .flatMap((part) => [...ownRulesFor(part, step), unevaluatedRule(part, step)]),
    ];
    return [...new Set(found)].filter((rule) => rule !== undefined).sort((a, b) => a.id - b.id);
  }
}

function ownRulesFor(part: Rule, step: Step): Rule[] {
  const constant = part.values && constantMembersOf(part).get(String(step));
  return constant ? [...memberRules(part, step), constant] : memberRules(part, step);
}

function mayName(part: Rule, key: string): boolean {
  return part.properties.has(key) || part.patterns.length > 0 || part.values !== undefined;
}

/** The demands and plans that one document has needed so far. */
export class PlanBook {
  private readonly demands = new Map<string, Demand>();
  private readonly plans = new Map<string, CollectionPlan>();

  demand(rules: readonly Rule[], hints: readonly Rule[] = []): Demand {
    const key = keyOf(rules, hints);
    let demand = this.demands.get(key);
    if (!demand) this.demands.set(key, (demand = new Demand(rules, hints)));
    return demand;
  }

  plan(parts: readonly Rule[], hints: readonly Rule[], isInUnion: boolean): CollectionPlan {
    const key = `${keyOf(parts, hints)};${isInUnion}`;
    let plan = this.plans.get(key);
    if (!plan) this.plans.set(key, (plan = new CollectionPlan(this, parts, hints, isInUnion)));
    return plan;
  }
}

function keyOf(rules: readonly Rule[], hints: readonly Rule[]): string {
  let key = "";
  for (const { id } of rules) key += `${id},`;
  for (const { id } of hints) key += `?${id}`;
  return key;
}
