// Writes a new member of a block, in the layout of those that are there.
import { memberLine } from "../../tree/build.ts";
import type { MemberLineNode, TriviaNode } from "../../tree/types.ts";
import { paddingOf } from "../../write/brackets.ts";
import { commentLines } from "../../write/comments.ts";
import type { Data, Member } from "../../write/data.ts";
import { writeInline } from "../../write/inline.ts";
import type { Site } from "../../write/site.ts";
import { alone, lineWidth, writeValue, type Passage } from "../../write/value.ts";
import { alignedLike, columnNear, inColumn, isSpacedNear } from "../layout/neighbours.ts";

/** A new entry or item, with its own comments above it. */
export interface NewLine {
  readonly line: MemberLineNode;
  readonly after: readonly TriviaNode[];
  /** An empty line is to part it from its neighbours. */
  readonly isSpaced: boolean;
}

/** Writes a member of the block at `site`, to stand next to the sibling at `near`. */
export function writeNewLine(
  { step, value: data, above }: Member,
  siblings: readonly MemberLineNode[],
  near: number,
  isLeaving: (index: number) => boolean,
  site: Site,
): NewLine {
  const { indent, value: neighbour } = siblings[near]!;
  const { eol } = site.style;
  const { value, after } = writeAmong(siblings, data, site.inBlock(step, indent));
  // What is copied keeps its own padding.
  const content = data.kind === "node" ? value : alignedLike(value, neighbour);
  const line = memberLine(commentLines(above, indent, eol), indent, step, content, eol);
  return {
    line: inColumn(line, columnNear(siblings, near, isLeaving)),
    after,
    isSpaced: isSpacedNear(siblings, near, line),
  };
}

/** Writes a new member's value; as an inline map if all its siblings are, and it is no wider than they may be. */
function writeAmong(siblings: readonly MemberLineNode[], data: Data, site: Site): Passage {
  const model = siblings.at(-1)!.value;
  if (data.kind !== "map" || data.block || model.type !== "InlineMap" || !areInlineMaps(siblings))
    return writeValue(data, site);
  const inline = writeInline(data, site, paddingOf(model) ?? site.style.padding);
  const width = inline ? lineWidth(inline, site) : Infinity;
  const fits = width <= site.style.printWidth || (inline && lineWidth(model, site) > site.style.printWidth);
  return inline && fits ? alone(inline) : writeValue(data, site);
}

const allInlineMaps = new WeakMap<readonly MemberLineNode[], boolean>();

/** Remembered, since reconciling may ask once for each of many new members. */
function areInlineMaps(siblings: readonly MemberLineNode[]): boolean {
  const answer =
    allInlineMaps.get(siblings) ??
    (siblings.every(({ value }) => value.type === "InlineMap") &&
      siblings.some(({ value }) => value.type === "InlineMap" && value.entries.length > 0));
  allInlineMaps.set(siblings, answer);
  return answer;
}
