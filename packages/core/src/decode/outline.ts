// What a schema of any kind lets stand at a place, before there is a document to read.
import { guardStack } from "@nice-data/cst/internal";
import type { JsonSchema } from "../engine/document/source.ts";
import { acceptsNothing, listedKeysOf, typesOf } from "../engine/rules/offers.ts";
import { declaredKeysOf, memberRules, possiblePartsOf } from "../engine/rules/reach.ts";
import type { Rule, Step, ValueType } from "../engine/rules/rule.ts";
import { libraryGuideFor, plainGuideFor } from "./guide.ts";
import { isLoadedSchema, TOP_RULE } from "./loaded.ts";
import { checkIsNotShape, isStandardSchema } from "./standard-schema.ts";

/** One place in a schema. No union is narrowed, so it tells what any of their members allows. */
export class Outline {
  private constructor(private readonly rules: readonly Rule[]) {}

  /** The top of any schema that `decode` takes. */
  static of(schema: JsonSchema): Outline {
    return new Outline([guardStack(() => topRuleOf(schema))]);
  }

  /** The types that the schema asks for. Keys or items that it describes count as asking for a map or a list. */
  get types(): ReadonlySet<ValueType> {
    const implied = (part: Rule): ValueType[] => [
      ...(part.properties.size > 0 || part.otherKeys ? (["object"] as const) : []),
      ...(part.tuple.length > 0 || part.otherItems ? (["array"] as const) : []),
    ];
    return new Set(this.rules.flatMap((rule) => typesOf(rule) ?? possiblePartsOf(rule).flatMap(implied)));
  }

  /** The keys that the schema names for a map here. */
  get keys(): string[] {
    const listed = this.parts.flatMap((part) => [...part.required, ...listedKeysOf(part)]);
    return [...new Set([...this.rules.flatMap((rule) => [...declaredKeysOf(rule)]), ...listed])];
  }

  /** True if a map here is a record that takes this key. A map that merely tolerates other keys is none. */
  isRecordFor(key: string): boolean {
    return this.parts.some((part) => {
      const { patterns, otherKeys, properties } = part;
      if (patterns.some(({ matches }) => matches(key))) return true;
      if (!otherKeys || acceptsNothing(otherKeys) || listedKeysOf(part).length > 0) return false;
      return properties.size === 0 || typesOf(otherKeys) !== undefined;
    });
  }

  below(step: Step): Outline {
    return new Outline([...new Set(this.parts.flatMap((part) => memberRules(part, step)))]);
  }

  private get parts(): Rule[] {
    return this.rules.flatMap(possiblePartsOf);
  }
}

function topRuleOf(schema: JsonSchema): Rule {
  if (isLoadedSchema(schema)) return schema[TOP_RULE];
  if (isStandardSchema(schema)) return libraryGuideFor(schema, "first").rule;
  checkIsNotShape(schema);
  return plainGuideFor(schema).rule;
}
