// What a value takes along when it moves to another place in its document.
import { checkDepth } from "../../limits.ts";
import { blockBelow, hasRoomBelow, isBlock, linesOf, unwrap } from "../../tree/access.ts";
import { blockOf, withContent, withLeading } from "../../tree/build.ts";
import { NO_TRIVIA } from "../../tree/nodes.ts";
import type { BlockNode, ContentNode, MemberLineNode, TriviaNode } from "../../tree/types.ts";
import type { NodeData } from "../../write/data.ts";
import { endOfClosing, isFileWideDirective, commentBounds } from "./ownership.ts";

/** A value, with the lines around it that may hold its comments. */
export interface ValueInContext {
  readonly content: ContentNode;
  /** Its entry or item, if that has a line of its own. */
  readonly member: MemberLineNode | undefined;
  /** The comments and empty lines that follow it. */
  readonly after: readonly TriviaNode[];
  readonly isRoot: boolean;
}

/** The value as written, with the comments inside it and those that close it. The file's header and file-wide directives stay behind. */
export function takeAlong({ content, member, after, isRoot }: ValueInContext): NodeData {
  const moving = isBlock(content)
    ? withoutFileDirectives(isRoot ? withoutHeader(content) : content, 0)
    : content;
  const canHaveClosingComments = member !== undefined && (isBlock(content) || hasRoomBelow(member));
  return {
    kind: "node",
    node: unwrap(moving),
    above: moving.type === "ValueLine" ? moving.leading : NO_TRIVIA,
    below: canHaveClosingComments ? after.slice(0, endOfClosing(after, member.indent)) : NO_TRIVIA,
  };
}

function withoutHeader(root: BlockNode): BlockNode {
  const lines = linesOf(root);
  const first = lines[0]!;
  const own =
    first.type === "ValueLine" ? first.leading.length : commentBounds(first.leading, "", true).banner;
  return blockOf(lines.with(0, withLeading(first, first.leading.slice(own))));
}

function withoutFileDirectives(block: BlockNode, depth: number): BlockNode {
  checkDepth(depth);
  const lines = linesOf(block).map((line) => {
    const kept = line.leading.some(isFileWideDirective)
      ? withLeading(
          line,
          line.leading.filter((node) => !isFileWideDirective(node)),
        )
      : line;
    const below = blockBelow(kept);
    const member = kept as MemberLineNode;
    return below ? withContent(member, member.marker, withoutFileDirectives(below, depth + 1)) : kept;
  });
  return blockOf(lines);
}
