import type { ValueNode } from "@nice-data/cst";
import type { Plain } from "../../../test/support/edits.ts";

const JOINERS = { "|": "", "+": " ", ">": "\n" };

/** A node's value, since `core` lies above this package. */
export function plainOf(node: ValueNode | { type: "ValueLine"; value: ValueNode }): Plain {
  if (node.type === "ValueLine") return plainOf(node.value);
  if ("text" in node) return node.text;
  if ("fragments" in node)
    return node.fragments.map(({ sigil, text }, at) => (at > 0 ? JOINERS[sigil] : "") + text).join("");
  if ("entries" in node) return new Map(node.entries.map(({ key, value }) => [key, plainOf(value)]));
  return node.items.map((item) => plainOf(item.type === "Item" ? item.value : item));
}
