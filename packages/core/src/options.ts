import type { Path } from "@nice-data/cst";
import { checkChoice } from "@nice-data/cst/internal";

/** Options of everything that reads a document. */
export interface ReadOptions {
  /** Read past repairable faults, such as CRLF, and decode UTF-16 that has a byte-order mark. */
  readonly lenient?: boolean | undefined;
  /** What to do with a key that is in its map twice. `"last"` keeps it at the last one's position. Default `"error"`. */
  readonly duplicateKeys?: "error" | "first" | "last" | undefined;
  /** What a document without data is. Default `"error"`. */
  readonly empty?: "error" | "scalar" | "list" | "map" | undefined;
  /** Longer input throws `too-large`. Default 32 Mi characters. */
  readonly maxLength?: number | undefined;
  /** Named in messages. */
  readonly fileName?: string | undefined;
}

/** Options of `parse`, `parseStream` and `toValue`. */
export interface ParseOptions extends ReadOptions {
  /** What a map becomes. A `Map` keeps the order of integer-like keys. Default `"object"`. */
  readonly maps?: "object" | "map" | undefined;
  /** What a bare scalar becomes: its text (the default), what it spells in JSON, or what a function returns. */
  readonly scalars?: "text" | "infer" | ((text: string, path: Path) => unknown) | undefined;
}

/** Throws `invalid-option` for a misspelled choice, which would otherwise change the data in silence. */
export function checkOptions({ duplicateKeys, empty, maps, scalars }: ParseOptions): void {
  checkChoice("duplicateKeys", duplicateKeys, ["error", "first", "last"]);
  checkChoice("empty", empty, ["error", "scalar", "list", "map"]);
  checkChoice("maps", maps, ["object", "map"]);
  if (typeof scalars !== "function") checkChoice("scalars", scalars, ["text", "infer"]);
}
