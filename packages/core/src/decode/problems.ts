import type { Path } from "@nice-data/cst";
import { listChoices } from "./describe.ts";

/** A path that shares its start with others, so that making one costs nothing. */
export type Trail = { readonly parent: Trail; readonly step: string | number } | undefined;

/** The path that a trail stands for. */
export function pathOfTrail(trail: Trail): Path {
  const path: (string | number)[] = [];
  for (let at = trail; at; at = at.parent) path.push(at.step);
  return path.reverse();
}

/** Where a value does not fit its schema. */
export interface Misfit {
  readonly trail: Trail;
  /** Only `type` is an error in itself. The others choose among a union's members, and are a validator's to confirm. */
  readonly kind: "type" | "value" | "missing" | "unknown" | "length";
  readonly expected: string;
  readonly found: string;
  readonly hint?: string | undefined;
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
  const compare = (a: Reading, b: Reading): number =>
    wrongTags(a).length - wrongTags(b).length ||
    wrongKeys(a) - wrongKeys(b) ||
    a.misfits.length - b.misfits.length ||
    a.untyped - b.untyped;
  const best = readings.reduce((leader, next) => (compare(next, leader) < 0 ? next : leader));
  const [tag] = wrongTags(best);
  if (!tag) return best;
  // No member has this tag, so the tags of all are what is expected.
  const expected = listChoices(
    readings
      .flatMap(wrongTags)
      .filter((other) => other.trail === tag.trail)
      .map((other) => other.expected),
  );
  return { ...best, misfits: best.misfits.map((misfit) => (misfit === tag ? { ...tag, expected } : misfit)) };
}
