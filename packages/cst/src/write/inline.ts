import { isMisleading, misleadsInBrackets } from "../spelling/lookalikes.ts";
import { apparentType } from "../spelling/typed.ts";
import { canBeInlineKey, canBeInlineScalar } from "../spelling/writable.ts";
import { isInlineCollection } from "../tree/access.ts";
import { InlineEntryNode, ScalarNode } from "../tree/nodes.ts";
import type { InlineMember, InlineValueNode } from "../tree/types.ts";
import { bracket, portable } from "./brackets.ts";
import { copyInline } from "./copy.ts";
import type { CollectionData, Data, Member, TextData } from "./data.ts";
import type { Site } from "./site.ts";

/** True if no reader would take this text, written bare, for anything else. */
export function readsAsText({ text, bare }: TextData, site: Site): boolean {
  return (bare || apparentType(text) === undefined) && !isMisleading(text, site.isItem);
}

/** Writes `data` in brackets or for use inside them, or gives nothing if it cannot be. */
export function writeInline(data: Data, site: Site, padding: string): InlineValueNode | undefined {
  switch (data.kind) {
    case "text":
      return readsAsText(data, site) && !misleadsInBrackets(data.text, site.isItem)
        ? inlineScalar(data.text, site)
        : undefined;
    case "scalar":
      return inlineScalar(data.text, site);
    case "string":
      return undefined;
    case "node":
      if (data.above.length + data.below.length > 0) return undefined;
      if (data.node.type === "Scalar") return inlineScalar(data.node.text, site);
      return isInlineCollection(data.node) ? copyInline(data.node) : undefined;
    default:
      return inlineCollection(data, site, padding);
  }
}

/** Writes a member of the inline collection at `site`, or gives nothing if it cannot be one. */
export function writeInlineMember(
  { step, value, above, below }: Member,
  site: Site,
  padding: string,
  marker = ": ",
): InlineMember | undefined {
  if (above?.length || below?.length || (typeof step === "string" && !canBeInlineKey(step))) return undefined;
  const node = writeInline(value, site.inBrackets(step), padding);
  return node && typeof step === "string" ? new InlineEntryNode(step, marker, node) : node;
}

function inlineScalar(text: string, site: Site): ScalarNode | undefined {
  return canBeInlineScalar(text, site.isItem) ? new ScalarNode(text) : undefined;
}

function inlineCollection(data: CollectionData, site: Site, padding: string): InlineValueNode | undefined {
  const members: InlineMember[] = [];
  for (const member of data.members) {
    const node = writeInlineMember(member, site, padding);
    if (!node) return undefined;
    members.push(node);
  }
  const collection = bracket(data.kind === "map", members, padding);
  return site.inline ? collection : portable(collection);
}
