import { brief, NiceError } from "../../errors.ts";
import { isMap } from "../../tree/access.ts";
import type { CollectionNode, Path } from "../../tree/types.ts";

/** What `indexOf` gives for a member that is not there. */
export const ABSENT = -1;
const REPEATED = -2;

/** Smaller maps are quicker to scan than to index. */
const INDEXED_FROM = 32;

type Entries = readonly { readonly key: string }[];

/** The positions of the first `count` keys of a map, made when that map is searched a second time. */
interface KeyIndex {
  positions?: Map<string, number>;
  readonly count: number;
}

const indexes = new WeakMap<Entries, KeyIndex>();

/** Lets `edited`, which starts with the keys of `original` in their order, use the same index. */
export function shareKeyIndex(original: CollectionNode, edited: CollectionNode): void {
  const index = isMap(original) && indexes.get(original.entries);
  if (index && isMap(edited)) indexes.set(edited.entries, index);
}

function findKey(entries: Entries, key: string): number {
  const index = entries.length < INDEXED_FROM ? undefined : indexFor(entries);
  let found = index?.positions?.get(key) ?? ABSENT;
  for (let at = index?.positions ? index.count : 0; at < entries.length; at++) {
    if (entries[at]!.key === key) found = found === ABSENT ? at : REPEATED;
  }
  return found;
}

function indexFor(entries: Entries): KeyIndex | undefined {
  const index = indexes.get(entries);
  if (!index) indexes.set(entries, { count: entries.length });
  else if (!index.positions) {
    const positions = (index.positions = new Map<string, number>());
    for (let at = 0; at < index.count; at++)
      positions.set(entries[at]!.key, positions.has(entries[at]!.key) ? REPEATED : at);
  }
  return index;
}

/** The position of the member that `path[depth]` names, or `ABSENT`. Throws if a key is there twice. */
export function indexOf(collection: CollectionNode, path: Path, depth: number): number {
  const step = path[depth]!;
  if (!isMap(collection)) return isIndex(step) && step < collection.items.length ? step : ABSENT;
  const found = findKey(collection.entries, String(step));
  if (found === REPEATED) throw repeatedKey(path.slice(0, depth + 1));
  return found;
}

/** The error for a path whose last key is in its map more than once. */
export function repeatedKey(path: Path): NiceError {
  const reason = `The key \`${brief(String(path.at(-1)))}\` is in its map more than once, so it is unclear which is meant. Remove all but one.`;
  return new NiceError("duplicate-key", reason, { path });
}

/** The error for an edit that would give a map the last key of `path` a second time. */
export function takenKey(path: Path): NiceError {
  const reason = "The map already has this key. Delete that entry first, or choose another key.";
  return new NiceError("duplicate-key", reason, { path });
}

/** True for a step that can be a position in a list. */
export function isIndex(step: string | number): step is number {
  return typeof step === "number" && Number.isInteger(step) && step >= 0;
}

/** Throws unless `path` is an array of keys and indexes. */
export function checkPath(path: unknown): void {
  if (
    Array.isArray(path) &&
    Array.from(path).every((step) => typeof step === "string" || typeof step === "number")
  )
    return;
  throw new NiceError(
    "invalid-path",
    'A path is an array of keys and indexes, such as `["routes", 0, "path"]`.',
  );
}
