// A collection that vanishes from one place, while an equal one appears in another, is the same one.
import { checkDepth } from "../../limits.ts";
import { isCollection, sizeOf, valueAt } from "../../tree/access.ts";
import type { CollectionNode } from "../../tree/types.ts";
import { isCollectionData, type CollectionData, type Data, type Member } from "../../write/data.ts";
import { takeAlong } from "../comments/take-along.ts";
import { ownNotes } from "../comments/ownership.ts";
import { ABSENT } from "../path/lookup.ts";
import type { Comparer, Difference } from "./compare.ts";
import { addTo } from "../matching/group-by.ts";
import { NAME_KEYS } from "../matching/traits.ts";
import type { OldValue } from "./old-value.ts";

/** An old collection that is no longer where it was. */
interface Departure {
  readonly place: OldValue;
  /** Its entry or item has gone too, so the comments above that are free to go along. */
  readonly isMemberGone: boolean;
}

/** A new collection that does not match the old value at its place, and so may have moved there. */
interface Newcomer {
  readonly data: Data;
  readonly step: string | number | undefined;
  /** The values inside it are newcomers too. */
  readonly isWhollyNew: boolean;
  /** The newcomer that it lies in. If that has come from elsewhere, so has this. */
  readonly outer?: Newcomer | undefined;
}

/** At most this many equal collections are tried for each newcomer, so that thousands of them take linear time. */
const MAX_TRIES = 8;

/** Pairs the collections that have left with those that have come. */
export class Moves {
  private readonly gone: OldValue[] = [];
  private readonly displaced: OldValue[] = [];
  private readonly newcomers: Newcomer[] = [];
  private readonly departures = new Map<number, Departure[]>();
  private readonly sources = new Map<Data, Departure>();
  private readonly moved = new Set<OldValue>();
  /** Collections that a part has moved out of. They can no longer move as a whole. */
  private readonly partlyMoved = new Set<OldValue>();

  constructor(
    root: Difference,
    private readonly comparer: Comparer,
  ) {
    this.collect(root, undefined);
    if (this.newcomers.length === 0) return;
    for (const place of this.displaced) this.offer(place, false);
    for (const place of this.gone) this.offerAll(place, 0);
    if (this.departures.size === 0) return;
    for (const group of this.departures.values()) group.reverse();
    const settled = new Set<Newcomer | undefined>();
    for (const newcomer of this.newcomers) {
      if (!settled.has(newcomer.outer)) this.findSource(newcomer);
      if (settled.has(newcomer.outer) || this.sources.has(newcomer.data)) settled.add(newcomer);
    }
  }

  /** True if the old collection has moved away, or the new one has come from elsewhere, so the two are not to be merged. */
  replaces({ place, data }: Difference): boolean {
    return this.moved.has(place) || this.sources.has(data);
  }

  /** True if the old collection has moved away. */
  hasLeft(place: OldValue): boolean {
    return this.moved.has(place);
  }

  /** The member as it was written, if its value has come from elsewhere. */
  arrivalOf(member: Member): Member | undefined {
    const source = this.sources.get(member.value);
    if (!source) return undefined;
    const { place, isMemberGone } = source;
    const above = isMemberGone ? ownNotes(place.member, place.isFirstOfFile) : undefined;
    return { step: member.step, value: takeAlong(place), above };
  }

  private collect(difference: Difference, outer: Newcomer | undefined): void {
    let within = outer;
    const { place, data, members } = difference;
    if (!members || mayBeReplaced(difference)) {
      if (isCollection(place.node)) this.displaced.push(place);
      if (isCollectionData(data))
        this.newcomers.push((within = { data, step: place.step, isWhollyNew: !members, outer }));
    }
    const kept = new Set(members?.oldIndexes);
    const old = place.node;
    for (let index = 0; isCollection(old) && index < sizeOf(old); index++)
      if (!kept.has(index) && isCollection(valueAt(old, index))) this.gone.push(place.child(index));
    if (!members) return;
    for (const [at, { step, value }] of (data as CollectionData).members.entries()) {
      if (members.oldIndexes[at] === ABSENT && isCollectionData(value))
        this.newcomers.push({ data: value, step, isWhollyNew: true, outer: within });
    }
    for (const [, inner] of members.changed) this.collect(inner, within);
  }

  private offer(place: OldValue, isMemberGone: boolean): void {
    if (sizeOf(place.node as CollectionNode) > 0)
      addTo(this.departures, this.comparer.typed.of(place.node), { place, isMemberGone });
  }

  private offerAll(place: OldValue, depth: number): void {
    checkDepth(depth);
    this.offer(place, true);
    const collection = place.node as CollectionNode;
    for (let index = 0; index < sizeOf(collection); index++)
      if (isCollection(valueAt(collection, index))) this.offerAll(place.child(index), depth + 1);
  }

  private findSource({ data, step, isWhollyNew }: Newcomer): void {
    if (!isCollectionData(data)) return;
    const source = this.claim(data, step);
    if (source) this.sources.set(data, source);
    else if (isWhollyNew)
      for (const member of data.members)
        this.findSource({ data: member.value, step: member.step, isWhollyNew });
  }

  /** Finds the old collection that `data` is, and marks it as moved. One under the same key is preferred, then the first. */
  private claim(data: CollectionData, step: string | number | undefined): Departure | undefined {
    const group = this.departures.get(this.comparer.typed.of(data)) ?? [];
    while (group.length > 0 && !this.isFree(group.at(-1)!.place)) group.pop();
    const candidates = group
      .slice(-MAX_TRIES)
      .reverse()
      .filter(({ place }) => this.isFree(place) && this.comparer.isSame(place.node, data));
    const source = candidates.find(({ place }) => place.step === step) ?? candidates[0];
    if (source) this.moved.add(source.place);
    for (let outer = source?.place.parent; outer && !this.partlyMoved.has(outer); outer = outer.parent)
      this.partlyMoved.add(outer);
    return source;
  }

  private isFree(place: OldValue): boolean {
    for (let outer: OldValue | undefined = place; outer; outer = outer.parent)
      if (this.moved.has(outer)) return false;
    return !this.partlyMoved.has(place);
  }
}

/** True if the new collection may be a different one: its name or version differs, or at most half of the old one stays. */
function mayBeReplaced({ place, members }: Difference): boolean {
  const changed = members!.changed.map(([, inner]) => inner);
  if (changed.some(({ place: { step } }) => step === "version" || NAME_KEYS.includes(String(step))))
    return true;
  const matched = members!.oldIndexes.filter((index) => index !== ABSENT).length;
  const size = sizeOf(place.node as CollectionNode);
  // One changed number or flag is an edit in place, even if a copy of the old collection appears elsewhere.
  const isSlight = changed.length + size - matched < 2 && changed.every(({ data }) => data.kind !== "text");
  if (matched > 0 && isSlight) return false;
  return 2 * (matched - members!.changed.length) <= size;
}
