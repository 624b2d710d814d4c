// Decides which old item of a list each new item is, so that comments stay with their items.
import { checkDepth } from "../../limits.ts";
import { canonicalText } from "../../spelling/typed.ts";
import { isCollection, isMap, sizeOf, stepAt, textOf, valueAt } from "../../tree/access.ts";
import type { ValueNode } from "../../tree/types.ts";
import { isCollectionData, type Data } from "../../write/data.ts";
import { ABSENT } from "../path/lookup.ts";

/** An old value or a new one. */
type Content = ValueNode | Data;

/** Numbers contents so that equal ones, old or new, get the same number. Key order does not count. */
class Numbering {
  private readonly bySpelling = new Map<string, number>();
  private readonly ofCollections = new Map<Content, number>();

  constructor(private readonly normalize: (text: string) => string) {}

  of(content: Content, depth = 0): number {
    if ("kind" in content && content.kind === "node") return this.of(content.node, depth);
    if (!("kind" in content ? isCollectionData(content) : isCollection(content)))
      return this.intern(`"${this.normalize(leafText(content))}`);
    let id = this.ofCollections.get(content);
    if (id === undefined) {
      const parts = this.partsOf(content, depth);
      const isKeyed = "kind" in content ? content.kind === "map" : isMap(content);
      id = this.intern(isKeyed ? `{${parts.sort((a, b) => a - b).join()}` : `[${parts.join()}`);
      this.ofCollections.set(content, id);
    }
    return id;
  }

  /** A number for each item or entry of a collection; none for other values. */
  partsOf(content: Content, depth = 0): number[] {
    checkDepth(depth);
    const parts: number[] = [];
    for (const [step, value] of membersIn(content)) {
      const id = this.of(value, depth + 1);
      parts.push(typeof step === "string" ? this.intern(`${id}:${step}`) : id);
    }
    return parts;
  }

  private intern(spelling: string): number {
    const id = this.bySpelling.get(spelling) ?? this.bySpelling.size;
    this.bySpelling.set(spelling, id);
    return id;
  }
}

function leafText(content: Content): string {
  return "text" in content ? content.text : "fragments" in content ? textOf(content) : "";
}

function membersIn(content: Content): (readonly [string | number, Content])[] {
  if (!("kind" in content)) {
    return isCollection(content)
      ? Array.from({ length: sizeOf(content) }, (_, at) => [stepAt(content, at), valueAt(content, at)])
      : [];
  }
  if (content.kind === "node") return membersIn(content.node);
  return isCollectionData(content) ? content.members.map(({ step, value }) => [step, value]) : [];
}

/** Pairs up the items of lists, in linear time. One serves a whole edit, so nested lists are numbered once. */
export class ItemMatcher {
  private readonly exact = new Numbering((text) => text);
  private readonly typed = new Numbering(canonicalText);

  /** For each new item, the index of the old one that it is, or `ABSENT`. */
  match(old: readonly ValueNode[], fresh: readonly Data[]): number[] {
    const pairing = new Pairing(old.length, fresh.length);
    // As written before as read, or `3.10` could be taken for its neighbour `3.1`.
    for (const numbering of [this.exact, this.typed]) {
      if (pairing.isComplete) return pairing.oldOf;
      const [oldIds, freshIds] = [old, fresh].map((items) => items.map((item) => numbering.of(item)));
      pairInPlace(pairing, oldIds!, freshIds!);
      pairMoved(pairing, oldIds!, freshIds!);
    }
    pairSimilar(
      pairing,
      (at) => this.typed.partsOf(old[at]!),
      (at) => this.typed.partsOf(fresh[at]!),
    );
    pairByPosition(pairing);
    return pairing.oldOf;
  }
}

class Pairing {
  readonly oldOf: number[];
  private readonly taken: boolean[];
  private count = 0;

  constructor(oldLength: number, freshLength: number) {
    this.taken = new Array<boolean>(oldLength).fill(false);
    this.oldOf = new Array<number>(freshLength).fill(ABSENT);
  }

  get isComplete(): boolean {
    return this.count === Math.min(this.taken.length, this.oldOf.length);
  }

  freeOld(): number[] {
    return [...this.taken.keys()].filter((at) => !this.taken[at]);
  }

  freeFresh(): number[] {
    return [...this.oldOf.keys()].filter((at) => this.oldOf[at] === ABSENT);
  }

  /** Pairs the two if both exist and are free. */
  pair(old: number, fresh: number): boolean {
    if (this.taken[old] !== false || this.oldOf[fresh] !== ABSENT) return false;
    this.taken[old] = true;
    this.oldOf[fresh] = old;
    this.count++;
    return true;
  }
}

/** Equal items that have not moved: this keeps repeated ones from swapping comments. */
function pairInPlace(pairing: Pairing, old: readonly number[], fresh: readonly number[]): void {
  const shorter = Math.min(old.length, fresh.length);
  for (let at = 0; at < shorter && old[at] === fresh[at]; at++) pairing.pair(at, at);
  for (let back = 1; back <= shorter && old.at(-back) === fresh.at(-back); back++)
    pairing.pair(old.length - back, fresh.length - back);
  if (old.length !== fresh.length) return;
  for (let at = 0; at < shorter; at++) if (old[at] === fresh[at]) pairing.pair(at, at);
}

function pairMoved(pairing: Pairing, old: readonly number[], fresh: readonly number[]): void {
  const waiting = new Map<number, number[]>();
  for (const at of pairing.freeOld().reverse()) {
    const queue = waiting.get(old[at]!);
    if (queue) queue.push(at);
    else waiting.set(old[at]!, [at]);
  }
  for (const at of pairing.freeFresh()) pairing.pair(waiting.get(fresh[at]!)?.pop() ?? ABSENT, at);
}

/** Changed collections, by the members that only one old candidate has, such as a name. */
function pairSimilar(
  pairing: Pairing,
  oldParts: (at: number) => number[],
  freshParts: (at: number) => number[],
): void {
  const owners = new Map<number, number>();
  const sizes = new Map<number, number>();
  for (const at of pairing.freeOld()) {
    const parts = new Set(oldParts(at));
    sizes.set(at, parts.size);
    for (const part of parts) owners.set(part, owners.has(part) ? ABSENT : at);
  }
  const candidates: { old: number; fresh: number; votes: number }[] = [];
  for (const fresh of pairing.freeFresh()) {
    const parts = freshParts(fresh);
    const tally = new Map<number | undefined, number>();
    for (const part of parts) tally.set(owners.get(part), (tally.get(owners.get(part)) ?? 0) + 1);
    const common = tally.get(ABSENT) ?? 0;
    for (const [old, shared] of tally) {
      if (old === undefined || old === ABSENT) continue;
      // What names an item usually comes first. Without that, one equal flag does not make two items the same.
      const isNamed = owners.get(parts[0]!) === old;
      if (isNamed || 2 * (shared + common) >= Math.min(parts.length, sizes.get(old)!))
        candidates.push({ old, fresh, votes: shared + (isNamed ? 0.5 : 0) });
    }
  }
  for (const { old, fresh } of candidates.sort((a, b) => b.votes - a.votes)) pairing.pair(old, fresh);
}

/** What is left is a changed item if it follows the same item as an old one that is left. */
function pairByPosition(pairing: Pairing): void {
  for (const at of pairing.freeFresh()) {
    const previous = at === 0 ? undefined : pairing.oldOf[at - 1]!;
    if (previous !== ABSENT) pairing.pair((previous ?? -1) + 1, at);
  }
}
