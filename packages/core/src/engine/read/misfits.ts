// What is wrong with a reading, counted so that the readings by a union's members can be compared.
import { isLeaf, type Collection, type Datum } from "../data/datum.ts";
import { acceptsNothing, hasFallback } from "../rules/offers.ts";
import type { Demand, CollectionPlan } from "../rules/plan.ts";
import { hasOfferedType, isOffered, lacksOnlyDot } from "../validate/offered.ts";
import { fits } from "../validate/validate.ts";

/** One place where a reading does not fit. */
export type Misfit =
  /** Its type is wrong, it is not among the constants, it breaks a limit, or nothing may stand there. */
  | { readonly kind: "type" | "value" | "limit" | "unknown"; readonly datum: Datum; readonly demand: Demand }
  | { readonly kind: "missing"; readonly datum: Collection; readonly key: string; readonly demand: Demand }
  /** A list is too short or too long. `bound` is as in "at least 2". */
  | { readonly kind: "length"; readonly datum: Collection; readonly bound: string };

/** How well a reading came out. */
export interface Score {
  readonly misfits: readonly Misfit[];
  /** How many scalars stayed text, by weight. A union prefers the member with the lowest count. */
  readonly texts: number;
}

/** Scores readings, each collection once. */
export class Scorer {
  private readonly known = new Map<Collection, Score>();

  /** `weighText` gives what one scalar that stayed text adds to `texts`. */
  constructor(private readonly weighText: (datum: Datum, demand: Demand) => number) {}

  /** The score of a value, by what is asked of it. */
  of(datum: Datum, demand: Demand): Score {
    const kind = kindOfMisfit(datum, demand);
    let score: Score;
    if (kind) score = { misfits: [{ kind, datum, demand }], texts: 1 };
    else if (isLeaf(datum))
      score = { misfits: [], texts: datum.type === "string" ? this.weighText(datum, demand) : 0 };
    else score = this.ofMembers(datum);
    return score.misfits.length > 0 && hasFallback(demand.rule) ? { ...score, misfits: [] } : score;
  }

  /** The score of a collection, by the plan that it was read by. */
  ofMembers(collection: Collection): Score {
    const { plan, members } = collection;
    let score = this.known.get(collection);
    if (score || !plan) return score ?? { misfits: [], texts: 0 };
    const misfits: Misfit[] = [];
    let texts = 0;
    for (const [step, member] of members) {
      const own = this.of(member, plan.demandAt(step));
      for (const misfit of own.misfits) misfits.push(misfit);
      texts += own.texts;
    }
    const own = collection.type === "object" ? missingKeys(collection, plan) : wrongLengths(collection, plan);
    this.known.set(collection, (score = { misfits: misfits.concat(own), texts }));
    return score;
  }

  /** Orders readings of one collection: first the one that its author most likely meant. */
  compare(a: Collection, b: Collection): number {
    const [left, right] = [this.rankOf(a), this.rankOf(b)];
    return left.map((count, at) => count - right[at]!).find((difference) => difference !== 0) ?? 0;
  }

  /** The members of a collection that are not among the constants allowed for them. */
  wrongTags(collection: Collection): Misfit[] {
    return this.ofMembers(collection).misfits.filter(
      ({ kind, datum }) => kind === "value" && datum.spot.parent === collection.spot,
    );
  }

  private rankOf(collection: Collection): number[] {
    const { misfits, texts } = this.ofMembers(collection);
    const count = (...kinds: Misfit["kind"][]): number =>
      misfits.filter(({ kind }) => kinds.includes(kind)).length;
    return [
      this.wrongTags(collection).length,
      count("missing", "unknown"),
      misfits.length,
      count("limit"),
      texts,
    ];
  }
}

function kindOfMisfit(datum: Datum, { rule }: Demand): "type" | "value" | "limit" | "unknown" | undefined {
  const isScalar = !datum.spot.type;
  if (isScalar && fits(datum, rule)) return undefined;
  if (acceptsNothing(rule)) return "unknown";
  if (!hasOfferedType(datum.type, rule) || lacksOnlyDot(datum, rule)) return "type";
  if (!isScalar) return undefined;
  return isOffered(datum, rule) ? "limit" : "value";
}

function missingKeys(map: Collection, plan: CollectionPlan): Misfit[] {
  return plan.parts
    .flatMap(({ required }) => required)
    .filter((key) => !map.members.has(key))
    .map((key) => ({ kind: "missing", datum: map, key, demand: plan.demandAt(key) }));
}

function wrongLengths(list: Collection, { parts }: CollectionPlan): Misfit[] {
  return parts.flatMap(({ keywords }) => {
    const { minItems = 0, maxItems = Infinity } = keywords as { minItems?: number; maxItems?: number };
    const { size } = list.members;
    if (size >= minItems && size <= maxItems) return [];
    return {
      kind: "length",
      datum: list,
      bound: size < minItems ? `at least ${minItems}` : `at most ${maxItems}`,
    };
  });
}
