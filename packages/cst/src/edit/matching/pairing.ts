import { ABSENT } from "../path/lookup.ts";
import { groupBy } from "./group-by.ts";

/** An old item and a new one that may be the same, with the evidence for it. */
export interface Candidate {
  readonly old: number;
  readonly fresh: number;
  readonly score: number;
}

/** Which old item of a list each new one is, as far as that is known. Items are given by their indexes. */
export class Pairing {
  /** For each new item, the old one or `ABSENT`. */
  readonly oldOf: number[];
  private readonly isOldFree: boolean[];
  private readonly isFreshFree: boolean[];
  private pairsLeft: number;

  constructor(oldLength: number, freshLength: number) {
    this.oldOf = new Array<number>(freshLength).fill(ABSENT);
    this.isOldFree = new Array<boolean>(oldLength).fill(true);
    this.isFreshFree = new Array<boolean>(freshLength).fill(true);
    this.pairsLeft = Math.min(oldLength, freshLength);
  }

  get isComplete(): boolean {
    return this.pairsLeft === 0;
  }

  freeOld(): number[] {
    return [...this.isOldFree.keys()].filter((at) => this.isOldFree[at]);
  }

  freeFresh(): number[] {
    return [...this.isFreshFree.keys()].filter((at) => this.isFreshFree[at]);
  }

  /** Pairs the two if both exist and are free. */
  pair(old: number, fresh: number): void {
    if (!this.isOldFree[old] || !this.isFreshFree[fresh]) return;
    this.isOldFree[old] = this.isFreshFree[fresh] = false;
    this.oldOf[fresh] = old;
    this.pairsLeft--;
  }

  /** Leaves these items without a partner for good. */
  exclude(old: readonly number[], fresh: readonly number[]): void {
    for (const at of old) this.isOldFree[at] = false;
    for (const at of fresh) this.isFreshFree[at] = false;
  }

  /** Pairs free items with equal keys, in their order. */
  pairInOrder<Key>(oldKey: (at: number) => Key | undefined, freshKey: (at: number) => Key | undefined): void {
    const waiting = groupBy(this.freeOld().reverse(), oldKey);
    for (const at of this.freeFresh()) this.pair(waiting.get(freshKey(at)!)?.pop() ?? ABSENT, at);
  }

  /** Pairs free items with a key that no other free item has. */
  pairUnique(oldKey: (at: number) => string | undefined, freshKey: (at: number) => string | undefined): void {
    if (this.isComplete) return;
    const olds = groupBy(this.freeOld(), oldKey);
    for (const [key, fresh] of groupBy(this.freeFresh(), freshKey))
      if (fresh.length === 1 && olds.get(key)?.length === 1) this.pair(olds.get(key)![0]!, fresh[0]!);
  }

  /** Pairs the likeliest first, and equally likely ones in their order. */
  pairBest(candidates: Candidate[]): void {
    candidates.sort((a, b) => b.score - a.score);
    for (const { old, fresh } of candidates) this.pair(old, fresh);
  }

  /**
   * Offers each free new item the old one in whose place it stands: after the same item, before the same
   * item, or at the same index. `isOneForOne` says that as many items were added at that place as were removed.
   */
  pairByPlace(accepts: (old: number, fresh: number, isOneForOne: boolean) => boolean): void {
    const [oldLength, freshLength] = [this.isOldFree.length, this.oldOf.length];
    const offer = (old: number, fresh: number, isOneForOne: boolean): void => {
      if (this.isOldFree[old] && this.isFreshFree[fresh] && accepts(old, fresh, isOneForOne))
        this.pair(old, fresh);
    };
    for (const [start, end] of this.unpairedRuns()) {
      const first = start === 0 ? 0 : this.oldOf[start - 1]! + 1;
      let count = 0;
      while (count <= end - start && this.isOldFree[first + count]) count++;
      for (let at = 0; at < Math.min(count, end - start); at++)
        offer(first + at, start + at, count === end - start);
      const last = end === freshLength ? oldLength : this.oldOf[end]!;
      for (let back = 1; back <= end - start && this.isOldFree[last - back]; back++) {
        offer(last - back, end - back, false);
      }
    }
    for (const at of this.freeFresh()) offer(at, at, false);
  }

  private unpairedRuns(): [start: number, end: number][] {
    const runs: [number, number][] = [];
    for (const [at, old] of this.oldOf.entries()) {
      if (old !== ABSENT) continue;
      if (runs.at(-1)?.[1] === at) runs.at(-1)![1]++;
      else runs.push([at, at + 1]);
    }
    return runs;
  }
}
