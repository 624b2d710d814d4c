// Matches a changed map or list with the old one that has the same name or text.
import type { Content, Numbering } from "./content.ts";
import { addTo, groupBy } from "./group-by.ts";
import type { Candidate, Pairing } from "./pairing.ts";
import { traitsOfLists, type Rank, type Trait } from "./traits.ts";

/** A trait that more old items share is not used to find candidates, which keeps the search linear. */
const MAX_HOLDERS = 8;
/** Of the old items that share a trait with a new one, only the likeliest are compared in full. */
const MAX_COMPARED = 8;
/** These are far apart, so that one trait outweighs any number of a lower rank. */
const NAME_WEIGHT = 1e6;
const WEAK_WEIGHT = 1e-3;
const WEIGHTS: Record<Rank, number> = { name: NAME_WEIGHT, text: 1, weak: WEAK_WEIGHT, ignored: 0 };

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
    this.pairMixed(pairing);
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
    if (naming.every(({ rank }) => rank === "weak")) return isOneForOne;
    // Another name is another item, unless all else is equal.
    const fields = new Set(naming.map(({ field }) => field));
    const rest = (traits: readonly Trait[]): string =>
      joinIds(traits.filter(({ field }) => !fields.has(field)));
    return rest(old) === rest(fresh) && (isOneForOne || rest(old) !== "");
  }

  /** Pairs the new items without a name that mix the texts of several old ones, where place or key order decides. */
  private pairMixed(pairing: Pairing): void {
    const isFree = new Set(pairing.freeOld());
    const owners = new Map<string, number>();
    for (const [id, holders] of this.holders) {
      const free = holders.filter((at) => isFree.has(at));
      if (free.length === 1 && !this.old[free[0]!]!.some(isName)) owners.set(id, free[0]!);
    }
    const ownerOf = ({ id, rank }: Trait): number | undefined =>
      rank === "text" ? owners.get(id) : undefined;
    // For each new item, the texts that only one free old item has, by that item and in the order of the keys.
    const sources = new Map<number, Map<number, Trait[]>>();
    for (const at of pairing.freeFresh())
      if (this.isHalfKnown(at)) sources.set(at, groupBy(this.fresh[at]!, ownerOf));

    for (const [fresh, shared] of sources) {
      const traits = this.fresh[fresh]!;
      const rivals = [...shared.keys()];
      if (rivals.length < 2 || rivals.length > MAX_COMPARED || traits.some(isName)) continue;
      if (!rivals.some((old) => this.isSame(old, fresh))) continue;
      const most = Math.max(...rivals.map((old) => shared.get(old)!.length));
      const tied = rivals.filter((old) => shared.get(old)!.length === most);
      const shiftsWithRivals = (old: number): boolean =>
        rivals.every((other) => sources.get(other + fresh - old)?.has(other));
      if (tied.length === 1 && !shiftsWithRivals(tied[0]!)) continue;

      const preferences: ((old: number) => boolean)[] = [
        (old) => shared.get(old)!.some(({ field }) => !this.repeatingFields.has(field)),
        (old) => old === fresh && shiftsWithRivals(old),
        shiftsWithRivals,
      ];
      const best = preferences.reduce(
        (left, prefers) => (left.some(prefers) ? left.filter(prefers) : left),
        tied,
      );
      pairing.pair(best[0]!, fresh);
    }
  }

  /** True if at least half of a new item's values are in the old list. */
  private isHalfKnown(fresh: number): boolean {
    const traits = this.fresh[fresh]!.filter(({ rank }) => rank !== "ignored");
    return 2 * traits.filter(({ id }) => this.holders.has(id)).length >= traits.length;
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
    if (naming[0]?.rank === "name" && fresh.some(isName)) return false;
    // What other old items have too counts for less, but a difference counts in full.
    const rank = naming[0]?.rank === "weak" ? "weak" : "text";
    let balance = 0;
    for (const trait of old)
      if (trait.rank === rank) balance += ids.has(trait.id) ? 1 / this.holders.get(trait.id)!.length : -1;
    return balance > 0;
  }

  /**
   * What identifies an old item: its names, or else the first text that no other item has, or else the
   * first such weak trait. A field in which no value repeats is preferred, since a state often does repeat.
   */
  private namingTraits(traits: readonly Trait[]): Trait[] {
    const names = traits.filter(isName);
    if (names.length > 0) return names;
    const unique = traits.filter(({ id }) => this.holders.get(id)!.length === 1);
    const texts = unique.filter(({ rank }) => rank === "text");
    const first =
      texts.find(({ field }) => !this.repeatingFields.has(field)) ??
      texts[0] ??
      unique.find(({ rank }) => rank === "weak");
    return first ? [first] : [];
  }
}

function isName({ rank }: Trait): boolean {
  return rank === "name";
}

function joinIds(traits: readonly Trait[]): string {
  return traits
    .map(({ id }) => id)
    .sort()
    .join("\n");
}
