import { Rule } from "./rule.ts";

/**
 * A rule that leads back to itself, with no step into the value, adds nothing. Cutting such
 * links lets all other code recurse without a guard.
 */
export function breakCycles(rules: readonly Rule[]): void {
  const open = new Set<Rule>();
  const done = new Set<Rule>();
  // As a union's member, "nothing" is a rule that no value fits.
  const cut = (rule: Rule, isNever = false): Rule => {
    if (open.has(rule)) return new Rule({ isNever });
    if (done.has(rule)) return rule;
    open.add(rule);
    rule.all = rule.all.map((part) => cut(part, isNever));
    for (const union of rule.unions) union.members = union.members.map((member) => cut(member, true));
    for (const dependent of rule.dependents) dependent.rule = cut(dependent.rule);
    rule.not &&= cut(rule.not, true);
    const { condition } = rule;
    if (condition) {
      condition.test = cut(condition.test);
      condition.then &&= cut(condition.then);
      condition.otherwise &&= cut(condition.otherwise);
    }
    open.delete(rule);
    done.add(rule);
    return rule;
  };
  for (const rule of rules) cut(rule);
}
