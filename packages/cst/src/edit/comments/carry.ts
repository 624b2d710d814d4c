// What a value takes along when it moves to another place in its document.
import { checkDepth } from "../../limits.ts";
import { blockBelow, hasRoomBelow, isBlock, linesOf, unwrap } from "../../tree/access.ts";
import { blockOf, withContent, withLeading } from "../../tree/build.ts";
import { NO_TRIVIA } from "../../tree/nodes.ts";
import type { BlockNode, ContentNode, MemberLineNode, TriviaNode } from "../../tree/types.ts";
import type { NodeData } from "../../write/data.ts";
import { endOfClosing, isPinned, partsOf } from "./ownership.ts";

/** A value where it stands. */
export interface Standing {
  readonly content: ContentNode;
  /** Its entry or item, if that has a line of its own. */
  readonly member: MemberLineNode | undefined;
  /** The comments and empty lines that follow it. */
  readonly after: readonly TriviaNode[];
  readonly isRoot: boolean;
}

/** The value as written, with the comments inside it and those that close it. What never moves is left out. */
export function carry({ content, member, after, isRoot }: Standing): NodeData {
  const moving = isBlock(content) ? withoutPinned(isRoot ? withoutHeader(content) : content, 0) : content;
  const isClosed = member !== undefined && (isBlock(content) || hasRoomBelow(member));
  return {
    kind: "node",
    node: unwrap(moving),
    above: moving.type === "ValueLine" ? moving.leading : NO_TRIVIA,
    below: isClosed ? after.slice(0, endOfClosing(after, member.indent)) : NO_TRIVIA,
  };
}

function withoutHeader(root: BlockNode): BlockNode {
  const lines = linesOf(root);
  const first = lines[0]!;
  const own = first.type === "ValueLine" ? first.leading.length : partsOf(first.leading, "", true).banner;
  return blockOf(lines.with(0, withLeading(first, first.leading.slice(own))));
}

function withoutPinned(block: BlockNode, depth: number): BlockNode {
  checkDepth(depth);
  const lines = linesOf(block).map((line) => {
    const kept = line.leading.some(isPinned)
      ? withLeading(
          line,
          line.leading.filter((node) => !isPinned(node)),
        )
      : line;
    const below = blockBelow(kept);
    const member = kept as MemberLineNode;
    return below ? withContent(member, member.marker, withoutPinned(below, depth + 1)) : kept;
  });
  return blockOf(lines);
}
