// Finds where a new value differs from an old one.
import { checkDepth } from "../../limits.ts";
import { canonicalText } from "../../spelling/typed.ts";
import { isCollection, isMap, sizeOf, valueAt } from "../../tree/access.ts";
import type { BlockMapNode, InlineMapNode } from "../../tree/nodes.ts";
import type { CollectionNode, ValueNode } from "../../tree/types.ts";
import { isCollectionData, type CollectionData, type Data, type Member } from "../../write/data.ts";
import { ABSENT, repeatedKey } from "../path/lookup.ts";
import { kindOf, Numbering } from "../matching/content.ts";
import { addTo } from "../matching/group-by.ts";
import { matchItems } from "../matching/match-items.ts";
import type { OldValue } from "./old-value.ts";
import { isAlreadyThere } from "./replace-value.ts";

/** An old value, and the other one that is to stand there. */
export interface Difference {
  readonly place: OldValue;
  readonly data: Data;
  /** If both are maps, or both lists. */
  readonly members?: MemberDifferences;
}

/** Which old member each new one is, and how those differ. */
export interface MemberDifferences {
  /** For each new member, the index of the old one, or `ABSENT`. */
  readonly oldIndexes: readonly number[];
  readonly renames: ReadonlyMap<number, string>;
  /** By old index. */
  readonly changed: readonly (readonly [number, Difference])[];
}

const NO_RENAMES: ReadonlyMap<number, string> = new Map();

/** Compares old values with new ones. Use one for a whole edit, so that nested collections are numbered once. */
export class Comparer {
  /** Values that read the same get the same number. */
  readonly typed = new Numbering(canonicalText);
  private readonly exact = new Numbering((text) => text);

  constructor(private readonly matchBy: readonly string[]) {}

  /** Nothing if the old value already says what the new one does. */
  compare(place: OldValue, data: Data, depth = 0): Difference | undefined {
    checkDepth(depth);
    const old = place.node;
    if (!isCollectionData(data) || kindOf(old) !== data.kind)
      return isAlreadyThere(old, data) ? undefined : { place, data };
    const collection = old as CollectionNode;
    const oldIndexes = isMap(collection)
      ? matchKeys(collection, data, place)
      : this.matchItems(collection, data);
    const changed: [number, Difference][] = [];
    for (const [at, index] of oldIndexes.entries()) {
      const inner =
        index === ABSENT ? undefined : this.compare(place.child(index), data.members[at]!.value, depth + 1);
      if (inner) changed.push([index, inner]);
    }
    const keepsMembers =
      oldIndexes.length === sizeOf(collection) &&
      oldIndexes.every((index, at) => (data.kind === "map" ? index !== ABSENT : index === at));
    if (keepsMembers && changed.length === 0) return undefined;
    const renames =
      data.kind === "map" && !keepsMembers ? this.findRenames(place, data, oldIndexes) : NO_RENAMES;
    return { place, data, members: { oldIndexes, renames, changed } };
  }

  /** True if the old value already says what the new one does. */
  isSame(old: ValueNode, data: Data): boolean {
    if (!isCollectionData(data)) return isAlreadyThere(old, data);
    if (!isCollection(old) || kindOf(old) !== data.kind || sizeOf(old) !== data.members.length) return false;
    const byKey = isMap(old) ? new Map(old.entries.map(({ key }, at) => [key, at])) : undefined;
    return data.members.every(({ step, value }, at) => {
      const index = byKey ? byKey.get(step as string) : at;
      return index !== undefined && this.isSame(valueAt(old, index), value);
    });
  }

  private matchItems(old: CollectionNode, { members }: CollectionData): number[] {
    const items = Array.from({ length: sizeOf(old) }, (_, at) => valueAt(old, at));
    const fresh = members.map(({ value }) => value);
    return matchItems(items, fresh, [this.exact, this.typed], this.matchBy);
  }

  /** Finds new keys that hold the same collection as a removed key, and records those matches in `oldIndexes`. */
  private findRenames(
    place: OldValue,
    { members }: CollectionData,
    oldIndexes: number[],
  ): ReadonlyMap<number, string> {
    const old = place.node as CollectionNode;
    const isNew = (at: number): boolean => oldIndexes[at] === ABSENT && hasMembers(members[at]!);
    if (!members.some((_, at) => isNew(at))) return NO_RENAMES;
    const kept = new Set(oldIndexes);
    const gone = new Map<number, number[]>();
    for (let index = sizeOf(old) - 1; index >= 0; index--) {
      const value = valueAt(old, index);
      if (!kept.has(index) && isCollection(value)) addTo(gone, this.typed.of(value), index);
    }
    const renames = new Map<number, string>();
    for (const [at, { step, value }] of members.entries()) {
      const candidates = gone.size > 0 && isNew(at) ? gone.get(this.typed.of(value)) : undefined;
      if (!candidates?.length || !this.isSame(valueAt(old, candidates.at(-1)!), value)) continue;
      renames.set((oldIndexes[at] = candidates.pop()!), step as string);
    }
    return renames;
  }
}

function hasMembers({ value }: Member): boolean {
  return isCollectionData(value) && value.members.length > 0;
}

function matchKeys(
  old: BlockMapNode | InlineMapNode,
  { members }: CollectionData,
  place: OldValue,
): number[] {
  const positions = new Map<string | number, number>();
  for (const [at, { key }] of old.entries.entries()) {
    if (positions.has(key)) throw repeatedKey([...place.path, key]);
    positions.set(key, at);
  }
  return members.map(({ step }) => positions.get(step) ?? ABSENT);
}
