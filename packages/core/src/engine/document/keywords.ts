// What the drafts of JSON Schema say that each keyword holds.
import { brief } from "@nice-data/cst/internal";
import { isSchemaMap, type SchemaMap } from "./source.ts";

/** Drafts 6 and 7 differ in nothing that makes a file invalid. A schema of no known draft may use every keyword. */
export type Draft = "4" | "7" | "2019" | "2020" | "unknown";

/** What a keyword's value is. `schemas` is a map of them, and `data` is never a schema. */
export type Form = "schema" | "list" | "schemas" | "number" | "limit" | "flag" | "text" | "names" | "data";

const KEYWORDS: Record<Form, string> = {
  schema:
    "not if then else items additionalItems unevaluatedItems contains additionalProperties unevaluatedProperties propertyNames",
  list: "allOf anyOf oneOf prefixItems",
  schemas: "properties patternProperties definitions $defs dependencies dependentSchemas dependentRequired",
  number:
    "minimum maximum multipleOf minLength maxLength minItems maxItems minContains maxContains minProperties maxProperties",
  limit: "exclusiveMinimum exclusiveMaximum",
  flag: "uniqueItems nullable deprecated $recursiveAnchor",
  text: "$schema $id id $ref $anchor $dynamicRef $dynamicAnchor $recursiveRef pattern format title description markdownDescription deprecationMessage",
  names: "type required enumDescriptions markdownEnumDescriptions",
  data: "const enum default examples",
};

const FORMS = new Map(
  Object.entries(KEYWORDS).flatMap(([form, names]) => names.split(" ").map((name) => [name, form as Form])),
);

/** The form of a keyword that we know. */
export function formOf(keyword: string): Form | undefined {
  return FORMS.get(keyword);
}

const SINCE_2020 = ["prefixItems", "$dynamicRef"];
const SINCE_2019 = [
  ...SINCE_2020,
  "$recursiveRef",
  "dependentRequired",
  "dependentSchemas",
  "minContains",
  "maxContains",
  "unevaluatedItems",
  "unevaluatedProperties",
];

/** A schema without the keywords that came after its draft, which mean nothing in it. */
export function keywordsOf(schema: SchemaMap, draft: Draft): SchemaMap {
  const later = draft === "4" || draft === "7" ? SINCE_2019 : draft === "2019" ? SINCE_2020 : [];
  if (!later.some((keyword) => keyword in schema)) return schema;
  return Object.fromEntries(Object.entries(schema).filter(([keyword]) => !later.includes(keyword)));
}

/** The draft that a `$schema` names, however it is spelled. */
export function draftNamed(url: unknown): Draft | undefined {
  const version = typeof url === "string" ? /draft[-/]?0?(2019|2020|[3-7])\b/i.exec(url)?.[1] : undefined;
  if (version === undefined || version === "2019" || version === "2020") return version;
  return Number(version) <= 5 ? "4" : "7";
}

const TYPES: readonly unknown[] = ["null", "boolean", "integer", "number", "string", "array", "object"];

/** True for the name of a JSON Schema type. */
export function isTypeName(name: unknown): boolean {
  return TYPES.includes(name);
}

function isSchema(value: unknown): boolean {
  return typeof value === "boolean" || isSchemaMap(value);
}

function isNumber(value: unknown): boolean {
  return typeof value === "number" || typeof value === "bigint";
}

/** What is wrong with a keyword's value, as in "must be a number". A keyword that only informs is never wrong. */
export function keywordProblem(keyword: string, value: unknown): string | undefined {
  const unless = (isRight: boolean, wanted: string): string | undefined =>
    isRight ? undefined : `must be ${wanted}`;
  if (value === undefined || keyword === "definitions" || keyword === "$defs") return undefined;
  if (keyword === "type") {
    const wrong = [value].flat().filter((name) => !isTypeName(name));
    return wrong.length === 0
      ? undefined
      : `must be a JSON Schema type: ${TYPES.join(", ")}. \`${brief(typeof wrong[0] === "string" ? wrong[0] : typeof wrong[0])}\` is not a JSON Schema type`;
  }
  // Draft 3 put a boolean there, and many schemas have kept the habit.
  if (keyword === "required")
    return unless(Array.isArray(value) || typeof value === "boolean", "a list of keys");
  if (keyword === "enum" || formOf(keyword) === "list") return unless(Array.isArray(value), "a list");
  if (keyword === "uniqueItems") return unless(typeof value === "boolean", "true or false");
  if (keyword === "multipleOf") return unless(isNumber(value) && Number(value) > 0, "a number above 0");
  if (/^(?:pattern|format|\$(?:ref|\w+Ref))$/.test(keyword)) return unless(typeof value === "string", "text");
  switch (formOf(keyword)) {
    case "schema":
      return unless(isSchema(value) || (keyword === "items" && Array.isArray(value)), "a schema");
    case "schemas":
      return unless(isSchemaMap(value), "a map");
    case "number":
      return unless(isNumber(value), "a number");
    case "limit":
      return unless(isNumber(value) || typeof value === "boolean", "a number");
    default:
      return undefined;
  }
}
