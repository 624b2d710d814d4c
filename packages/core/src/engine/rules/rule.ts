import type { NiceError } from "@nice-data/cst";
import type { Site } from "../document/document.ts";
import type { SchemaMap } from "../document/source.ts";

/** What a value can be read as: a type of JSON Schema, or one of two that only a validation library asks for. */
export type ValueType =
  "null" | "boolean" | "integer" | "number" | "string" | "array" | "object" | "bigint" | "date";

/** Tells whether a text matches a pattern or has a format. */
export type TextTest = (text: string) => boolean;

/** A length, a pattern or a format. It accepts each value that is not of the type that it is about. */
export interface ScalarCheck {
  readonly keyword: string;
  readonly accepts: (value: unknown) => boolean;
}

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
  /** Where the rule is written. Absent for a rule that the engine made up. */
  site: Site | undefined = undefined;
  /** The keywords as written. Simple ones, such as `minItems`, have no field and are read from here. */
  keywords: SchemaMap = {};
  /** The schema `false`. */
  isNever = false;
  /** Set if the schema has something other than a subschema here. It is the message, with the place. */
  flaw: string | undefined = undefined;
  /** Why the rule could not be linked. With `defersErrors`, this is thrown only when a file needs the rule. */
  error: NiceError | undefined = undefined;
  /** A validation library replaces a value that does not fit it, so the map or list around that still fits. */
  hasFallback = false;
  types: readonly ValueType[] | undefined = undefined;
  /** From `enum` or `const`. */
  values: readonly unknown[] | undefined = undefined;
  bounds: readonly Bound[] = [];
  checks: readonly ScalarCheck[] = [];

  /** From `$ref` and `allOf`. */
  all: readonly Rule[] = [];
  unions: readonly Union[] = [];
  not: Rule | undefined = undefined;
  condition: Condition | undefined = undefined;
  /** Each applies to a map that has its key. */
  dependents: readonly { readonly key: string; rule: Rule }[] = [];

  required: readonly string[] = [];
  properties = NO_PROPERTIES;
  patterns: readonly { readonly matches: TextTest; readonly rule: Rule }[] = [];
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

/**
 * Works out something about a rule only once.
 * @__NO_SIDE_EFFECTS__
 */
export function perRule<Result>(work: (rule: Rule) => Result): (rule: Rule) => Result {
  const results = new WeakMap<Rule, Result>();
  return (rule) => {
    let result = results.get(rule);
    if (result === undefined && !results.has(rule)) results.set(rule, (result = work(rule)));
    return result as Result;
  };
}

/** The type of one of a rule's `values`. In JSON, a bigint is only a long integer. */
export function typeOfValue(value: unknown, { types }: Rule): ValueType {
  if (value === null) return "null";
  if (typeof value === "bigint") return types?.includes("bigint") ? "bigint" : "integer";
  if (Number.isInteger(value)) return "integer";
  return Array.isArray(value) ? "array" : (typeof value as ValueType);
}

/** True if a value of type `type` is also one of type `wider`. */
export function isOfType(type: ValueType, wider: ValueType): boolean {
  return type === wider || (type === "integer" && wider === "number");
}
