import { apparentType, readsAs } from "../../spelling/typed.ts";
import {
  isBlockCollection,
  isCollection,
  isInlineCollection,
  isMap,
  isString,
  sizeOf,
  textOf,
  unwrap,
  valueAt,
} from "../../tree/access.ts";
import type { BlockMapNode, InlineMapNode } from "../../tree/nodes.ts";
import type { CollectionNode, ValueNode } from "../../tree/types.ts";
import { paddingOf } from "../../write/brackets.ts";
import { isCollectionData, type CollectionData, type Data, type Member } from "../../write/data.ts";
import { writeInline } from "../../write/inline.ts";
import type { Site } from "../../write/site.ts";
import { alone, writeBlock, writeString, writeValue, type Passage } from "../../write/value.ts";
import type { Change } from "../path/change-document.ts";
import { ABSENT, repeatedKey } from "../path/lookup.ts";
import { ItemMatcher } from "./match-items.ts";
import { editMembers } from "../rearrange/edit-members.ts";
import type { Plan } from "../rearrange/plan.ts";
import { swapValue } from "../rearrange/swap-value.ts";
import { rewriteString } from "./rewrite-string.ts";
import type { Update } from "../rearrange/change-in-place.ts";

/** The change that makes the value at a site equal `data`, touching as little as it can. */
export function put(data: Data, matcher?: ItemMatcher): Change {
  return (target, site) => {
    const old = target.value && unwrap(target.value);
    if (old && isAlreadyThere(old, data)) return target;
    if (old && isCollection(old) && isCollectionData(data) && isMap(old) === (data.kind === "map")) {
      const { updates, plan } = reconcile(old, data, site, matcher ?? new ItemMatcher());
      return editMembers(target, site, updates, plan);
    }
    if (old?.type === "BlockString" && (data.kind === "text" || data.kind === "string")) {
      return rewriteString({ value: old, after: target.after }, data.text, site);
    }
    const fresh = writeInPlaceOf(old, excuseLooks(old, data), site);
    return fresh && swapValue(target, fresh, site);
  };
}

function isAlreadyThere(old: ValueNode, data: Data): boolean {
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
function excuseLooks(old: ValueNode | null, data: Data): Data {
  if (old?.type !== "Scalar" || data.kind !== "text") return data;
  const type = apparentType(data.text);
  return type !== undefined && type !== "null" && type === apparentType(old.text)
    ? { ...data, bare: true }
    : data;
}

/** Writes `data` in the form of the old value, while that can hold it. */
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

/** What turns one collection into another of its kind. */
function reconcile(
  old: CollectionNode,
  { members }: CollectionData,
  site: Site,
  matcher: ItemMatcher,
): { updates: Update[]; plan: Plan } {
  const matches = isMap(old)
    ? matchKeys(old, members, site)
    : matcher.match(
        old.items.map((_, at) => valueAt(old, at)),
        members.map(({ value }) => value),
      );
  const updates: Update[] = [];
  const order = members.map((member, at) => {
    const index = matches[at]!;
    if (index !== ABSENT) updates.push([index, put(member.value, matcher)]);
    return index === ABSENT ? member : index;
  });
  // Old keys keep their order, and new ones go last.
  const rank = (step: number | Member): number => (typeof step === "number" ? step : sizeOf(old));
  if (isMap(old)) order.sort((a, b) => rank(a) - rank(b));
  return { updates, plan: { from: 0, to: sizeOf(old), order } };
}

function matchKeys(old: BlockMapNode | InlineMapNode, members: readonly Member[], site: Site): number[] {
  const positions = new Map<string | number, number>();
  for (const [at, { key }] of old.entries.entries()) {
    if (positions.has(key)) throw repeatedKey([...site.path, key]);
    positions.set(key, at);
  }
  return members.map(({ step }) => positions.get(step) ?? ABSENT);
}
