// Lengths, patterns and formats are Ajv's to judge, one scalar at a time.
import { compilePattern } from "@nice-data/core/internal";
import { Ajv, type ValidateFunction } from "ajv";
import formats from "ajv-formats";
import type { Leaf } from "../read/datum.ts";
import { perRule, type Rule } from "../rules/rule.ts";

const FORMAT_LIMITS = ["formatMinimum", "formatMaximum", "formatExclusiveMinimum", "formatExclusiveMaximum"];
const KEYWORDS = ["minLength", "maxLength", "pattern", "format", ...FORMAT_LIMITS];

/** An instance holds on to all that it has compiled, so it is replaced after this many. */
const MAX_COMPILED = 2000;

let compiler: { readonly ajv: Ajv; readonly compiled: Map<string, ValidateFunction> } | undefined;

function createAjv(): Ajv {
  const regExp = Object.assign((pattern: string) => compilePattern(pattern), { code: "new RegExp" });
  const ajv = new Ajv({ strict: false, meta: false, validateSchema: false, logger: false, code: { regExp } });
  formats.default(ajv);
  return ajv;
}

/** Compiled when a scalar first meets the rule, so that a huge schema costs only what a file uses of it. */
const validatorOf = perRule(({ keywords }): ValidateFunction | undefined => {
  const present = KEYWORDS.filter((keyword) => keywords[keyword] !== undefined);
  if (present.length === 0) return undefined;
  if (!compiler || compiler.compiled.size >= MAX_COMPILED)
    compiler = { ajv: createAjv(), compiled: new Map() };
  const format = compiler.ajv.formats[keywords.format as string];
  const isOrdered = typeof format === "object" && "compare" in format;
  const schema = Object.fromEntries(
    present
      .filter(
        (keyword) => !FORMAT_LIMITS.includes(keyword) || (isOrdered && typeof keywords[keyword] === "string"),
      )
      .filter(
        (keyword) => keyword !== "format" || Object.hasOwn(compiler!.ajv.formats, keywords.format as string),
      )
      .map((keyword) => [keyword, withoutBigint(keywords[keyword])]),
  );
  const key = JSON.stringify(schema);
  const validator = compiler.compiled.get(key) ?? compiler.ajv.compile(schema);
  compiler.compiled.set(key, validator);
  return validator;
});

function withoutBigint(value: unknown): unknown {
  return typeof value === "bigint" ? Number(value) : value;
}

/** The first of those keywords that a scalar does not meet. */
export function unmetKeyword({ value }: Leaf, rule: Rule): string | undefined {
  const validator = validatorOf(rule);
  return !validator || validator(withoutBigint(value)) ? undefined : validator.errors![0]!.keyword;
}
