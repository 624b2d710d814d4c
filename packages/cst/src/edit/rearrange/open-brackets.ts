// An edit tries to keep a collection in its brackets, and else opens it into a block.
import { brief } from "../../errors.ts";
import { lineEnding } from "../../spelling/mend.ts";
import { canBeBlockScalar, loneCharacter } from "../../spelling/writable.ts";
import {
  inlineMembersOf,
  isBlockCollection,
  isInlineCollection,
  membersOf,
  stepAt,
  unwrap,
  valueAt,
} from "../../tree/access.ts";
import { blockOf, memberLine } from "../../tree/build.ts";
import { NO_TRIVIA, ValueLineNode } from "../../tree/nodes.ts";
import type { BlockCollectionNode, ContentNode, InlineCollectionNode } from "../../tree/types.ts";
import { portable } from "../../write/brackets.ts";
import type { Site } from "../../write/site.ts";
import type { Passage } from "../../write/value.ts";
import { forgetKnownStyle, type Target } from "../path/change-document.ts";

/** `target`, with `edited` in the place of its inline collection. */
export function withInline(target: Target, edited: InlineCollectionNode, site: Site): Target {
  const { value: content, after } = target;
  const old = unwrap(content!) as InlineCollectionNode;
  if (edited === old) return target;
  const value = site.inline || loneCharacter(edited) === loneCharacter(old) ? edited : portable(edited);
  if (content?.type !== "ValueLine") return { value, after };
  return { value: new ValueLineNode(content.leading, content.indent, value, lineEnding(content.end)), after };
}

/** `target`, a collection with members, as a block. If it was not one, pass the edited block to `checkOpened`. */
export function asBlock(target: Target, site: Site): Passage<BlockCollectionNode> {
  const content = target.value!;
  if (isBlockCollection(content)) return target as Passage<BlockCollectionNode>;
  forgetKnownStyle(site.style);
  const collection = unwrap(content) as InlineCollectionNode;
  const { leading, indent } =
    content.type === "ValueLine" ? content : { leading: NO_TRIVIA, indent: site.blockIndent };
  const lines = inlineMembersOf(collection).map((_, index) => {
    const value = valueAt(collection, index);
    const outermost = isInlineCollection(value) ? portable(value) : value;
    return memberLine(
      index === 0 ? leading : NO_TRIVIA,
      indent,
      stepAt(collection, index),
      outermost,
      site.style.eol,
    );
  });
  return { value: blockOf(lines) as BlockCollectionNode, after: target.after };
}

/** Throws if a block holds a scalar that needs brackets. Call it after the edit, which may have removed that scalar. */
export function checkOpened(block: ContentNode, site: Site): void {
  if (!isBlockCollection(block)) return;
  for (const { value } of membersOf(block)) {
    if (value.type !== "Scalar" || canBeBlockScalar(value.text)) continue;
    throw site.error("unrepresentable", [
      `The edit needs this inline collection to become a block, but its scalar \`${brief(value.text)}\` can only stand in brackets. Change that scalar`,
      { option: "string", text: ", or set it to `string(…)`," },
      " first.",
    ]);
  }
}
