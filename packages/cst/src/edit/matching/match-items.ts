// Decides which old item of a list each new item is, so that comments stay with their items.
// A comment on the wrong item is worse than one that went with a deleted item, so doubt means no.
import { canonicalText } from "../../spelling/typed.ts";
import type { ValueNode } from "../../tree/types.ts";
import type { Data } from "../../write/data.ts";
import { kindOf, leafText, membersIn, type Content, type Numbering } from "./content.ts";
import { CollectionMatcher } from "./by-traits.ts";
import { differInNameAndValue, pairAlike } from "./by-likeness.ts";
import { Pairing } from "./pairing.ts";

/** For each new item, the index of the old one that it is, or `ABSENT`. It takes about linear time. */
export function matchItems(
  old: readonly ValueNode[],
  fresh: readonly Data[],
  [exact, typed]: readonly [exact: Numbering, typed: Numbering],
  matchBy: readonly string[],
): number[] {
  const pairing = new Pairing(old.length, fresh.length);
  // Spelling is compared before meaning, or `3.10` could be taken for its neighbour `3.1`.
  for (const numbering of [exact, typed]) if (!pairing.isComplete) pairEqual(pairing, old, fresh, numbering);
  if (matchBy.length > 0) pairByKeys(pairing, old, fresh, matchBy, typed);
  if (pairing.isComplete) return pairing.oldOf;

  const textOf = (item: Content): string | undefined =>
    kindOf(item) === "leaf" ? leafText(item) : undefined;
  pairAlike(pairing, old.map(textOf), fresh.map(textOf));
  const collections = new CollectionMatcher(old, fresh, typed);
  collections.pairByTraits(pairing);
  pairing.pairByPlace((oldAt, freshAt, isOneForOne) => {
    const kind = kindOf(old[oldAt]!);
    const areCollections = kind !== "leaf" && kind === kindOf(fresh[freshAt]!);
    if (areCollections) return collections.isSameInPlace(oldAt, freshAt, isOneForOne);
    return isOneForOne && !differInNameAndValue(leafText(old[oldAt]!), leafText(fresh[freshAt]!));
  });
  return pairing.oldOf;
}

function pairEqual(
  pairing: Pairing,
  oldItems: readonly Content[],
  freshItems: readonly Content[],
  numbering: Numbering,
): void {
  const old = oldItems.map((item) => numbering.of(item));
  const fresh = freshItems.map((item) => numbering.of(item));
  // First those that have not moved: this keeps repeated ones from swapping comments.
  const shorter = Math.min(old.length, fresh.length);
  for (let at = 0; at < shorter && old[at] === fresh[at]; at++) pairing.pair(at, at);
  for (let back = 1; back <= shorter && old.at(-back) === fresh.at(-back); back++)
    pairing.pair(old.length - back, fresh.length - back);
  if (old.length === fresh.length)
    for (let at = 0; at < shorter; at++) if (old[at] === fresh[at]) pairing.pair(at, at);
  pairing.pairInOrder(
    (at) => old[at],
    (at) => fresh[at],
  );
}

/** For the option `matchBy`: an item that has such a key is matched by nothing else. */
function pairByKeys(
  pairing: Pairing,
  old: readonly Content[],
  fresh: readonly Content[],
  keys: readonly string[],
  numbering: Numbering,
): void {
  for (const normalize of [(text: string): string => text, canonicalText]) {
    const identityOf = (item: Content): string | undefined =>
      membersIn(item)
        .filter(([step]) => keys.includes(step as string))
        .map(([step, value]) =>
          JSON.stringify([step, kindOf(value) === "leaf" ? normalize(leafText(value)) : numbering.of(value)]),
        )
        .sort()
        .join() || undefined;
    pairing.pairInOrder(
      (at) => identityOf(old[at]!),
      (at) => identityOf(fresh[at]!),
    );
  }
  const hasKey = (item: Content): boolean => membersIn(item).some(([step]) => keys.includes(step as string));
  pairing.exclude(
    pairing.freeOld().filter((at) => hasKey(old[at]!)),
    pairing.freeFresh().filter((at) => hasKey(fresh[at]!)),
  );
}
