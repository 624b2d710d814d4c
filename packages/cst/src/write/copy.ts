import { checkDepth } from "../limits.ts";
import { mendComment, mendInlinePadding, mendMarker, OpenLevels } from "../spelling/mend.ts";
import { blockBelow, inlineMembersOf, isInlineCollection, linesOf } from "../tree/access.ts";
import { blockOf, inlineLike, withContent, withMargins } from "../tree/build.ts";
import { CommentNode, EmptyLineNode, InlineEntryNode, ValueLineNode } from "../tree/nodes.ts";
import type {
  BlockNode,
  ContentNode,
  InlineMember,
  InlineValueNode,
  LineNode,
  TriviaNode,
} from "../tree/types.ts";
import type { Style } from "./site.ts";

/** An inline value as written, but without tabs for padding. */
export function copyInline(node: InlineValueNode, depth = 0): InlineValueNode {
  if (node.type === "Scalar") return node;
  checkDepth(depth);
  const members: InlineMember[] = [];
  for (const member of inlineMembersOf(node)) {
    members.push(
      member.type === "InlineEntry"
        ? new InlineEntryNode(
            member.key,
            mendInlinePadding(member.marker),
            copyInline(member.value, depth + 1),
          )
        : copyInline(member, depth + 1),
    );
  }
  return inlineLike(node, members, node.punctuation.map(mendInlinePadding));
}

/** Copies lines as written, except that they get new indentation and line endings, and their repairable faults are mended. */
export class Copier {
  constructor(
    private readonly style: Pick<Style, "unit" | "eol">,
    /** The new indentation of level 0. */
    private readonly base: string,
    /** The blocks that are open at the last line copied. */
    private readonly open = new OpenLevels(),
  ) {}

  block(block: BlockNode, level: number): BlockNode {
    checkDepth(level);
    const lines: LineNode[] = [];
    for (const line of linesOf(block)) lines.push(this.line(line, level));
    return blockOf(lines);
  }

  line(line: LineNode, level: number): LineNode {
    const leading = this.trivia(line.leading);
    const margins = { leading, indent: this.indentOf(level), end: this.style.eol };
    this.open.enter(level, line.indent);
    if (line.type === "Fragment") return withMargins(line, margins);
    if (line.type === "ValueLine")
      return new ValueLineNode(leading, margins.indent, copyInline(line.value), margins.end);
    const below = blockBelow(line);
    const value: ContentNode = below
      ? this.block(below, level + 1)
      : isInlineCollection(line.value)
        ? copyInline(line.value)
        : line.value;
    return withContent(withMargins(line, margins), mendMarker(line.marker), value);
  }

  trivia(lines: readonly TriviaNode[]): readonly TriviaNode[] {
    if (lines.length === 0) return lines;
    const { eol } = this.style;
    return lines.map((line) =>
      line.type === "Comment"
        ? new CommentNode(this.indentOf(this.open.levelOfComment(line.indent)), mendComment(line.text), eol)
        : new EmptyLineNode(eol),
    );
  }

  private indentOf(level: number): string {
    return this.base + this.style.unit.repeat(level);
  }
}
