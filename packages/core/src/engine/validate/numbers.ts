// Bounds, without the rounding that would refuse 19.99 as a multiple of 0.01 or blur 64-bit integers.
import type { Bound } from "../rules/rule.ts";

/** True if a number keeps a bound. */
export function isWithin(value: number | bigint, { relation, limit }: Bound): boolean {
  if (relation === "step") return isMultiple(value, limit);
  // A limit with many digits was rounded when it was parsed, so a value that rounds to it counts as equal.
  if (relation.endsWith("=") && typeof limit === "number" && Number(value) === limit) return true;
  if (relation === "<") return value < limit;
  if (relation === ">") return value > limit;
  return relation === "<=" ? value <= limit : value >= limit;
}

function isMultiple(value: number | bigint, step: number | bigint): boolean {
  const [a, b] = [decimalOf(value), decimalOf(step)];
  if (!a || !b) return false;
  const least = Math.min(a.exponent, b.exponent);
  const scaled = ({ digits, exponent }: Decimal): bigint => digits * 10n ** BigInt(exponent - least);
  return scaled(a) % scaled(b) === 0n;
}

interface Decimal {
  readonly digits: bigint;
  readonly exponent: number;
}

/** The shortest decimal that gives this number, which is what its author wrote. */
function decimalOf(value: number | bigint): Decimal | undefined {
  const [, whole, fraction = "", exponent = "0"] =
    /^(-?\d+)(?:\.(\d+))?(?:e(.+))?$/.exec(String(value)) ?? [];
  if (whole === undefined) return undefined;
  return { digits: BigInt(whole + fraction), exponent: Number(exponent) - fraction.length };
}
