import { hasNotes, isCollection, type Collection, type Literal, type Text, type Value } from "./model.ts";

/** The columns that a format needs for a key or a value in brackets; infinite if it cannot be there. */
type WidthOf = (leaf: Text | Literal, inMap: boolean) => number;

/**
 * True if a collection that its author wrote in brackets can stay in them, within `room` columns.
 * `padding` is the spaces inside each brace. It stops when the room is used up, so large values cost little.
 */
export function fitsInline(collection: Collection, room: number, widthOf: WidthOf, padding = 0): boolean {
  let left = room;
  const take = (value: Value, inMap: boolean): boolean => {
    if (!isCollection(value)) return value.text.length <= left && (left -= widthOf(value, inMap)) >= 0;
    const isMap = value.kind === "map";
    if (value.members.length === 0) return (left -= "[]".length) >= 0;
    if (isMap) left -= 2 * padding;
    return value.members.every((member) => {
      // A comma and a space; for the last member, the two brackets.
      left -= isMap ? ", ".length + ": ".length : ", ".length;
      if (left < 0 || hasNotes(member)) return false;
      return (!isMap || take({ kind: "text", text: String(member.step) }, true)) && take(member.value, isMap);
    });
  };
  return collection.layout === "inline" && take(collection, false);
}
