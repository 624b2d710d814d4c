// The one place that knows how the drafts spell what a rule holds.
import { NiceError } from "@nice-data/cst/internal";
import type { Site } from "../document/document.ts";
import { keywordProblem } from "../document/keywords.ts";
import { isSchemaMap, type SchemaMap } from "../document/source.ts";
import { FORGIVING, NATIVE_TYPE } from "../rules/marks.ts";
import { Rule, type Bound, type TextTest, type ValueType } from "../rules/rule.ts";
import { scalarChecksOf, type MatchGuard } from "./scalar-checks.ts";

/** What filling a rule needs from outside it. */
export interface Links {
  /** The keywords that count, of the schema that is being filled. */
  readonly keywords: SchemaMap;
  readonly guard: MatchGuard;
  readonly allowsOverlap: boolean;
  compile(pattern: string): RegExp;
  ruleAt(site: Site): Rule;
  /** The rule that the reference in a keyword leads to. */
  follow(keyword: string): Rule;
  fail(site: Site, reason: string): NiceError;
}

/** Sets a rule's fields from the schema at `site`. */
export function fillRule(rule: Rule, site: Site, links: Links): void {
  const schema = new Subschemas(site, links);
  rule.keywords = schema.keywords;
  fillInPlace(rule, schema, links);
  fillScalar(rule, schema, links);
  fillMap(rule, schema);
  fillList(rule, schema);
}

/** A schema's keywords, checked, with the rules below them. */
class Subschemas {
  readonly keywords: SchemaMap;

  constructor(
    private readonly site: Site,
    private readonly links: Links,
  ) {
    this.keywords = links.keywords;
    for (const [keyword, value] of Object.entries(this.keywords)) {
      const problem = keywordProblem(keyword, value);
      if (problem) throw links.fail(this.at(keyword), `The schema's \`${keyword}\` ${problem}. Correct it.`);
    }
  }

  has(keyword: string): boolean {
    return this.keywords[keyword] !== undefined;
  }

  rule(...steps: (string | number)[]): Rule {
    return this.links.ruleAt(this.at(...steps));
  }

  /**
   * The rule for a key in `properties`. Authors often put a keyword there by mistake, so a value that is
   * not a schema fails only the files that have that key.
   */
  property(key: string): Rule {
    const site = this.at("properties", key);
    if (typeof site.value === "boolean" || isSchemaMap(site.value)) return this.links.ruleAt(site);
    const { reason } = this.links.fail(site, "What the schema has for this key is not a schema. Correct it.");
    return new Rule({ isNever: true, flaw: reason });
  }

  one(keyword: string): Rule | undefined {
    return this.has(keyword) ? this.rule(keyword) : undefined;
  }

  list(keyword: string): Rule[] {
    return ((this.keywords[keyword] ?? []) as unknown[]).map((_, index) => this.rule(keyword, index));
  }

  entries(keyword: string): [string, unknown][] {
    return Object.entries(this.keywords[keyword] ?? {}).filter(([, value]) => value !== undefined);
  }

  pattern(source: string, ...steps: string[]): TextTest {
    try {
      const pattern = this.links.compile(source);
      return this.links.guard((text) => pattern.test(text), "pattern", source);
    } catch (error) {
      throw error instanceof NiceError ? this.links.fail(this.at(...steps), error.reason) : error;
    }
  }

  private at(...steps: (string | number)[]): Site {
    return steps.reduce((site: Site, step) => site.resource.document.below(site, step)!, this.site);
  }
}

function fillInPlace(rule: Rule, schema: Subschemas, links: Links): void {
  const references = ["$ref", "$dynamicRef", "$recursiveRef"].filter((keyword) => schema.has(keyword));
  rule.all = [...references.map((keyword) => links.follow(keyword)), ...schema.list("allOf")];
  rule.unions = ["anyOf", "oneOf"]
    .filter((keyword) => schema.has(keyword))
    .map((keyword) => ({
      members: schema.list(keyword),
      isExclusive: keyword === "oneOf" && !links.allowsOverlap,
    }));
  rule.not = schema.one("not");
  const test = schema.one("if");
  rule.condition = test && { test, then: schema.one("then"), otherwise: schema.one("else") };
}

function fillScalar(rule: Rule, schema: Subschemas, links: Links): void {
  const { nullable, pattern, const: constant, enum: members } = schema.keywords;
  const type = schema.keywords[NATIVE_TYPE] ?? schema.keywords.type;
  if (type !== undefined) rule.types = [type, nullable === true ? "null" : []].flat() as ValueType[];
  rule.hasFallback = schema.has(FORGIVING);
  rule.values = schema.has("const") ? [constant] : (members as unknown[] | undefined);
  if (schema.has("const") && members) rule.all = [...rule.all, new Rule({ values: members as unknown[] })];
  const matches = typeof pattern === "string" ? schema.pattern(pattern, "pattern") : undefined;
  rule.checks = scalarChecksOf(schema.keywords, matches, links.guard);
  rule.bounds = boundsOf(schema.keywords);
}

function boundsOf(keywords: SchemaMap): Bound[] {
  const { minimum, maximum, exclusiveMinimum, exclusiveMaximum, multipleOf } = keywords;
  const bounds = [
    // In draft 4, the exclusive keywords are flags on the other two.
    { relation: exclusiveMinimum === true ? ">" : ">=", limit: minimum },
    { relation: ">", limit: exclusiveMinimum },
    { relation: exclusiveMaximum === true ? "<" : "<=", limit: maximum },
    { relation: "<", limit: exclusiveMaximum },
    { relation: "step", limit: multipleOf },
  ];
  return bounds.filter(({ limit }) => typeof limit === "number" || typeof limit === "bigint") as Bound[];
}

function fillMap(rule: Rule, schema: Subschemas): void {
  const { required } = schema.keywords;
  if (Array.isArray(required)) rule.required = required.map(String);
  if (schema.has("properties"))
    rule.properties = new Map(schema.entries("properties").map(([key]) => [key, schema.property(key)]));
  rule.patterns = schema.entries("patternProperties").map(([source]) => ({
    matches: schema.pattern(source, "patternProperties", source),
    rule: schema.rule("patternProperties", source),
  }));
  rule.otherKeys = schema.one("additionalProperties");
  rule.unevaluatedKeys = schema.one("unevaluatedProperties");
  rule.keyNames = schema.one("propertyNames");
  rule.dependents = ["dependencies", "dependentRequired", "dependentSchemas"].flatMap((keyword) =>
    schema.entries(keyword).map(([key, value]) => ({
      key,
      rule: Array.isArray(value) ? new Rule({ required: value.map(String) }) : schema.rule(keyword, key),
    })),
  );
}

function fillList(rule: Rule, schema: Subschemas): void {
  const isOldTuple = Array.isArray(schema.keywords.items);
  rule.tuple = schema.list(isOldTuple ? "items" : "prefixItems");
  rule.otherItems = schema.one(isOldTuple ? "additionalItems" : "items");
  rule.unevaluatedItems = schema.one("unevaluatedItems");
  const { minContains = 1, maxContains = Infinity } = schema.keywords;
  const contained = schema.one("contains");
  rule.contains = contained && { rule: contained, min: Number(minContains), max: Number(maxContains) };
}
