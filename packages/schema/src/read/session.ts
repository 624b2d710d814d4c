import { rootOf, type SpellingOptions } from "@nice-data/core/internal";
import type { DocumentNode } from "@nice-data/cst";
import type { Rule } from "../rules/rule.ts";
import { Damage } from "./damage.ts";
import type { Datum } from "./datum.ts";
import { Reader } from "./reader.ts";
import { Spot } from "./spot.ts";

/** One document, read by one schema. */
export interface Session {
  readonly reader: Reader;
  readonly damage: Damage;
  readonly datum: Datum;
}

/** Reads a document. One without data is an empty scalar. */
export function openSession(document: DocumentNode, rule: Rule, options: SpellingOptions): Session {
  const root = new Spot(rootOf(document, { empty: "scalar" }));
  const reader = new Reader(options);
  return { reader, damage: new Damage(document, root), datum: reader.read(root, [rule]) };
}
