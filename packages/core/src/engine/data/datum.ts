// A value with a type for each of its scalars: one of the ways to read a spot.
import type { CollectionPlan } from "../rules/plan.ts";
import type { Rule, Step, ValueType } from "../rules/rule.ts";
import type { Spot } from "./spot.ts";

interface Reading {
  readonly spot: Spot;
  /** Which rules it fits, as far as that has been asked. */
  verdicts: Map<Rule, boolean> | undefined;
}

/** A scalar or a string, read as one type. */
export interface Leaf extends Reading {
  readonly type: Exclude<ValueType, "array" | "object">;
  /** An integer that a number would round is a bigint. */
  readonly value: null | boolean | number | bigint | string | Date;
  /** True for bare text under `enumDot: "required"`. It matches no enum member, since those need a dot. */
  lacksDot: boolean;
  /** It has more digits than its value keeps. */
  isRounded: boolean;
}

/** A list or a map, with a reading of each member. */
export interface Collection extends Reading {
  readonly type: "array" | "object";
  readonly members: ReadonlyMap<Step, Datum>;
  /** The plan by which the members were read. Absent for a map that a lone tag stands for. */
  readonly plan: CollectionPlan | undefined;
  /** If the collection fits no member of a union, this holds its reading by each of them. */
  rivals: readonly Collection[] | undefined;
  /** It is known to be valid, so its members were not read. */
  readonly isSkipped: boolean;
}

/** A reading of any value. */
export type Datum = Leaf | Collection;

/** True for a scalar or a string. */
export function isLeaf(datum: Datum): datum is Leaf {
  return datum.type !== "array" && datum.type !== "object";
}

/** The scalar or string at `spot`, with this type and value. */
export function leafOf(spot: Spot, type: Leaf["type"], value: Leaf["value"]): Leaf {
  return { type, spot, verdicts: undefined, value, lacksDot: false, isRounded: false };
}

/** The collection at `spot`, with these members. */
export function collectionOf(
  spot: Spot,
  members: ReadonlyMap<Step, Datum>,
  plan?: CollectionPlan,
): Collection {
  return {
    type: spot.type ?? "object",
    spot,
    verdicts: undefined,
    members,
    plan,
    rivals: undefined,
    isSkipped: false,
  };
}

/** A key, as the text that `propertyNames` is about. */
export function keyAsLeaf(key: Step, spot: Spot): Leaf {
  return leafOf(spot, "string", String(key));
}
