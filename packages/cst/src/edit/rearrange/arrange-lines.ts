import { lastLineOf, membersOf } from "../../tree/access.ts";
import { blockOf, withLeading } from "../../tree/build.ts";
import { EmptyLineNode, NO_TRIVIA } from "../../tree/nodes.ts";
import type { BlockCollectionNode, MemberLineNode, TriviaNode } from "../../tree/types.ts";
import { bracket } from "../../write/brackets.ts";
import type { Site } from "../../write/site.ts";
import { alone, type Passage } from "../../write/value.ts";
import {
  limitDepth,
  opensSection,
  commentsLeftBy,
  withTheirComments,
  type CommentedMember,
  type Run,
} from "../comments/ownership.ts";
import { forgetKnownStyle } from "../path/change-document.ts";
import { shareKeyIndex } from "../path/lookup.ts";
import { writeNewLine, type NewLine } from "./new-line.ts";
import { changesNothing, onlyAppends, survivorsOf, type Plan } from "./plan.ts";
import { swapValue } from "./swap-value.ts";

/** Adds, deletes and moves a block's members, each with its own comments. */
export function arrangeLines(target: Passage<BlockCollectionNode>, site: Site, plan: Plan): Passage {
  if (changesNothing(plan)) return target;
  const block = target.value;
  const members = membersOf(block);
  const { from, to } = plan;
  if (plan.order.length === 0 && to - from === members.length)
    return swapValue(target, alone(bracket(block.type === "BlockMap", [], "")), site);

  const next = members[to];
  const startsFile = site.isRoot && from === 0;
  const { units, rest } = withTheirComments(
    members.slice(from, to),
    next?.leading ?? target.after,
    startsFile,
  );
  const steps = writeSteps(plan, members, site);
  const slots = survivorsOf(plan)
    .map((index) => index - from)
    .sort((a, b) => a - b);
  const startsWithNew = typeof steps[0] === "object";
  const gaps = gapsOf(
    units,
    startsWithNew ? [0, ...slots] : slots,
    next !== undefined && !opensSection(rest),
  );

  const lines = new MemberCollector(members[from - 1], site);
  // When a member moves away, or a new one brings its own empty line, the old empty line would be one too many.
  const closesUp = plan.closesUp === true || steps.some((step) => typeof step === "object" && step.isSpaced);
  new SlotFiller(lines, units, gaps, closesUp).fill(steps, slots);
  if (!next) lines.endBlock();
  lines.queue(rest);
  if (next) lines.add(next);
  const value = blockOf(
    members.slice(0, from).concat(lines.members, members.slice(to + 1)),
  ) as BlockCollectionNode;
  if (!onlyAppends(plan)) forgetKnownStyle(site.style);
  else if (!next) shareKeyIndex(block, value);
  return { value, after: next ? target.after : lines.takeQueued() };
}

/** The plan's order, with the new members written, and the indexes of old ones made relative to `from`. */
function writeSteps(
  { from, to, order }: Plan,
  members: readonly MemberLineNode[],
  site: Site,
): (number | NewLine)[] {
  const staying = new Set(order);
  const isLeaving = (index: number): boolean => index >= from && index < to && !staying.has(index);
  let near = from;
  return order.map((step) =>
    typeof step === "number" ? (near = step) - from : writeNewLine(step, members, near, isLeaving, site),
  );
}

/** The lines that stay above each slot, which is an old member's position. A banner goes if its section is left empty. */
function gapsOf(
  units: readonly CommentedMember[],
  takenSlots: readonly number[],
  lastSectionGoesOn: boolean,
): Run[] {
  const taken = new Set(takenSlots);
  const gaps = new Array<Run>(units.length);
  let hasMembers = lastSectionGoesOn;
  for (let slot = units.length - 1; slot >= 0; slot--) {
    const { gap, permanent } = units[slot]!;
    hasMembers ||= taken.has(slot);
    gaps[slot] = hasMembers ? gap : permanent;
    if (opensSection(gap)) hasMembers = false;
  }
  return gaps;
}

/**
 * Fills the positions of the members that stay with those members in their new order. The lines between
 * positions do not move. A new member goes straight after the one before it, or else below the first gap.
 */
class SlotFiller {
  private passed = 0;
  private wantsEmptyLine = false;

  constructor(
    private readonly lines: MemberCollector,
    private readonly units: readonly CommentedMember[],
    private readonly gaps: Run[],
    private readonly closesUp: boolean,
  ) {}

  fill(steps: readonly (number | NewLine)[], slots: readonly number[]): void {
    if (typeof steps[0] === "object") {
      this.lines.queue(this.gaps[0]!);
      this.gaps[0] = NO_TRIVIA;
    }
    let taken = 0;
    for (const step of steps) {
      if (typeof step === "object") this.addNew(step);
      else this.addOld(this.units[step]!, slots[taken++]!);
    }
    this.passDeletedUpTo(this.units.length);
  }

  private addNew({ line, after, isSpaced }: NewLine): void {
    if (isSpaced) this.lines.ensureEmptyLine();
    this.lines.queue(line.leading);
    this.lines.add(line);
    this.lines.queue(after);
    this.wantsEmptyLine = isSpaced;
  }

  private addOld(unit: CommentedMember, slot: number): void {
    this.passDeletedUpTo(slot);
    const gap = this.gaps[this.passed++]!;
    if (this.wantsEmptyLine && !gap.some(isEmptyLine)) this.lines.ensureEmptyLine();
    this.wantsEmptyLine = false;
    this.lines.queue(gap === unit.gap ? unit.above : [...gap, ...unit.own]);
    this.lines.add(unit.member);
    this.lines.queue(unit.closing);
  }

  private passDeletedUpTo(slot: number): void {
    for (; this.passed < slot; this.passed++) {
      const gap = this.gaps[this.passed]!;
      this.lines.queue(gap);
      this.lines.queue(commentsLeftBy(this.units[this.passed]!));
      if (this.closesUp) this.lines.closeUp();
    }
  }
}

function isEmptyLine({ type }: TriviaNode): boolean {
  return type === "EmptyLine";
}

/** Collects members, giving each the comments and empty lines that were queued before it. */
class MemberCollector {
  readonly members: MemberLineNode[] = [];
  private queued: TriviaNode[] = [];
  /** A member has gone from here, so the empty lines around it may be one too many. */
  private isClosingUp = false;

  constructor(
    private previous: MemberLineNode | undefined,
    private readonly site: Site,
  ) {}

  queue(run: Run): void {
    for (const line of run) {
      const last = this.queued.at(-1);
      const isSurplus = this.isClosingUp && isEmptyLine(line) && (last ? isEmptyLine(last) : !this.previous);
      if (!isSurplus) this.queued.push(line);
    }
  }

  ensureEmptyLine(): void {
    if (this.previous && !this.queued.some(isEmptyLine))
      this.queued.push(new EmptyLineNode(this.site.style.eol));
  }

  closeUp(): void {
    this.isClosingUp = true;
  }

  /** Drops the empty line that was above a last member which has gone. */
  endBlock(): void {
    if (this.isClosingUp && this.queued.at(-1)?.type === "EmptyLine") this.queued.pop();
    this.isClosingUp = false;
  }

  add(member: MemberLineNode): void {
    this.isClosingUp = false;
    this.members.push(withLeading(member, this.takeQueued()));
    this.previous = member;
  }

  takeQueued(): Run {
    const run = this.queued;
    if (run.length === 0) return NO_TRIVIA;
    this.queued = [];
    return limitDepth(
      run,
      this.previous ? lastLineOf(this.previous).indent : this.site.indent,
      this.site.style,
    );
  }
}
