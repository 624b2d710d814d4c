// The rules by which `decode` reads for a validation library's schema, or for a plain JSON Schema.
import { NiceError } from "@nice-data/cst/internal";
import { SchemaDocument } from "../engine/document/document.ts";
import { formOf, keywordProblem } from "../engine/document/keywords.ts";
import { isSchemaMap, type SchemaMap, type JsonSchema } from "../engine/document/source.ts";
import { resolveUrl } from "../engine/document/urls.ts";
import { link, type LinkOptions } from "../engine/link/linker.ts";
import { compileJavaScriptPattern, compilePattern } from "../engine/link/patterns.ts";
import { NATIVE_TYPE, REFUSED_NUMBERS } from "../engine/rules/marks.ts";
import type { Rule } from "../engine/rules/rule.ts";
import { convertSchema, libraryOf } from "./libraries/convert.ts";
import type { KeyReader } from "./libraries/library.ts";
import type { StandardSchema } from "./standard-schema.ts";

/** All that reading needs of a schema. */
export interface Guide {
  readonly rule: Rule;
  readonly keyReaders: readonly KeyReader[];
}

/** Keywords that only a library's validator checks. Reading never uses them to choose a union's member. */
const LEFT_TO_VALIDATOR = [
  "format",
  "multipleOf",
  "uniqueItems",
  "contains",
  "propertyNames",
  "minProperties",
  "maxProperties",
];

/**
 * Keywords that help choose a reading only after the validator has refused the first one, so that they
 * never change what a valid file means.
 */
const LIMITS = [
  "minimum",
  "maximum",
  "exclusiveMinimum",
  "exclusiveMaximum",
  "minLength",
  "maxLength",
  "pattern",
  "not",
  REFUSED_NUMBERS,
];

const guides = {
  plain: new WeakMap<object, Guide>(),
  first: new WeakMap<object, Guide>(),
  retry: new WeakMap<object, Guide>(),
};

function remember(known: WeakMap<object, Guide>, schema: object, make: () => Guide): Guide {
  let guide = known.get(schema);
  if (!guide) known.set(schema, (guide = make()));
  return guide;
}

/** For a plain JSON Schema. It is worked out once for each object. */
export function plainGuideFor(schema: JsonSchema): Guide {
  const make = (): Guide => ({
    rule: linkAlone(schema, (keywords) => usable(keywords, compilePattern)),
    keyReaders: [],
  });
  if (typeof schema === "boolean") return make();
  if (isSchemaMap(schema)) return remember(guides.plain, schema, make);
  throw new NiceError(
    "invalid-schema",
    "A schema must be a Zod, Valibot or ArkType schema, a loaded `Schema`, or a JSON Schema object. Parse one that is still text.",
  );
}

const conversions = new WeakMap<object, ReturnType<typeof convertSchema>>();

/** For a library's schema: without its limits for the first reading, and with them for a retry. */
export function libraryGuideFor(schema: StandardSchema, reading: "first" | "retry"): Guide {
  return remember(guides[reading], schema, () => {
    const isFull = reading === "retry" && libraryOf(schema).convertFully !== undefined;
    // Converting calls the author's functions, so it is not done twice for nothing.
    const conversion = (isFull ? undefined : conversions.get(schema)) ?? convertSchema(schema, isFull);
    conversions.set(schema, conversion);
    const left = reading === "first" ? [...LEFT_TO_VALIDATOR, ...LIMITS] : LEFT_TO_VALIDATOR;
    const select = (keywords: SchemaMap): SchemaMap =>
      withNativeConstant(
        usable(
          without(keywords, (keyword) => left.includes(keyword)),
          compileJavaScriptPattern,
        ),
      );
    return { rule: linkAlone(conversion.json, select, true), keyReaders: conversion.keyReaders };
  });
}

function linkAlone(schema: JsonSchema, select: LinkOptions["select"], isFromLibrary = false): Rule {
  const document = new SchemaDocument({ value: schema }, ".");
  return link(document.root, {
    resolve: (address, from) =>
      address === "" ? from : document.resources.get(resolveUrl(from.url, address)),
    remedyFor: () =>
      "only references within a plain schema are followed. Load it with a `SchemaStore`, or bundle the others into `$defs`.",
    select,
    compile: isFromLibrary ? compileJavaScriptPattern : undefined,
    allowsOverlap: isFromLibrary,
    defersErrors: true,
  });
}

function without(keywords: SchemaMap, isDropped: (keyword: string, value: unknown) => boolean): SchemaMap {
  return Object.fromEntries(
    Object.entries(keywords).filter(([keyword, value]) => !isDropped(keyword, value)),
  );
}

/**
 * Drops malformed keywords that give no types, since a guide only directs the reading. Moves a `type` that
 * includes `bigint` or `date` to `NATIVE_TYPE`.
 */
function usable(keywords: SchemaMap, compile: (pattern: string) => RegExp): SchemaMap {
  const isBroken = (keyword: string, value: unknown): boolean => {
    if (keyword === "pattern") return !canCompile(value, compile);
    const givesTypes =
      keyword === "type" || keyword === "enum" || /^(?:schemas?|list)$/.test(formOf(keyword) ?? "");
    return !givesTypes && keywordProblem(keyword, value) !== undefined;
  };
  const { type } = keywords;
  const isNative = [type].flat().some((name) => name === "bigint" || name === "date");
  return without(isNative ? { ...keywords, type: undefined, [NATIVE_TYPE]: type } : keywords, isBroken);
}

function canCompile(pattern: unknown, compile: (pattern: string) => RegExp): boolean {
  try {
    return typeof pattern === "string" && !!compile(pattern);
  } catch {
    return false;
  }
}

/** Marks the types of constants that include a bigint, which to a library is not just a long integer. */
function withNativeConstant(keywords: SchemaMap): SchemaMap {
  const values: unknown[] = "const" in keywords ? [keywords.const] : [keywords.enum ?? []].flat();
  if (!values.some((value) => typeof value === "bigint")) return keywords;
  return { ...keywords, [NATIVE_TYPE]: values.map((value) => (value === null ? "null" : typeof value)) };
}
