// Which rules run, and with what options.
import { NiceError } from "@nice-data/cst";
import { brief } from "@nice-data/cst/internal";
import type { OptionSchema, Rule } from "./rule.ts";
import { rules, type RuleName } from "./rules/index.ts";

/** Whether a rule is on, perhaps with its options. */
export type RuleSetting = "off" | "error" | readonly ["off" | "error", ...unknown[]];

const SEVERITIES = new Map<unknown, boolean>([
  ["off", false],
  ["warn", true],
  ["error", true],
  [0, false],
  [1, true],
  [2, true],
]);

/** The rules that are on, with their options. */
export class Settings {
  private readonly on = new Set<RuleName>();
  private readonly options = new Map<RuleName, readonly unknown[]>();

  /** It starts with the recommended rules. */
  constructor() {
    for (const name of Object.keys(rules) as RuleName[])
      if (rules[name].meta.docs.recommended) this.on.add(name);
  }

  /** Throws `invalid-option` for what is not a rule or a setting. One without options keeps the earlier ones. */
  set(name: string, setting: unknown): void {
    if (!Object.hasOwn(rules, name))
      refuse(`There is no rule \`${brief(name)}\`. Use one of ${Object.keys(rules).join(", ")}.`);
    const rule = name as RuleName;
    const [severity, ...options] = [setting].flat();
    const isOn =
      SEVERITIES.get(severity) ?? refuse(`The rule \`${name}\` must be set to \`off\` or \`error\`.`);
    const { schema = [] } = rules[rule].meta;
    if (!options.every((option, at) => at < schema.length && fits(option, schema[at]!)))
      refuse(`The rule \`${name}\` does not take these options. See its page for those that it does.`);
    if (options.length > 0) this.options.set(rule, options);
    if (isOn) this.on.add(rule);
    else this.on.delete(rule);
  }

  /** Each rule that is on, with the defaults of its options filled in. */
  active(): [RuleName, Rule, unknown[]][] {
    return [...this.on].map((name) => {
      const rule = rules[name];
      const [defaults, given] = [rule.meta.defaultOptions ?? [], this.options.get(name) ?? []];
      const options = Array.from({ length: Math.max(defaults.length, given.length) }, (_, at) =>
        typeof defaults[at] === "object"
          ? { ...defaults[at], ...(given[at] as object) }
          : (given[at] ?? defaults[at]),
      );
      return [name, rule, options];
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
  if (Array.isArray(value)) return value.every((item) => fits(item, schema.items!));
  const { properties, required = [] } = schema;
  if (!properties) return true;
  const entries = Object.entries(value as object).filter(([, inner]) => inner !== undefined);
  return (
    required.every((key) => Object.hasOwn(value as object, key)) &&
    entries.every(([key, inner]) => Object.hasOwn(properties, key) && fits(inner, properties[key]!))
  );
}
