// Lengths, patterns and formats: the keywords that judge one scalar by itself.
// eslint-disable-next-line no-restricted-imports -- Its main entry point would load Ajv.
import type * as FormatTable from "ajv-formats/dist/formats.js";
import type { SchemaMap } from "../document/source.ts";
import { REFUSED_NUMBERS } from "../rules/marks.ts";
import type { ScalarCheck, TextTest } from "../rules/rule.ts";

/** Wraps each test that may backtrack for ever. `source` is the pattern, or the format's name. */
export type MatchGuard = (test: TextTest, keyword: "pattern" | "format", source: string) => TextTest;

/** One entry of the table of formats, in its longest form. */
interface StringOrNumberFormat {
  readonly type?: string;
  readonly validate: RegExp | ((value: unknown) => boolean);
  readonly compare?: (value: string, limit: string) => number | undefined;
}

/** The bundler copies the table in. Unlike an import, this leaves it unbuilt until a schema has a format. */
declare const require: (id: string) => typeof FormatTable;

/** For each limit on a date or a time, the results of a comparison that break it. */
const FORMAT_LIMITS: Record<string, (order: number) => boolean> = {
  formatMinimum: (order) => order < 0,
  formatMaximum: (order) => order > 0,
  formatExclusiveMinimum: (order) => order <= 0,
  formatExclusiveMaximum: (order) => order >= 0,
};

/** The checks that a schema's keywords ask for. `matches` is its compiled `pattern`. */
export function scalarChecksOf(
  keywords: SchemaMap,
  matches: TextTest | undefined,
  guard: MatchGuard,
): ScalarCheck[] {
  const { minLength, maxLength, format } = keywords;
  const refused = keywords[REFUSED_NUMBERS];
  const checks: ScalarCheck[] = [];
  if (maxLength !== undefined) checks.push(ofText("maxLength", (text) => !isLonger(text, Number(maxLength))));
  if (minLength !== undefined)
    checks.push(ofText("minLength", (text) => isLonger(text, Number(minLength) - 1)));
  if (matches) checks.push(ofText("pattern", matches));
  if (typeof format === "string") checks.push(...formatChecks(format, keywords, guard));
  if (Array.isArray(refused))
    checks.push(ofNumber(REFUSED_NUMBERS, (number) => !refused.includes(String(Math.abs(number)))));
  return checks;
}

function ofText(keyword: string, test: TextTest): ScalarCheck {
  return { keyword, accepts: (value) => typeof value !== "string" || test(value) };
}

function ofNumber(keyword: string, test: (number: number) => boolean): ScalarCheck {
  const accepts = (value: unknown): boolean =>
    (typeof value !== "number" && typeof value !== "bigint") || test(Number(value));
  return { keyword, accepts };
}

/** JSON Schema counts characters, each of which is one or two UTF-16 units. */
function isLonger(text: string, limit: number): boolean {
  return text.length > limit && (text.length > 2 * limit || [...text].length > limit);
}

function formatChecks(name: string, keywords: SchemaMap, guard: MatchGuard): ScalarCheck[] {
  const format = formatNamed(name);
  if (!format) return [];
  const { type, validate, compare } = format;
  const test = (value: unknown): boolean =>
    typeof validate === "function" ? validate(value) : validate.test(value as string);
  if (type === "number") return [ofNumber("format", test)];
  const limits = Object.entries(FORMAT_LIMITS).flatMap(([keyword, isBroken]) => {
    const limit = keywords[keyword];
    if (!compare || typeof limit !== "string") return [];
    return ofText(keyword, (text) => !isBroken(compare(text, limit) ?? NaN));
  });
  return [ofText("format", guard(test, "format", name)), ...limits];
}

/** Nothing for a format that is unknown, or that takes any text. */
function formatNamed(name: string): StringOrNumberFormat | undefined {
  const { fullFormats } = require("ajv-formats/dist/formats.js");
  const entry: unknown = Object.hasOwn(fullFormats, name) && fullFormats[name as FormatTable.FormatName];
  if (typeof entry === "boolean") return undefined;
  return (
    entry instanceof RegExp || typeof entry === "function" ? { validate: entry } : entry
  ) as StringOrNumberFormat;
}
