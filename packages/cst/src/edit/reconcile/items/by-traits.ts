// Knows a changed map or list by what names it.
import { kindOf, type Content, type Numbering } from "../content.ts";
import { addTo } from "../groups.ts";
import type { Candidate, Pairing } from "./pairing.ts";
import { traitsOfLists, type Role, type Trait } from "./traits.ts";

/** A trait that more old items have leads to none of them. */
const MAX_HOLDERS = 8;
/** Of the old items that share a trait with a new one, only the likeliest are compared in full. */
const MAX_COMPARED = 8;
/** No amount of lighter evidence comes to as much as one trait of a weightier role. */
const NAME_WEIGHT = 1e6;
const NUMBER_WEIGHT = 1e-3;
const WEIGHTS: Record<Role, number> = { name: NAME_WEIGHT, text: 1, number: NUMBER_WEIGHT, nothing: 0 };

/** Compares the collections among an old list's items with those among a new one's. */
export class CollectionMatcher {
  private readonly old: Trait[][];
  private readonly fresh: Trait[][];
  /** The old items that have each trait. */
  private readonly holders = new Map<string, number[]>();

  constructor(
    private readonly oldItems: readonly Content[],
    private readonly freshItems: readonly Content[],
    numbering: Numbering,
  ) {
    [this.old, this.fresh] = traitsOfLists([oldItems, freshItems], numbering);
    for (const [at, traits] of this.old.entries())
      for (const { id } of traits) if (this.holders.get(id)?.at(-1) !== at) addTo(this.holders, id, at);
  }

  /** Pairs items wherever they stand. */
  pairByTraits(pairing: Pairing): void {
    // Where no trait is rare, as in a matrix of systems and versions, all of them together may be.
    for (const roles of [
      ["name", "text", "number"],
      ["name", "text"],
    ]) {
      const together = (traits: readonly Trait[]): string | undefined =>
        traits
          .filter(({ role }) => roles.includes(role))
          .map(({ id }) => id)
          .sort()
          .join("\n") || undefined;
      pairing.pairUnique(
        (at) => together(this.old[at]!),
        (at) => together(this.fresh[at]!),
      );
    }
    const isFree = new Set(pairing.freeOld());
    pairing.pairBest(pairing.freeFresh().flatMap((fresh) => this.candidatesFor(fresh, isFree)));
  }

  /** Judges a new item that stands in an old one's place. */
  isSameInPlace(oldAt: number, freshAt: number, isSure: boolean): boolean {
    const [old, fresh] = [this.old[oldAt]!, this.fresh[freshAt]!];
    if (this.isSame(oldAt, freshAt)) return true;
    // An item that has only been emptied.
    if (fresh.length === 0) return isSure;
    const naming = this.namingTraits(old);
    if (naming.every(({ role }) => role === "number")) return isSure;
    // Another name is another item, unless all else is equal.
    const fields = new Set(naming.map(({ field }) => field));
    const rest = (traits: readonly Trait[]): string =>
      traits
        .filter(({ field }) => !fields.has(field))
        .map(({ id }) => id)
        .sort()
        .join("\n");
    const hasFields = fresh.some(({ field }) => fields.has(field));
    return hasFields && rest(old) === rest(fresh) && (isSure || rest(old) !== "");
  }

  private candidatesFor(fresh: number, isFree: ReadonlySet<number>): Candidate[] {
    const scores = new Map<number, number>();
    for (const { id, role } of this.fresh[fresh]!) {
      const holders = this.holders.get(id) ?? [];
      if (role === "nothing" || holders.length > MAX_HOLDERS) continue;
      for (const old of holders)
        if (isFree.has(old)) scores.set(old, (scores.get(old) ?? 0) + WEIGHTS[role] / holders.length);
    }
    return Array.from(scores, ([old, score]) => ({ old, fresh, score }))
      .sort((a, b) => b.score - a.score)
      .slice(0, MAX_COMPARED)
      .filter(({ old }) => this.isSame(old, fresh));
  }

  /** True if the new item has the old one's name, or where there is none, most of its text. */
  private isSame(oldAt: number, freshAt: number): boolean {
    if (kindOf(this.oldItems[oldAt]!) !== kindOf(this.freshItems[freshAt]!)) return false;
    const [old, fresh] = [this.old[oldAt]!, this.fresh[freshAt]!];
    const ids = new Set(fresh.map(({ id }) => id));
    const naming = this.namingTraits(old);
    if (naming.some(({ id }) => ids.has(id))) return true;
    if (naming[0]?.role === "name" && fresh.some(({ role }) => role === "name")) return false;
    // What other old items have too counts for less, but a difference counts in full.
    const role = naming[0]?.role === "number" ? "number" : "text";
    let balance = 0;
    for (const trait of old)
      if (trait.role === role) balance += ids.has(trait.id) ? 1 / this.holders.get(trait.id)!.length : -1;
    return balance > 0;
  }

  /** Its names. Without any, the most telling text that no other old item has, or else the first such number. */
  private namingTraits(traits: readonly Trait[]): Trait[] {
    const names = traits.filter(({ role }) => role === "name");
    if (names.length > 0) return names;
    const isOwn = ({ id }: Trait): boolean => this.holders.get(id)!.length === 1;
    const texts = traits.filter((trait) => trait.role === "text" && isOwn(trait));
    const first =
      texts.find(({ isTelling }) => isTelling) ??
      texts[0] ??
      traits.find((trait) => trait.role === "number" && isOwn(trait));
    return first ? [first] : [];
  }
}
