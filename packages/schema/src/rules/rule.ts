import type { Site } from "../load/document.ts";
import type { Json } from "../load/source.ts";

/** A type, by its name in JSON Schema. */
export type SchemaType = "null" | "boolean" | "integer" | "number" | "string" | "array" | "object";

/** A key, or the index of an item. */
export type Step = string | number;

/** A limit on a number. `step` is `multipleOf`. */
export interface Bound {
  readonly relation: "<" | "<=" | ">" | ">=" | "step";
  readonly limit: number | bigint;
}

/** `anyOf`, or `oneOf` if it is exclusive. */
export interface Union {
  members: readonly Rule[];
  readonly isExclusive: boolean;
}

/** `if`, `then` and `else`. */
export interface Condition {
  test: Rule;
  then: Rule | undefined;
  otherwise: Rule | undefined;
}

const NO_PROPERTIES: ReadonlyMap<string, Rule> = new Map();
let count = 0;

/** A subschema in one form for all drafts, with its references followed. It does not change once it is linked. */
export class Rule {
  readonly id: number;
  /** Absent if it is implied rather than written. */
  site: Site | undefined = undefined;
  /** As written, for those that need no translation. */
  keywords: Json = {};
  /** The schema `false`. */
  isNever = false;
  /** What stands here is not a schema, so nothing fits it. This says where. */
  flaw: string | undefined = undefined;
  types: readonly SchemaType[] | undefined = undefined;
  /** From `enum` or `const`. */
  values: readonly unknown[] | undefined = undefined;
  bounds: readonly Bound[] = [];

  /** From `$ref` and `allOf`. */
  all: readonly Rule[] = [];
  unions: readonly Union[] = [];
  not: Rule | undefined = undefined;
  condition: Condition | undefined = undefined;
  /** Each applies to a map that has its key. */
  dependents: readonly { readonly key: string; rule: Rule }[] = [];

  required: readonly string[] = [];
  properties = NO_PROPERTIES;
  patterns: readonly { readonly pattern: RegExp; readonly rule: Rule }[] = [];
  otherKeys: Rule | undefined = undefined;
  unevaluatedKeys: Rule | undefined = undefined;
  keyNames: Rule | undefined = undefined;

  tuple: readonly Rule[] = [];
  otherItems: Rule | undefined = undefined;
  unevaluatedItems: Rule | undefined = undefined;
  contains: { readonly rule: Rule; readonly min: number; readonly max: number } | undefined = undefined;

  constructor(fields: Partial<Rule> = {}) {
    Object.assign(this, fields);
    this.id = count++;
  }
}

/** Works out something about a rule only once. */
export function perRule<Result>(work: (rule: Rule) => Result): (rule: Rule) => Result {
  const results = new WeakMap<Rule, { result: Result }>();
  return (rule) => {
    let known = results.get(rule);
    if (!known) results.set(rule, (known = { result: work(rule) }));
    return known.result;
  };
}

/** The type of a constant in a schema. */
export function typeOfValue(value: unknown): SchemaType {
  if (value === null) return "null";
  if (typeof value === "bigint" || Number.isInteger(value)) return "integer";
  return Array.isArray(value) ? "array" : (typeof value as SchemaType);
}

/** True if a value of type `type` is also one of type `wider`. */
export function isOfType(type: SchemaType, wider: SchemaType): boolean {
  return type === wider || (type === "integer" && wider === "number");
}
