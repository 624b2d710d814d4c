// Comparing the values in `enum` and `const`.
import type { SchemaMap } from "../document/source.ts";

/**
 * True if two scalars are equal. A bigint is rounded before it is compared with a number, because the
 * number may have been rounded too.
 */
export function sameScalar(a: unknown, b: unknown): boolean {
  if (typeof a === "bigint" && typeof b === "number") return Number(a) === b;
  return typeof a === "number" && typeof b === "bigint" ? a === Number(b) : a === b;
}

/** True if two of a schema's constants are equal. */
export function sameConstant(a: unknown, b: unknown): boolean {
  if (typeof a !== "object" || typeof b !== "object" || !a || !b) return sameScalar(a, b);
  const entries = Object.entries(a);
  return (
    Array.isArray(a) === Array.isArray(b) &&
    entries.length === Object.keys(b).length &&
    entries.every(([key, value]) => Object.hasOwn(b, key) && sameConstant(value, (b as SchemaMap)[key]))
  );
}
