import { lineEnding } from "../../spelling/mend.ts";
import {
  isBlock,
  isBlockCollection,
  isEmptyValue,
  isInlineCollection,
  lastLineOf,
  linesOf,
  membersOf,
  unwrap,
} from "../../tree/access.ts";
import { withLinesAbove } from "../../tree/build.ts";
import { ValueLineNode } from "../../tree/nodes.ts";
import type { ContentNode, CstNode, TriviaNode } from "../../tree/types.ts";
import { forEachNode } from "../../tree/walk.ts";
import type { Site } from "../../write/site.ts";
import { ownLine, type Passage } from "../../write/value.ts";
import { forgetKnownStyle, type Target } from "../path/change-document.ts";
import {
  endOfClosing,
  hasComment,
  limitDepth,
  commentsLeftBy,
  withTheirComments,
  type Run,
} from "../comments/ownership.ts";

/** The comments and empty lines that stay when a value is replaced. */
interface Kept {
  /** From above its first line. */
  readonly above: Run;
  /** From between its lines. */
  readonly within: Run;
  readonly after: Run;
}

/** Puts `fresh` in the place of what is there. Comments go only with their entries; the others stay, in order. */
export function swapValue(target: Target, fresh: Passage, site: Site): Passage {
  const old = target.value;
  if (old && (isBlock(old) || isInlineCollection(old))) forgetKnownStyle(site.style);
  const isOnMarkerLine = old !== null && !isBlock(old);
  if (isOnMarkerLine && fresh.after.length === 0) return { value: fresh.value, after: target.after };

  const isFilling = old !== null && !site.isRoot && isEmptyValue(unwrap(old));
  const kept = isFilling ? keptFrom(target, site) : withoutCopied(keptFrom(target, site), fresh, site);
  const value = keepLine(old, fresh.value, site);
  if (!isBlock(value)) {
    const above = hasComment(kept.above) ? kept.above : [];
    return {
      value,
      after: limitDepth([...above, ...kept.within, ...fresh.after, ...kept.after], site.indent, site.style),
    };
  }
  const { indent } = lastLineOf(linesOf(value).at(-1)!);
  const after = limitDepth([...fresh.after, ...kept.within, ...kept.after], indent, site.style);
  return { value: withLinesAbove(value, kept.above), after };
}

function keptFrom({ value, after }: Target, site: Site): Kept {
  if (value === null) return { above: after, within: [], after: [] };
  if (!isBlock(value)) return { above: [], within: [], after };
  if (!isBlockCollection(value)) {
    const [above, ...others] = linesOf(value).map(({ leading }) => leading);
    return { above: above!, within: others.filter(hasComment).flat(), after };
  }
  const { units, rest } = withTheirComments(membersOf(value), after, site.isRoot);
  const [above, ...others] = units.flatMap((unit) => [unit.permanent, commentsLeftBy(unit)]);
  return { above: above!, within: others.filter(hasComment).flat(), after: rest };
}

/** A value that had a line of its own keeps it, if the new one can have it. */
function keepLine(old: ContentNode | null, value: ContentNode, site: Site): ContentNode {
  if (old?.type === "ValueLine" && isInlineCollection(value)) {
    return new ValueLineNode([], old.indent, value, lineEnding(old.end));
  }
  return site.isRoot ? ownLine(value, "", site.style.eol) : value;
}

/** Drops the kept comments that the new value brings too, as an edited copy of the old one does, so that none is doubled. */
function withoutCopied(kept: Kept, fresh: Passage, site: Site): Kept {
  if (![kept.above, kept.within, kept.after].some(hasComment)) return kept;
  const brought = new Map<string, number>();
  const count = (node: CstNode): unknown =>
    node.type === "Comment" && brought.set(node.text, (brought.get(node.text) ?? 0) + 1);
  for (const node of [fresh.value, ...fresh.after]) forEachNode(node, count);
  const isNew = (line: TriviaNode): boolean => {
    const left = line.type === "Comment" ? (brought.get(line.text) ?? 0) : 0;
    if (line.type === "Comment" && left > 0) brought.set(line.text, left - 1);
    return left === 0;
  };
  const filter = (run: Run): Run => {
    const left = run.filter(isNew);
    return left.length === run.length || hasComment(left) ? left : [];
  };
  const end = site.isRoot ? kept.after.length : endOfClosing(kept.after, site.indent);
  return {
    above: filter(kept.above),
    within: filter(kept.within),
    after: [...filter(kept.after.slice(0, end)), ...kept.after.slice(end)],
  };
}
