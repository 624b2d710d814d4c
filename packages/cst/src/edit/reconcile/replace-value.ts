// Puts a value in the place of one with which it has no members in common.
import { apparentType, readsAs } from "../../spelling/typed.ts";
import { isBlockCollection, isInlineCollection, isString, textOf, unwrap } from "../../tree/access.ts";
import type { ValueNode } from "../../tree/types.ts";
import { paddingOf } from "../../write/brackets.ts";
import { isCollectionData, type Data } from "../../write/data.ts";
import { writeInline } from "../../write/inline.ts";
import type { Site } from "../../write/site.ts";
import { alone, writeBlock, writeString, writeValue, type Passage } from "../../write/value.ts";
import type { Change } from "../path/change-document.ts";
import { swapValue } from "../rearrange/swap-value.ts";
import { rewriteString } from "./rewrite-string.ts";

/** The change that writes `data` at a site, in the old value's form while that can hold it. */
export function replaceValue(data: Data): Change {
  return (target, site) => {
    const old = target.value && unwrap(target.value);
    if (old?.type === "BlockString" && (data.kind === "text" || data.kind === "string"))
      return rewriteString({ value: old, after: target.after }, data.text, site);
    const fresh = writeInPlaceOf(old, allowBareLookalike(old, data), site);
    return fresh && swapValue(target, fresh, site);
  };
}

/** True if `data` is no collection, and the old value already says it. */
export function isAlreadyThere(old: ValueNode, data: Data): boolean {
  if (data.kind === "node") return data.node === old;
  if (isCollectionData(data)) return false;
  if (isString(old)) return data.kind !== "scalar" && textOf(old) === data.text;
  if (old.type !== "Scalar" || data.kind === "string") return false;
  return (
    old.text === data.text ||
    (data.kind === "scalar" && data.typed !== undefined && readsAs(old.text, data.typed))
  );
}

/** Text may look like a number or a boolean where the scalar that it replaces did. */
function allowBareLookalike(old: ValueNode | null, data: Data): Data {
  if (old?.type !== "Scalar" || data.kind !== "text") return data;
  const type = apparentType(data.text);
  return type !== undefined && type !== "null" && type === apparentType(old.text)
    ? { ...data, bare: true }
    : data;
}

function writeInPlaceOf(old: ValueNode | null, data: Data, site: Site): Passage | undefined {
  const wasInline = old !== null && isInlineCollection(old);
  if (site.inline || (wasInline && isCollectionData(data))) {
    const padding = isCollectionData(data)
      ? ((wasInline ? paddingOf(old) : undefined) ?? site.style.padding)
      : "";
    const inline = writeInline(data, site, padding);
    if (inline || site.inline) return inline && alone(inline);
  }
  if (old?.type === "InlineString" && (data.kind === "text" || data.kind === "string"))
    return alone(writeString(data.text, old.sigil, site));
  if (old && isBlockCollection(old) && isCollectionData(data) && data.members.length > 0)
    return writeBlock(data.members, site);
  return writeValue(data, site);
}
