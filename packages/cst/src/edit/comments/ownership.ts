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

type Run = readonly TriviaNode[];

/** True for a comment that never moves or goes. */
export function isPinned(node: CstNode): node is CommentNode {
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

/** The comments directly above a member come in three parts, any of which may be empty. */
interface Parts {
  /** Where the file's own comments end, and a section's banner starts. */
  readonly banner: number;
  /** Where the member's own comments start. */
  readonly own: number;
}

/** Divides the run above a member. `isFirst` is for the first member of the file. */
export function partsOf(run: Run, indent: string, isFirst: boolean): Parts {
  const start = startOfAdjacent(run, indent);
  if (start === run.length) return { banner: start, own: start };
  const texts = (run.slice(start) as CommentNode[]).map(({ text }) => text);
  const banner = start + (isFirst ? countFileComments(texts) : 0);
  return { banner, own: Math.max(banner, start + texts.findLastIndex(isBannerLine) + 1) };
}

/** A member's own comments, to be written above it in another place. */
export function ownNotes(member: MemberLineNode | undefined, isFirst: boolean): Note[] {
  const own = member?.leading.slice(partsOf(member.leading, member.indent, isFirst).own) ?? [];
  return (own as CommentNode[])
    .filter(({ text }) => !isFileDirective(text))
    .map(({ text }) => text.replace(/^ /, ""));
}

/** Where in `run` the comments end that close what is above, a line indented by `indent` and its block. */
export function endOfClosing(run: Run, indent: string): number {
  let end = 0;
  for (const [index, line] of run.entries()) {
    if (line.type !== "Comment") continue;
    if (line.indent.length <= indent.length || isPinned(line)) break;
    end = index + 1;
  }
  return end;
}

/** An entry or item, with the lines around it sorted by what happens to them when it moves or goes. */
export interface Unit {
  readonly member: MemberLineNode;
  /** `gap` and `own`, in their written order. */
  readonly above: Run;
  /** What stays in its place while its section has members. */
  readonly gap: Run;
  /** What stays for good: `gap` itself, unless that holds a banner. */
  readonly lasting: Run;
  readonly own: Run;
  /** Deeper comments below it. */
  readonly closing: Run;
}

/** Splits consecutive members, and the run that follows them, into units and what is left of that run. */
export function splitUnits(
  members: readonly MemberLineNode[],
  following: Run,
  startsFile: boolean,
): { units: Unit[]; rest: Run } {
  let rest = members[0]!.leading;
  const units = members.map((member, index): Unit => {
    const above = rest;
    const { banner, own: start } = partsOf(above, member.indent, startsFile && index === 0);
    const below = members[index + 1]?.leading ?? following;
    const end = endOfClosing(below, member.indent);
    rest = below.slice(end);
    const gap = above.filter((line, at) => at < start || isPinned(line));
    return {
      member,
      above,
      gap,
      lasting: banner === start ? gap : above.filter((line, at) => at < banner || isPinned(line)),
      own: above.filter((line, at) => at >= start && !isPinned(line)),
      closing: below.slice(0, end),
    };
  });
  return { units, rest };
}

/** True if a banner, whether or not an empty line follows it, stands in the run above a member. */
export function opensSection(run: Run): boolean {
  return run.some((line) => line.type === "Comment" && isBannerLine(line.text));
}

/** The comments that outlive a deleted unit, besides its gap. */
export function remainsOf({ member, closing }: Unit): Run {
  const below = blockBelow(member);
  // With no block to close, a deeper comment is not clearly this member's.
  if (!below) return hasRoomBelow(member) ? [] : closing;
  const pinned: TriviaNode[] = [];
  forEachNode(below, (node) => isPinned(node) && pinned.push(node));
  return pinned;
}

/** The run, with no comment more than one level deeper than the line above it, which is indented by `indent`. */
export function limitDepth(run: Run, indent: string, style: Style): Run {
  const isDeeper = (line: TriviaNode, than: string): line is CommentNode =>
    line.type === "Comment" && line.indent.length > than.length;
  if (!run.some((line) => isDeeper(line, indent))) return run;
  const limit = indent + style.unit;
  return run.map((line) => (isDeeper(line, limit) ? new CommentNode(limit, line.text, line.end) : line));
}
