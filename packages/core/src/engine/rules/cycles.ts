import { Rule } from "./rule.ts";

/**
 * Cuts each link by which a rule applies itself to the same value, as in `{ "allOf": [{ "$ref": "#" }] }`.
 * Such a link adds nothing, and without it other code can recurse with no guard.
 */
export function breakCycles(rules: readonly Rule[]): void {
  const open = new Set<Rule>();
  const done = new Set<Rule>();
  // A cut link must have no effect. In a union or under `not`, that takes a rule which no value fits.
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
