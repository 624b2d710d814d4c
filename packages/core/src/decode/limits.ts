// The constraints by which the second reading tells a union's members, or a condition's branches, apart.
import { REFUSED_NUMBERS } from "./marks.ts";
import type { Keywords, Shape, ShapeTable } from "./shapes.ts";

/** False if a scalar's value breaks a bound, a length or a pattern of the shape. */
export function keepsLimits(value: unknown, { parts }: Shape, table: ShapeTable): boolean {
  if (typeof value === "number") return parts.every((part) => keepsBounds(value, part));
  if (typeof value !== "string") return true;
  return parts.every(
    ({ minLength = 0, maxLength = Infinity, pattern }) =>
      value.length >= minLength &&
      // Libraries count UTF-16 units, and JSON Schema counts characters.
      (value.length <= maxLength || [...value].length <= maxLength) &&
      (typeof pattern !== "string" || table.matches(pattern, value)),
  );
}

function keepsBounds(value: number, part: Keywords): boolean {
  const { minimum = -Infinity, maximum = Infinity, exclusiveMinimum, exclusiveMaximum } = part;
  // In draft 4, the exclusive keywords are flags on the other two.
  const above = exclusiveMinimum === true ? minimum : exclusiveMinimum;
  const below = exclusiveMaximum === true ? maximum : exclusiveMaximum;
  return (
    !part[REFUSED_NUMBERS]?.includes(String(Math.abs(value))) &&
    !(value < minimum || value > maximum) &&
    (typeof above !== "number" || value > above) &&
    (typeof below !== "number" || value < below)
  );
}
