import type { Path, ValueNode } from "@nice-data/cst";
import { describeNode, describeShapes, listChoices } from "./describe.ts";
import type { Shapes } from "./shapes.ts";

/** A path that shares its start with others, so that making one costs nothing. */
export type Trail = { readonly parent: Trail; readonly step: string | number } | undefined;

/** The path that a trail stands for. */
export function pathOfTrail(trail: Trail): Path {
  const path: (string | number)[] = [];
  for (let at = trail; at; at = at.parent) path.push(at.step);
  return path.reverse();
}

/** The identity of a path, for looking it up. */
export function pathKey(path: Path): string {
  return path.map((step) => `${String(step)}\n`).join("");
}

/** Where a value does not fit its schema. */
export interface Misfit {
  readonly trail: Trail;
  /** `type` and `collapse` are errors in themselves. The others choose among a union's members, and are a validator's to confirm. */
  readonly kind: "type" | "collapse" | "value" | "missing" | "unknown" | "length" | "limit" | "rival";
  readonly expected: string;
  readonly found: string;
  readonly hint?: string | undefined;
  /** The key that an unknown one is a slip for. */
  readonly meant?: string;
  /** The validator would let it through, so a `preprocess` around it is no reason to. */
  readonly isFirm?: boolean;
  /** A `preprocess` may yet make it fit. */
  readonly isExcused?: boolean;
}

/** No misfits. */
export const FITS: readonly Misfit[] = [];

/** True for a misfit that counts whatever the validator says. */
export function isError({ kind, isExcused }: Misfit): boolean {
  return kind === "collapse" || (kind === "type" && !isExcused);
}

/** The reading of a node that is none of `shapes`. */
export function mismatch(
  node: ValueNode,
  trail: Trail,
  shapes: Shapes,
  kind: Misfit["kind"],
  value: unknown,
  details?: Pick<Misfit, "hint" | "isFirm">,
): Reading {
  const isUnwanted = shapes.length === 0;
  const expected = isUnwanted
    ? `no such ${typeof trail?.step === "number" ? "item" : "key"}`
    : describeShapes(shapes);
  const misfit: Misfit = {
    trail,
    kind: isUnwanted ? "unknown" : kind,
    expected,
    found: describeNode(node),
    ...details,
  };
  return { value, misfits: [misfit], untyped: 1 };
}

/** A value, read by a schema. */
export interface Reading {
  readonly value: unknown;
  readonly misfits: readonly Misfit[];
  /** How many scalars stayed text. A union prefers the member that types the most. */
  readonly untyped: number;
}

/** Of a union's readings of the value at `trail`, the one that its author most likely meant. */
export function bestOf(readings: readonly Reading[], trail: Trail): Reading {
  const wrongTags = (reading: Reading): Misfit[] =>
    reading.misfits.filter((misfit) => misfit.kind === "value" && misfit.trail?.parent === trail);
  const wrongKeys = ({ misfits }: Reading): number =>
    misfits.filter(({ kind }) => kind === "missing" || kind === "unknown").length;
  const brokenLimits = ({ misfits }: Reading): number =>
    misfits.filter(({ kind }) => kind === "limit").length;
  const compare = (a: Reading, b: Reading): number =>
    wrongTags(a).length - wrongTags(b).length ||
    wrongKeys(a) - wrongKeys(b) ||
    a.misfits.length - b.misfits.length ||
    brokenLimits(a) - brokenLimits(b) ||
    a.untyped - b.untyped;
  const best = readings.reduce((leader, next) => (compare(next, leader) < 0 ? next : leader));
  const [tag] = wrongTags(best);
  if (!tag) return withRivals(best, readings, trail);
  // No member has this tag, so the tags of all are what is expected.
  const others = readings.flatMap(wrongTags).filter((other) => other.trail === tag.trail);
  const expected = listChoices(others.map((other) => other.expected));
  const hint = others.find((other) => other.hint !== undefined)?.hint;
  return {
    ...best,
    misfits: best.misfits.map((misfit) => (misfit === tag ? { ...tag, expected, hint } : misfit)),
  };
}

/** Notes the limits that ruled out the other members, since a validator may blame one of those instead. */
function withRivals(best: Reading, readings: readonly Reading[], trail: Trail): Reading {
  if (!best.misfits.some(isError)) return best;
  const own = new Set(best.misfits.map((misfit) => misfit.trail));
  const rivals = readings
    .flatMap(({ misfits }) => misfits)
    .filter((misfit) => misfit.kind === "limit" && misfit.trail?.parent === trail && !own.has(misfit.trail))
    .map((misfit): Misfit => ({ ...misfit, kind: "rival" }));
  return rivals.length > 0 ? { ...best, misfits: [...best.misfits, ...rivals] } : best;
}
