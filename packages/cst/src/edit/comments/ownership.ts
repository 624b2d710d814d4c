// Which comments belong to which entry or item.
import { isFileDirective } from "../../spelling/directives.ts";
import { blockBelow, hasRoomBelow } from "../../tree/access.ts";
import { CommentNode } from "../../tree/nodes.ts";
import type { CstNode, MemberLineNode, TriviaNode } from "../../tree/types.ts";
import { forEachNode } from "../../tree/walk.ts";
import type { Note } from "../../write/data.ts";
import type { Style } from "../../write/site.ts";
import { isBannerLine } from "./banners.ts";
import { countFileComments } from "./notices.ts";

/** Comments and empty lines that follow one another. */
export type Run = readonly TriviaNode[];

/** True for a comment such as `# eslint-disable`, which edits never move or delete. */
export function isFileWideDirective(node: CstNode): node is CommentNode {
  return node.type === "Comment" && isFileDirective(node.text);
}

/** True if the run holds more than empty lines. */
export function hasComment(run: Run): boolean {
  return run.some(({ type }) => type === "Comment");
}

/** Where in `run` the comments start that are directly above a line indented by `indent`. */
export function startOfAdjacent(run: Run, indent: string): number {
  return run.findLastIndex((line) => line.type !== "Comment" || line.indent.length > indent.length) + 1;
}

/** The comments directly above a member are the file's, then a banner, then the member's own. Any part may be empty. */
interface CommentBounds {
  /** Where the file's own comments end, and a section's banner starts. */
  readonly banner: number;
  /** Where the member's own comments start. */
  readonly own: number;
}

/** Divides the run above a member. `isFirst` is for the first member of the file. */
export function commentBounds(run: Run, indent: string, isFirst: boolean): CommentBounds {
  const start = startOfAdjacent(run, indent);
  if (start === run.length) return { banner: start, own: start };
  const texts = (run.slice(start) as CommentNode[]).map(({ text }) => text);
  const banner = start + (isFirst ? countFileComments(texts) : 0);
  return { banner, own: Math.max(banner, start + texts.findLastIndex(isBannerLine) + 1) };
}

/** A member's own comments, to be written above it in another place. */
export function ownNotes(member: MemberLineNode | undefined, isFirst: boolean): Note[] {
  const own = member?.leading.slice(commentBounds(member.leading, member.indent, isFirst).own) ?? [];
  return (own as CommentNode[])
    .filter(({ text }) => !isFileDirective(text))
    .map(({ text }) => text.replace(/^ /, ""));
}

/** Where the closing comments at the start of `run` end. Those are indented deeper than `indent`, so they belong to the block above. */
export function endOfClosing(run: Run, indent: string): number {
  let end = 0;
  for (const [index, line] of run.entries()) {
    if (line.type !== "Comment") continue;
    if (line.indent.length <= indent.length || isFileWideDirective(line)) break;
    end = index + 1;
  }
  return end;
}

/** An entry or item, with the lines around it sorted by what happens to them when it moves or goes. */
export interface CommentedMember {
  readonly member: MemberLineNode;
  /** `gap` and `own`, in their written order. */
  readonly above: Run;
  /** The lines above that are not its own. They stay in place when it moves or goes. */
  readonly gap: Run;
  /** `gap` without its banner: what is left once the section has no members. */
  readonly permanent: Run;
  /** The comments above that move or go with it. */
  readonly own: Run;
  /** Deeper comments below it. */
  readonly closing: Run;
}

/** Gives consecutive members their comments. `rest` is the part of `following` that belongs to none of them. */
export function withTheirComments(
  members: readonly MemberLineNode[],
  following: Run,
  startsFile: boolean,
): { units: CommentedMember[]; rest: Run } {
  let rest = members[0]!.leading;
  const units = members.map((member, index): CommentedMember => {
    const above = rest;
    const { banner, own: start } = commentBounds(above, member.indent, startsFile && index === 0);
    const below = members[index + 1]?.leading ?? following;
    const end = endOfClosing(below, member.indent);
    rest = below.slice(end);
    const gap = above.filter((line, at) => at < start || isFileWideDirective(line));
    return {
      member,
      above,
      gap,
      permanent:
        banner === start ? gap : above.filter((line, at) => at < banner || isFileWideDirective(line)),
      own: above.filter((line, at) => at >= start && !isFileWideDirective(line)),
      closing: below.slice(0, end),
    };
  });
  return { units, rest };
}

/** True if a banner, whether or not an empty line follows it, stands in the run above a member. */
export function opensSection(run: Run): boolean {
  return run.some((line) => line.type === "Comment" && isBannerLine(line.text));
}

/** The comments that stay when a member is deleted, besides its gap. */
export function commentsLeftBy({ member, closing }: CommentedMember): Run {
  const below = blockBelow(member);
  // With no block to close, a deeper comment is not clearly this member's.
  if (!below) return hasRoomBelow(member) ? [] : closing;
  const directives: TriviaNode[] = [];
  forEachNode(below, (node) => isFileWideDirective(node) && directives.push(node));
  return directives;
}

/** The run, with no comment more than one level deeper than the line above it, which is indented by `indent`. */
export function limitDepth(run: Run, indent: string, style: Style): Run {
  const isDeeper = (line: TriviaNode, than: string): line is CommentNode =>
    line.type === "Comment" && line.indent.length > than.length;
  if (!run.some((line) => isDeeper(line, indent))) return run;
  const limit = indent + style.unit;
  return run.map((line) => (isDeeper(line, limit) ? new CommentNode(limit, line.text, line.end) : line));
}
