import { lastLineOf, membersOf } from "../../tree/access.ts";
import { blockOf, memberLine, withLeading } from "../../tree/build.ts";
import { NO_TRIVIA } from "../../tree/nodes.ts";
import type { BlockCollectionNode, MemberLineNode, TriviaNode } from "../../tree/types.ts";
import { bracket, paddingOf } from "../../write/brackets.ts";
import type { Data } from "../../write/data.ts";
import { writeInline } from "../../write/inline.ts";
import type { Site } from "../../write/site.ts";
import { alone, lineWidth, writeValue, type Passage } from "../../write/value.ts";
import { forgetFindings } from "../path/change-document.ts";
import { shareKeyIndex } from "../path/lookup.ts";
import { limitDepth, remainsOf, splitUnits, type Unit } from "../comments/ownership.ts";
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
  const { units, rest } = splitUnits(members.slice(from, to), next?.leading ?? target.after);
  const lines = new Lines(members[from - 1], site);
  layOut(lines, units, plan, (data, step) =>
    writeAmong(members, data, site.inBlock(step, members[0]!.indent)),
  );
  lines.queue(rest);
  if (next) lines.add(next);
  const value = blockOf(
    members.slice(0, from).concat(lines.members, members.slice(to + 1)),
  ) as BlockCollectionNode;
  if (!onlyAppends(plan)) forgetFindings(site.style);
  else if (!next) shareKeyIndex(block, value);
  return { value, after: next ? target.after : lines.takeQueued() };
}

/** Collects members, giving each the comments and empty lines that were queued before it. */
class Lines {
  readonly members: MemberLineNode[] = [];
  private queued: (readonly TriviaNode[])[] = [];

  constructor(
    private previous: MemberLineNode | undefined,
    readonly site: Site,
  ) {}

  queue(run: readonly TriviaNode[]): void {
    if (run.length > 0) this.queued.push(run);
  }

  add(member: MemberLineNode): void {
    this.members.push(withLeading(member, this.takeQueued()));
    this.previous = member;
  }

  takeQueued(): readonly TriviaNode[] {
    if (this.queued.length === 0) return NO_TRIVIA;
    const run = this.queued.flat();
    this.queued = [];
    return limitDepth(
      run,
      this.previous ? lastLineOf(this.previous).indent : this.site.indent,
      this.site.style,
    );
  }
}

/**
 * The survivors take each other's seats, and the gaps between seats stay put. A new member
 * goes straight after the one before it; a new first one goes below the first gap.
 */
function layOut(
  lines: Lines,
  units: readonly Unit[],
  plan: Plan,
  write: (data: Data, step: string | number) => Passage,
): void {
  const seats = survivorsOf(plan)
    .map((index) => index - plan.from)
    .sort((a, b) => b - a);
  const isHeaded = typeof plan.order[0] === "object";
  const gapOf = (seat: number): readonly TriviaNode[] => (seat === 0 && isHeaded ? [] : units[seat]!.gap);
  let passed = 0;
  const passDeletedUpTo = (seat: number): void => {
    for (; passed < seat; passed++) {
      lines.queue(gapOf(passed));
      lines.queue(remainsOf(units[passed]!));
    }
  };

  if (isHeaded) lines.queue(units[0]!.gap);
  for (const step of plan.order) {
    if (typeof step === "object") {
      const { value, after } = write(step.value, step.step);
      lines.add(memberLine(NO_TRIVIA, units[0]!.member.indent, step.step, value, lines.site.style.eol));
      lines.queue(after);
      continue;
    }
    const unit = units[step - plan.from]!;
    const seat = seats.pop()!;
    passDeletedUpTo(seat);
    const gap = gapOf(passed++);
    lines.queue(gap === unit.gap ? unit.above : [...gap, ...unit.own]);
    lines.add(unit.member);
    lines.queue(unit.closing);
  }
  passDeletedUpTo(units.length);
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
