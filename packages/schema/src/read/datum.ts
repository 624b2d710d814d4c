// A value with a type for each of its scalars: one of the ways to read a spot.
import type { Rule, SchemaType, Step } from "../rules/rule.ts";
import type { Spot } from "./spot.ts";

interface Reading {
  readonly spot: Spot;
  /** Which rules it fits, as far as that has been asked. */
  verdicts?: Map<Rule, boolean> | undefined;
}

/** A scalar or a string, read as one type. */
export interface Leaf extends Reading {
  readonly type: Exclude<SchemaType, "array" | "object">;
  /** A bigint for an integer that a number would round. */
  readonly value: null | boolean | number | bigint | string;
  /** The number that text also spells, to which a bound without a type still applies. */
  readonly spelledNumber?: number | bigint | undefined;
  /** It cannot be an enum's member, since the options ask for a dot before those. */
  readonly lacksDot?: boolean;
  /** The next reading that would fit too. */
  readonly second?: Datum | undefined;
}

/** A list or a map, with a reading of each member. */
export interface Collection extends Reading {
  readonly type: "array" | "object";
  readonly members: ReadonlyMap<Step, Datum>;
  /** How many scalars in it stayed text. */
  readonly texts: number;
}

/** A reading of any value. */
export type Datum = Leaf | Collection;

/** True for a scalar or a string. */
export function isLeaf(datum: Datum): datum is Leaf {
  return datum.type !== "array" && datum.type !== "object";
}

/** The collection at `spot`, with these members. */
export function collectionOf(spot: Spot, members: ReadonlyMap<Step, Datum>): Collection {
  let texts = 0;
  for (const member of members.values())
    texts += isLeaf(member) ? Number(member.type === "string") : member.texts;
  return { type: spot.type ?? "object", spot, members, texts, verdicts: undefined };
}

/** A key, as the text that `propertyNames` is about. */
export function keyAsLeaf(key: Step, spot: Spot): Leaf {
  return { type: "string", value: String(key), spot };
}
