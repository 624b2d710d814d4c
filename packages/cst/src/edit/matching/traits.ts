// The values inside a list's items, ranked by how well each tells its item from the others.
import { apparentType, canonicalText } from "../../spelling/typed.ts";
import { kindOf, leafText, membersIn, type Content, type Numbering } from "./content.ts";

/** From the strongest evidence down. Numbers and states are `weak`; flags, empty values and counters are `ignored`. */
export type Rank = "name" | "text" | "weak" | "ignored";

/** One value in an item. */
export interface Trait {
  /** The keys that lead to it, joined. The items of an inner list share one field. */
  readonly field: string;
  /** The field and its value: equal for equal traits. */
  readonly id: string;
  readonly rank: Rank;
}

/** The keys that identify a map without `matchBy`. */
export const NAME_KEYS: readonly string[] = ["name", "id", "uuid", "key", "slug", "username"];

/** Values that pass from one item to the next, as a `role` does, and so say little about which item has them. */
const STATES = ["latest", "current", "next", "previous", "stable", "active", "inactive"];

/** A collection this deep in an item is one trait, so that deep nesting takes linear time. */
const MAX_DEPTH = 3;

/** The traits of each item of an old list and a new one. */
export function traitsOfLists(
  oldItems: readonly Content[],
  freshItems: readonly Content[],
  numbering: Numbering,
): [old: Trait[][], fresh: Trait[][]] {
  const old = oldItems.map((item) => traitsOf(item, numbering));
  const fresh = freshItems.map((item) => traitsOf(item, numbering));
  const counter = old[0]?.find((trait) => isCounter(trait, old, fresh))?.field;
  const rerank = (traits: Trait[]): Trait[] =>
    traits.map((trait) => (trait.field === counter ? { ...trait, rank: "ignored" } : trait));
  return [old.map(rerank), fresh.map(rerank)];
}

function traitsOf(item: Content, numbering: Numbering): Trait[] {
  const traits: Trait[] = [];
  const add = (content: Content, field: string, depth: number): void => {
    if (kindOf(content) === "leaf") traits.push(leafTrait(field, leafText(content)));
    else if (depth === MAX_DEPTH)
      traits.push({ field, id: `${field}{${numbering.of(content)}`, rank: "text" });
    else
      for (const [step, value] of membersIn(content))
        add(value, `${field}${typeof step === "string" ? step : "-"}:`, depth + 1);
  };
  if (kindOf(item) !== "leaf") add(item, "", 0);
  return traits;
}

function leafTrait(field: string, text: string): Trait {
  return { field, id: `${field}=${canonicalText(text)}`, rank: rankOf(field, text) };
}

function rankOf(field: string, text: string): Rank {
  if (text === "") return "ignored";
  if (NAME_KEYS.includes(field.slice(0, -1))) return "name";
  const type = apparentType(text);
  if (type === "number" || STATES.includes(text) || field === "role:") return "weak";
  return type === undefined ? "text" : "ignored";
}

/** True if a trait of the first item goes 0, 1, 2 or 1, 2, 3 down both lists. It then tells only the position. */
function isCounter({ field, id, rank }: Trait, old: readonly Trait[][], fresh: readonly Trait[][]): boolean {
  // An `id` that counts is still a name, unless the item has another.
  if (rank === "name" && old[0]!.filter((trait) => trait.rank === "name").length === 1) return false;
  const idOf = (count: number): string => leafTrait(field, String(count)).id;
  const start = [0, 1].find((count) => id === idOf(count));
  if (start === undefined) return false;
  return [old, fresh].every((list) =>
    list.every((traits, at) => traits.some((trait) => trait.id === idOf(start + at))),
  );
}
