// One way through the unions and conditions that apply to a collection.
import { constantMembersOf, memberRules, reachOf, unevaluatedRule } from "../rules/reach.ts";
import type { Rule, Step } from "../rules/rule.ts";
import type { Collection } from "./datum.ts";

/** The rules by which a collection's members are read. */
export interface Plan {
  /** Their own keywords apply. The earlier ones count for more. */
  readonly parts: readonly Rule[];
  /** They need not be met, but the types that they name count. */
  readonly hints: readonly Rule[];
  /** A union's member is among the parts. */
  readonly isInUnion: boolean;
  /** What it gives, once that is known. */
  reading?: Collection;
}

/** The plan, with more hints. */
export function withHints({ parts, hints, isInUnion }: Plan, more: readonly Rule[]): Plan {
  return { parts, hints: [...hints, ...more], isInUnion };
}

/** The rules that a member has to fit. */
export function rulesFor({ parts }: Plan, step: Step): Rule[] {
  const rules: Rule[] = [];
  const add = (rule: Rule | undefined): void => {
    if (rule && !rules.includes(rule)) rules.push(rule);
  };
  for (const part of parts) {
    memberRules(part, step).forEach(add);
    if (part.values) add(constantMembersOf(part).get(String(step)));
    const rest = unevaluatedRule(part, step);
    if (rest && !rest.isNever && !isEvaluated(part, parts, step)) add(rest);
  }
  return rules;
}

function isEvaluated(owner: Rule, parts: readonly Rule[], step: Step): boolean {
  return reachOf(owner).some(
    (part) =>
      (memberRules(part, step).length > 0 || (part !== owner && unevaluatedRule(part, step))) &&
      parts.includes(part),
  );
}

/** The rules that only name types for a member. */
export function hintsFor({ parts, hints }: Plan, step: Step): Rule[] {
  const found: (Rule | undefined)[] = [];
  const isItem = typeof step === "number";
  if (isItem) for (const { contains } of parts) if (contains) found.push(contains.rule);
  for (const hint of hints) {
    for (const part of reachOf(hint)) {
      found.push(...memberRules(part, step), unevaluatedRule(part, step));
      if (isItem) found.push(part.contains?.rule);
      if (part.values) found.push(constantMembersOf(part).get(String(step)));
    }
  }
  if (found.length === 0) return [];
  return [...new Set(found)].filter((rule) => rule !== undefined).sort((a, b) => a.id - b.id);
}
