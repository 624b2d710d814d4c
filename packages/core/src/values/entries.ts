import type { Path } from "@nice-data/cst";
import { brief, NiceError } from "@nice-data/cst/internal";
import type { ReadOptions } from "../options.ts";

/** A line and a column, both from 1. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

/** The reason of a `duplicate-key` error. */
export function duplicateReason(key: string, first?: Position): string {
  const where = first ? `; it first appears at line ${first.line}, column ${first.column}` : "";
  return `Duplicate key \`${brief(key)}\`${where}. Remove or rename one of them.`;
}

interface Keyed {
  readonly key: string;
}

/** Up to here, comparing every pair of keys is quicker than a set. */
const SMALL_MAP = 16;

/** A key that is there more than once, if any is. */
export function repeatedKey(entries: readonly Keyed[]): string | undefined {
  if (entries.length > SMALL_MAP) return repeatedAmongMany(entries);
  for (let at = 1; at < entries.length; at++) {
    const { key } = entries[at]!;
    for (let earlier = 0; earlier < at; earlier++) if (entries[earlier]!.key === key) return key;
  }
  return undefined;
}

function repeatedAmongMany(entries: readonly Keyed[]): string | undefined {
  const seen = new Set<string>();
  return entries.find(({ key }, at) => seen.add(key).size === at)?.key;
}

/** A map's entries, less the repeats that the option `duplicateKeys` drops. Throws if it allows none. */
export function entriesThatCount<KeyedEntry extends Keyed>(
  entries: readonly KeyedEntry[],
  path: () => Path,
  options: ReadOptions,
): readonly KeyedEntry[] {
  const key = repeatedKey(entries);
  return key === undefined ? entries : withoutRepeats(entries, key, path, options);
}

function withoutRepeats<KeyedEntry extends Keyed>(
  entries: readonly KeyedEntry[],
  key: string,
  path: () => Path,
  { duplicateKeys = "error", fileName }: ReadOptions,
): KeyedEntry[] {
  if (duplicateKeys === "error")
    throw new NiceError("duplicate-key", duplicateReason(key), { fileName, path: [...path(), key] });
  const winners = new Map(
    (duplicateKeys === "last" ? entries : entries.toReversed()).map((entry) => [entry.key, entry]),
  );
  return entries.filter((entry) => winners.get(entry.key) === entry);
}

/** Sets a property, `__proto__` like any other. */
export function setOwn(object: Record<string, unknown>, key: string, value: unknown): void {
  if (key === "__proto__")
    Object.defineProperty(object, key, { value, writable: true, enumerable: true, configurable: true });
  else object[key] = value;
}
