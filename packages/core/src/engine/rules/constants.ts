// Comparing the values in `enum` and `const`.
import type { Json } from "../document/source.ts";

/** A number beside a bigint has been rounded already, so the bigint is rounded to match. */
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
    entries.every(([key, value]) => Object.hasOwn(b, key) && sameConstant(value, (b as Json)[key]))
  );
}
