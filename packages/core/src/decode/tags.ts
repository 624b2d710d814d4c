// Tagged unions: each member is a map of one entry, or just its tag where it carries nothing.
import { setOwn } from "../values/entries.ts";
import { allows, type Shape, type Shapes, type ShapeTable } from "./shapes.ts";

/** The keys that a map of this shape must have. */
export function requiredKeys({ parts }: Shape): string[] {
  return parts.flatMap(({ required }) => (Array.isArray(required) ? required : []));
}

/** The keys that the shape describes by name. */
export function declaredKeys({ parts }: Shape): string[] {
  return [...new Set(parts.flatMap(({ properties = {} }) => Object.keys(properties)))];
}

/** The one key of a shape that has just one, and needs it. */
export function tagOf(shape: Shape): string | undefined {
  const [tag, ...others] = declaredKeys(shape);
  return tag !== undefined && others.length === 0 && requiredKeys(shape).includes(tag) ? tag : undefined;
}

/** The map that a lone tag stands for, if one of `names` is a tag that carries null or an empty map. */
export function emptyPayload(
  names: readonly string[],
  shapes: Shapes,
  table: ShapeTable,
): object | undefined {
  for (const shape of shapes) {
    const tag = tagOf(shape);
    if (tag === undefined || !names.includes(tag)) continue;
    const payloads = table.ofProperty(shape, tag);
    const isNull = payloads.some((payload) => allows(payload, "null"));
    if (
      !isNull &&
      !payloads.some((payload) => allows(payload, "object") && declaredKeys(payload).length === 0)
    )
      continue;
    const value = {};
    setOwn(value, tag, isNull ? null : {});
    return value;
  }
  return undefined;
}
