import {
  Reader,
  rootOf,
  skipValidParts,
  Spot,
  type Datum,
  type ReaderOptions,
  type Rule,
} from "@nice-data/core/internal";
import type { DocumentNode } from "@nice-data/cst";
import { Damage } from "./damage.ts";

/** One document, read by one schema. */
export interface Session {
  readonly reader: Reader;
  readonly damage: Damage;
  readonly datum: Datum;
}

/** Reads a document, keeping all that is needed to explain its mistakes or to answer an editor. */
export function openSession(
  document: DocumentNode,
  rule: Rule,
  options: ReaderOptions,
  isPartial: boolean,
): Session {
  const root = new Spot(rootOf(document, options), options);
  const reader = new Reader(options);
  return { reader, damage: new Damage(document, root, isPartial), datum: reader.readBy(root, rule) };
}

/**
 * A session that is only good for explaining mistakes, since it does not look into the parts that are
 * plainly valid. Nothing if the whole document is.
 */
export function openSessionAtMistakes(
  document: DocumentNode,
  rule: Rule,
  options: ReaderOptions,
  isPartial: boolean,
): Session | undefined {
  const root = new Spot(rootOf(document, options), options);
  const reader = new Reader(options);
  skipValidParts(reader, root, rule);
  if (reader.skipped.has(root)) return undefined;
  return { reader, damage: new Damage(document, root, isPartial), datum: reader.readBy(root, rule) };
}
