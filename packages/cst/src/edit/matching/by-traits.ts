// Matches a changed map or list with the old one that has the same name or text.
import type { Content, Numbering } from "./content.ts";
import { addTo } from "./group-by.ts";
import type { Candidate, Pairing } from "./pairing.ts";
import { traitsOfLists, type Rank, type Trait } from "./traits.ts";

/** A trait that more old items share is not used to find candidates, which keeps the search linear. */
const MAX_HOLDERS = 8;
/** Of the old items that share a trait with a new one, only the likeliest are compared in full. */
const MAX_COMPARED = 8;
/** These are far apart, so that one trait outweighs any number of a lower rank. */
const NAME_WEIGHT = 1e6;
const NUMBER_WEIGHT = 1e-3;
const WEIGHTS: Record<Rank, number> = { name: NAME_WEIGHT, text: 1, number: NUMBER_WEIGHT, ignored: 0 };

/** Compares the collections among an old list's items with those among a new one's. */
export class CollectionMatcher {
  private readonly old: Trait[][];
  private readonly fresh: Trait[][];
  /** The old items that have each trait. */
  private readonly holders = new Map<string, number[]>();
  /** The fields in which two old items have the same value. */
  private readonly repeatingFields = new Set<string>();

  constructor(oldItems: readonly Content[], freshItems: readonly Content[], numbering: Numbering) {
    [this.old, this.fresh] = traitsOfLists(oldItems, freshItems, numbering);
    for (const [at, traits] of this.old.entries())
      for (const { id } of traits) if (this.holders.get(id)?.at(-1) !== at) addTo(this.holders, id, at);
    for (const { id, field } of this.old.flat())
      if (this.holders.get(id)!.length > 1) this.repeatingFields.add(field);
  }

  /** Pairs items wherever they stand. */
  pairByTraits(pairing: Pairing): void {
    // Where no trait is rare, as in a matrix of systems and versions, all the text together may be.
    const textOf = (traits: readonly Trait[]): string | undefined =>
      joinIds(traits.filter(({ rank }) => rank === "name" || rank === "text")) || undefined;
    pairing.pairUnique(
      (at) => textOf(this.old[at]!),
      (at) => textOf(this.fresh[at]!),
    );
    const isFree = new Set(pairing.freeOld());
    pairing.pairBest(pairing.freeFresh().flatMap((fresh) => this.candidatesFor(fresh, isFree)));
  }

  /** True if a new item that stands in an old one's place is that item, changed. */
  isSameInPlace(oldAt: number, freshAt: number, isOneForOne: boolean): boolean {
    const [old, fresh] = [this.old[oldAt]!, this.fresh[freshAt]!];
    // An emptied item has nothing left to be known by but its place.
    if (fresh.length === 0) return isOneForOne;
    const naming = this.namingTraits(old);
    if (naming.every(({ rank }) => rank === "number")) return isOneForOne;
    // Another name is another item, unless all else is equal.
    const fields = new Set(naming.map(({ field }) => field));
    const rest = (traits: readonly Trait[]): string =>
      joinIds(traits.filter(({ field }) => !fields.has(field)));
    return rest(old) === rest(fresh) && (isOneForOne || rest(old) !== "");
  }

  private candidatesFor(fresh: number, isFree: ReadonlySet<number>): Candidate[] {
    const scores = new Map<number, number>();
    for (const { id, rank } of this.fresh[fresh]!) {
      const holders = this.holders.get(id) ?? [];
      if (rank === "ignored" || holders.length > MAX_HOLDERS) continue;
      for (const old of holders) if (isFree.has(old)) scores.set(old, (scores.get(old) ?? 0) + WEIGHTS[rank]);
    }
    return Array.from(scores, ([old, score]) => ({ old, fresh, score }))
      .sort((a, b) => b.score - a.score)
      .slice(0, MAX_COMPARED)
      .filter(({ old }) => this.isSame(old, fresh));
  }

  /** True if the new item has the old one's name, or where there is none, most of its text. */
  private isSame(oldAt: number, freshAt: number): boolean {
    const [old, fresh] = [this.old[oldAt]!, this.fresh[freshAt]!];
    const ids = new Set(fresh.map(({ id }) => id));
    const naming = this.namingTraits(old);
    if (naming.some(({ id }) => ids.has(id))) return true;
    if (naming[0]?.rank === "name" && fresh.some(({ rank }) => rank === "name")) return false;
    // What other old items have too counts for less, but a difference counts in full.
    const rank = naming[0]?.rank === "number" ? "number" : "text";
    let balance = 0;
    for (const trait of old)
      if (trait.rank === rank) balance += ids.has(trait.id) ? 1 / this.holders.get(trait.id)!.length : -1;
    return balance > 0;
  }

  /**
   * What identifies an old item: its names, or else the first text that no other item has, or else the
   * first such number. A field in which no value repeats is preferred, since a state often does repeat.
   */
  private namingTraits(traits: readonly Trait[]): Trait[] {
    const names = traits.filter(({ rank }) => rank === "name");
    if (names.length > 0) return names;
    const unique = traits.filter(({ id }) => this.holders.get(id)!.length === 1);
    const texts = unique.filter(({ rank }) => rank === "text");
    const first =
      texts.find(({ field }) => !this.repeatingFields.has(field)) ??
      texts[0] ??
      unique.find(({ rank }) => rank === "number");
    return first ? [first] : [];
  }
}

function joinIds(traits: readonly Trait[]): string {
  return traits
    .map(({ id }) => id)
    .sort()
    .join("\n");
}
