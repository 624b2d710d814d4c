import { lastLineOf, membersOf } from "../../tree/access.ts";
import { blockOf, withLeading } from "../../tree/build.ts";
import { EmptyLineNode, NO_TRIVIA } from "../../tree/nodes.ts";
import type { BlockCollectionNode, MemberLineNode, TriviaNode } from "../../tree/types.ts";
import { bracket } from "../../write/brackets.ts";
import type { Site } from "../../write/site.ts";
import { alone, type Passage } from "../../write/value.ts";
import { limitDepth, opensSection, remainsOf, splitUnits, type Unit } from "../comments/ownership.ts";
import { forgetFindings } from "../path/change-document.ts";
import { shareKeyIndex } from "../path/lookup.ts";
import { writeNewLine, type NewLine } from "./new-line.ts";
import { changesNothing, onlyAppends, survivorsOf, type Plan } from "./plan.ts";
import { swapValue } from "./swap-value.ts";

type Run = readonly TriviaNode[];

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
  const { units, rest } = splitUnits(members.slice(from, to), next?.leading ?? target.after, startsFile);
  const steps = writeSteps(plan, members, site);
  const seats = survivorsOf(plan)
    .map((index) => index - from)
    .sort((a, b) => a - b);
  const isHeaded = typeof steps[0] === "object";
  const gaps = gapsOf(units, isHeaded ? [0, ...seats] : seats, next !== undefined && !opensSection(rest));

  const lines = new Lines(members[from - 1], site);
  // A member that takes another's place, here or elsewhere, must not leave that one's empty line behind.
  const closesUp = plan.closesUp === true || steps.some((step) => typeof step === "object" && step.isSpaced);
  new Seating(lines, units, gaps, closesUp).seat(steps, seats);
  if (!next) lines.endBlock();
  lines.queue(rest);
  if (next) lines.add(next);
  const value = blockOf(
    members.slice(0, from).concat(lines.members, members.slice(to + 1)),
  ) as BlockCollectionNode;
  if (!onlyAppends(plan)) forgetFindings(site.style);
  else if (!next) shareKeyIndex(block, value);
  return { value, after: next ? target.after : lines.takeQueued() };
}

/** The plan's order, with the new members written, and the old ones counted from its start. */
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

/** What stays above each seat. A banner goes if no seat is taken between it and the next one. */
function gapsOf(units: readonly Unit[], takenSeats: readonly number[], lastSectionGoesOn: boolean): Run[] {
  const taken = new Set(takenSeats);
  const gaps = new Array<Run>(units.length);
  let hasMembers = lastSectionGoesOn;
  for (let seat = units.length - 1; seat >= 0; seat--) {
    const { gap, lasting } = units[seat]!;
    hasMembers ||= taken.has(seat);
    gaps[seat] = hasMembers ? gap : lasting;
    if (opensSection(gap)) hasMembers = false;
  }
  return gaps;
}

/**
 * The survivors take each other's seats, and the gaps between seats stay put. A new member
 * goes straight after the one before it; a new first one goes below the first gap.
 */
class Seating {
  private passed = 0;
  private wantsEmptyLine = false;

  constructor(
    private readonly lines: Lines,
    private readonly units: readonly Unit[],
    private readonly gaps: Run[],
    private readonly closesUp: boolean,
  ) {}

  seat(steps: readonly (number | NewLine)[], seats: readonly number[]): void {
    if (typeof steps[0] === "object") {
      this.lines.queue(this.gaps[0]!);
      this.gaps[0] = NO_TRIVIA;
    }
    let taken = 0;
    for (const step of steps) {
      if (typeof step === "object") this.addNew(step);
      else this.addOld(this.units[step]!, seats[taken++]!);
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

  private addOld(unit: Unit, seat: number): void {
    this.passDeletedUpTo(seat);
    const gap = this.gaps[this.passed++]!;
    if (this.wantsEmptyLine && !gap.some(isEmptyLine)) this.lines.ensureEmptyLine();
    this.wantsEmptyLine = false;
    this.lines.queue(gap === unit.gap ? unit.above : [...gap, ...unit.own]);
    this.lines.add(unit.member);
    this.lines.queue(unit.closing);
  }

  private passDeletedUpTo(seat: number): void {
    for (; this.passed < seat; this.passed++) {
      const gap = this.gaps[this.passed]!;
      this.lines.queue(gap);
      this.lines.queue(remainsOf(this.units[this.passed]!));
      if (this.closesUp) this.lines.closeUp();
    }
  }
}

function isEmptyLine({ type }: TriviaNode): boolean {
  return type === "EmptyLine";
}

/** Collects members, giving each the comments and empty lines that were queued before it. */
class Lines {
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
