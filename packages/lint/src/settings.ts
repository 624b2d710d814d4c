// Which rules run, and with what options.
import { NiceError } from "@nice-data/cst";
import { brief } from "@nice-data/cst/internal";
import type { OptionSchema, Rule } from "./rule.ts";
import { rules, type RuleName } from "./rules/index.ts";
import { isRegExp } from "./rules/support.ts";

/** How much a rule's findings count. */
export type Severity = "off" | "warn" | "error";

/** Whether a rule is on, perhaps with its options. */
export type RuleSetting = Severity | readonly [Severity, ...unknown[]];

/** ESLint's comments may give a severity by its index. */
const SEVERITIES: readonly Severity[] = ["off", "warn", "error"];

/** A rule that is on. */
export interface ActiveRule {
  readonly name: RuleName;
  readonly rule: Rule;
  readonly options: unknown[];
  readonly severity: Severity;
}

/** The severity that the recommended rules give a rule. */
export function recommendedSeverity({ meta }: Rule): Severity {
  return !meta.docs.recommended ? "off" : meta.onlyWarns ? "warn" : "error";
}

/** The rules that are on, with their options. It starts with the recommended ones. */
export class RuleSettings {
  private readonly on = new Map<RuleName, Severity>();
  private readonly options = new Map<RuleName, readonly unknown[]>();

  constructor() {
    for (const [name, rule] of Object.entries(rules)) this.set(name, recommendedSeverity(rule));
  }

  /**
   * Throws `invalid-option` for an unknown rule or a bad setting. A setting without options keeps the
   * rule's earlier options.
   */
  set(name: string, setting: unknown): void {
    if (!Object.hasOwn(rules, name))
      refuse(`There is no rule \`${brief(name)}\`. Use one of ${Object.keys(rules).join(", ")}.`);
    const rule = name as RuleName;
    const [given, ...options] = [setting].flat();
    const severity =
      SEVERITIES.find((known, index) => given === known || given === index) ??
      refuse(`The rule \`${name}\` must be set to \`off\`, \`warn\` or \`error\`.`);
    const { schema = [] } = rules[rule].meta;
    if (!options.every((option, at) => at < schema.length && fits(option, schema[at]!)))
      refuse(`The rule \`${name}\` does not take these options. See its page for those that it does.`);
    if (options.length > 0) this.options.set(rule, options);
    if (severity === "off") this.on.delete(rule);
    else this.on.set(rule, severity);
  }

  /** Each rule that is on, with the defaults of its options filled in. */
  active(): ActiveRule[] {
    return [...this.on].map(([name, severity]) => {
      const rule = rules[name];
      const [defaults, given] = [rule.meta.defaultOptions ?? [], this.options.get(name) ?? []];
      const options = Array.from({ length: Math.max(defaults.length, given.length) }, (_, at) =>
        typeof defaults[at] === "object"
          ? { ...defaults[at], ...(given[at] as object) }
          : (given[at] ?? defaults[at]),
      );
      return { name, rule, options, severity };
    });
  }
}

function refuse(reason: string): never {
  throw new NiceError("invalid-option", reason);
}

function fits(value: unknown, schema: OptionSchema): boolean {
  if (schema.enum) return schema.enum.includes(value as string);
  const type = Array.isArray(value)
    ? "array"
    : Number.isInteger(value)
      ? "integer"
      : value === null
        ? "null"
        : typeof value;
  if (![schema.type].flat().includes(type)) return false;
  if (schema.format) return isRegExp(value as string);
  if (Array.isArray(value)) return value.every((item) => fits(item, schema.items!));
  const { properties, required = [] } = schema;
  if (!properties) return true;
  const entries = Object.entries(value as object).filter(([, inner]) => inner !== undefined);
  return (
    required.every((key) => Object.hasOwn(value as object, key)) &&
    entries.every(([key, inner]) => Object.hasOwn(properties, key) && fits(inner, properties[key]!))
  );
}
