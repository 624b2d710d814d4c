// What a list's items are made of, sorted by how well each part tells an item from the others.
import { apparentType, canonicalText } from "../../../spelling/typed.ts";
import { kindOf, leafText, membersIn, type Content, type Numbering } from "../content.ts";

/** From the weightiest down. A flag or a counter names nothing. */
export type Role = "name" | "text" | "number" | "nothing";

/** One value in an item. */
export interface Trait {
  /** The keys that lead to it. The items of an inner list share one. */
  readonly field: string;
  /** The field and its value: equal for equal traits. */
  readonly id: string;
  role: Role;
  /** Its key suggests that it tells the item from others, as `username` does. */
  readonly isTelling?: boolean;
  readonly integer: number | undefined;
}

const NAME_KEY = /^(?:metadata:)?_?(?:name|id|uuid|uid|guid|key|slug):$/i;
const COUNTER_KEY = /(?:^|[:_-])(?:order|index|idx|position|pos|rank|seq|sequence|step|count|counter):$/i;
const TELLING_KEY = /(?:name|[a-z]Id|[_-]id|email|login):$/;
/** A state passes from one item to the next, as a flag does, so it weighs no more than a number. */
const STATE_KEY = /(?:^|[:_-])(?:status|state|role|channel|stage|level|priority):$/i;
const STATE_WORD =
  /^(?:latest|current|next|previous|old|new|active|inactive|stable|deprecated|enabled|disabled)$/i;
/** Below this, a collection is one trait. */
const MAX_DEPTH = 3;

/** The traits of each item of an old list and a new one. */
export function traitsOfLists(
  lists: readonly [old: readonly Content[], fresh: readonly Content[]],
  numbering: Numbering,
): [old: Trait[][], fresh: Trait[][]] {
  const [old, fresh] = lists.map((items) => items.map((item) => traitsOf(item, numbering))) as [
    Trait[][],
    Trait[][],
  ];
  const counters = countersIn(old, fresh);
  for (const traits of [...old, ...fresh]) {
    // An id that only counts is all that names an item, unless something else does.
    const hasOtherName = traits.some(({ field, role }) => role === "name" && !counters.has(field));
    for (const trait of traits)
      if (counters.has(trait.field) && (trait.role !== "name" || hasOtherName)) trait.role = "nothing";
  }
  return [old, fresh];
}

function traitsOf(item: Content, numbering: Numbering): Trait[] {
  const traits: Trait[] = [];
  const add = (content: Content, field: string, depth: number): void => {
    if (kindOf(content) === "leaf") traits.push(leafTrait(field, leafText(content)));
    else if (depth === MAX_DEPTH)
      traits.push({ field, id: `${field}{${numbering.of(content)}`, role: "text", integer: undefined });
    else
      for (const [step, value] of membersIn(content))
        add(value, `${field}${typeof step === "string" ? step : "-"}:`, depth + 1);
  };
  if (kindOf(item) === "leaf") return traits;
  const members = membersIn(item);
  // In `- build: { … }`, the key is the name.
  const [step, only] = members.length === 1 ? members[0]! : [];
  if (typeof step === "string" && kindOf(only!) === "map")
    traits.push({ field: ":", id: `:=${step}`, role: "text", integer: undefined });
  add(item, "", 0);
  return traits;
}

function leafTrait(field: string, text: string): Trait {
  const type = apparentType(text);
  const integer = /^-?\d{1,9}$/.test(text) ? Number(text) : undefined;
  const id = `${field}=${type === undefined ? text : canonicalText(text)}`;
  let role: Role = type === "number" ? "number" : type !== undefined || text === "" ? "nothing" : "text";
  if (NAME_KEY.test(field) && text !== "") role = "name";
  else if (integer !== undefined && COUNTER_KEY.test(field)) role = "nothing";
  else if (role === "text" && (STATE_KEY.test(field) || STATE_WORD.test(text))) role = "number";
  return { field, id, role, integer, isTelling: TELLING_KEY.test(field) };
}

/** True if a map with another value under this key is likely to be about another thing. */
export function namesItsMap(key: string): boolean {
  return NAME_KEY.test(`${key}:`) || /^(?:version|tag|release)$/i.test(key);
}

/** The fields that go 0, 1, 2 or 10, 20, 30 down both lists, whatever the items are. */
function countersIn(old: readonly Trait[][], fresh: readonly Trait[][]): Set<string> {
  const counters = new Set<string>();
  const MAX_TRIED = 16;
  const integers = (old[0] ?? []).filter(({ integer }) => integer !== undefined).slice(0, MAX_TRIED);
  for (const { field, integer: start } of integers) {
    const step = Math.max(1, start!);
    const counts = (list: readonly Trait[][]): boolean =>
      list.every(
        (traits, at) => traits.find((trait) => trait.field === field)?.integer === start! + at * step,
      );
    if (Math.max(old.length, fresh.length) > 1 && counts(old) && counts(fresh)) counters.add(field);
  }
  return counters;
}
