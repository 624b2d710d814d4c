// Gives each comment and empty line of a source to a member. It goes by
// positions alone, so that every format follows the same rules.
import { checkCount, LIMITS } from "@nice-data/cst/internal";
import { depthOf, ownerOfInner, ownerOfTrailing, placeBelowOf, type Anchor, type Gap } from "./anchors.ts";
import { cleanComment, schemaOf } from "./comment-text.ts";
import type { Job } from "./job.ts";
import {
  hasComment,
  isCollection,
  isEmpty,
  type Collection,
  type ModelMember,
  type Model,
  type Note,
  type Value,
} from "./model.ts";

export type { Anchor };

interface Comment {
  readonly start: number;
  readonly lines: readonly string[];
}

/** Collects anchors and comments while a source is read, then puts them together. */
export class Comments {
  private readonly anchors: Anchor[] = [];
  private readonly comments: Comment[] = [];
  private readonly heirs = new Map<ModelMember, readonly ModelMember[]>();
  /** The notes that are waiting to go above the next anchor. */
  private pending: Note[] = [];
  /**
   * The member below which the last comment went. A later comment must not go inside it, or the two comments
   * would change order.
   */
  private lastClosed: Anchor | undefined;
  /** The latest comment after code, which the next line may carry on. */
  private trailing: { owner: Anchor; line: number; column: number } | undefined;
  private lastLine = 0;

  constructor(private readonly job: Job) {}

  /** Records where a member starts. Readers must call this in source order. */
  anchor(member: ModelMember, parent: Anchor | undefined, start: number): Anchor {
    const anchor = { member, parent, start, end: start };
    member.start = start;
    this.anchors.push(anchor);
    return anchor;
  }

  /** Records a comment. `lines` holds its text without the comment marks. */
  add(start: number, lines: readonly string[]): void {
    const count = this.comments.push({ start, lines: lines.map((line) => cleanComment(line, this.job)) });
    checkCount(LIMITS.comments, count);
  }

  /** For a member that is not in the result: its comments go to `heirs`, or else to the next member that is. */
  handOver(member: ModelMember, heirs: readonly ModelMember[]): void {
    this.heirs.set(member, heirs);
  }

  finish(root: Value): Model {
    const comments = this.comments.sort((a, b) => b.start - a.start);
    let previous: Anchor | undefined;
    for (const anchor of this.heirs.size > 0 ? this.survivingAnchors(root) : this.anchors) {
      while (comments.length > 0 && comments.at(-1)!.start < anchor.start)
        this.place(comments.pop()!, previous, anchor);
      this.settle(anchor, previous);
      previous = anchor;
    }
    for (const comment of comments.reverse()) this.place(comment, previous, undefined);
    this.closeTable(previous, this.pending.includes(null) ? this.pending.indexOf(null) : this.pending.length);
    forEachCollection(root, dropNeedlessEmptyLines);
    return previous
      ? { root, above: [], below: this.pending }
      : { root, above: withoutNeedlessEmptyLines(this.pending, true), below: [] };
  }

  /** Gives out what is pending above `anchor`. */
  private settle(anchor: Anchor, previous: Anchor | undefined): void {
    this.noteEmptyLine(anchor.start);
    if (anchor.isHeader) this.closeTable(previous, this.pending.indexOf(null));
    if (anchor.outermost && this.pending.length > 0)
      append((anchor.outermost.above ??= []), this.pending.splice(0, this.countCutOff(!previous)));
    if (this.pending.length > 0) append((anchor.member.above ??= []), this.pending.splice(0));
    this.lastClosed = this.trailing = undefined;
  }

  /**
   * How many pending notes go above `a`, and not `b`, at TOML's `[a.b]`. Comments that open the file, or that
   * an empty line parts from the header, are not about the innermost table.
   */
  private countCutOff(isFirst: boolean): number {
    const lastEmpty = this.pending.lastIndexOf(null);
    const opensFile = isFirst && (lastEmpty <= 0 || this.pending.slice(lastEmpty).some(schemaOf));
    return opensFile ? this.pending.length : lastEmpty + 1;
  }

  /** Keeps the first `count` pending comments, which touch the last line below a header, in that table. */
  private closeTable(previous: Anchor | undefined, count: number): void {
    let last = previous;
    while (last?.parent && !last.parent.isHeader) last = last.parent;
    if (!last || count <= 0) return;
    if (last.parent) append((last.member.below ??= []), this.pending.splice(0, count));
    else if (last.isHeader && isEmpty(last.member.value))
      append((last.member.below ??= []), indented(this.pending.splice(0, count), 1));
  }

  private survivingAnchors(root: Value): Anchor[] {
    const present = new Set<ModelMember>();
    forEachCollection(root, ({ members }) => members.forEach((member) => present.add(member)));
    for (const anchor of this.anchors) {
      const heirs = this.heirs.get(anchor.member);
      if (heirs?.length) [anchor.member, anchor.last] = [heirs[0]!, heirs.at(-1)];
    }
    const anchors = this.anchors.filter(({ member }) => present.has(member));
    for (const anchor of anchors)
      while (anchor.parent && !present.has(anchor.parent.member)) anchor.parent = anchor.parent.parent;
    return anchors;
  }

  private place({ start, lines }: Comment, previous: Anchor | undefined, next: Anchor | undefined): void {
    const gap = { start, previous, next };
    const owner = this.ownerOf(gap);
    if (owner) return append((owner.member.above ??= []), lines);
    this.noteEmptyLine(start);
    const placeBelow = placeBelowOf(gap, this.job);
    if (!placeBelow) return append(this.pending, lines);
    const depth = depthOf(placeBelow.closed) + placeBelow.levels;
    if (hasComment(this.pending)) return append(this.pending, indented(lines, depth - depthOf(next)));
    if (!this.lastClosed || depthOf(placeBelow.closed) < depthOf(this.lastClosed))
      this.lastClosed = placeBelow.closed;
    const below = ((this.lastClosed.last ?? this.lastClosed.member).below ??= []);
    append(below, this.pending.splice(0));
    append(below, indented(lines, depth - depthOf(this.lastClosed)));
  }

  /** The member above which a comment must go, since Nice has no place for it where it is. */
  private ownerOf(gap: Gap): Anchor | undefined {
    const { line, column } = this.job.positionOf(gap.start);
    const { trailing } = this;
    const carriesOn =
      trailing?.line === line - 1 && column >= trailing.column && gap.next?.parent !== gap.previous;
    const owner = ownerOfTrailing(gap, this.job) ?? (carriesOn ? trailing.owner : undefined);
    this.trailing = owner && { owner, line, column };
    return owner ?? ownerOfInner(gap);
  }

  /** Notes the empty line above the line of `offset`, if there is one and this is the first thing on that line. */
  private noteEmptyLine(offset: number): void {
    const { line, column } = this.job.positionOf(offset);
    if (line === this.lastLine || line === 1) return;
    this.lastLine = line;
    const { text } = this.job;
    let at = offset - column - 1;
    while (text[at] === " " || text[at] === "\t") at--;
    if (at < 0 || text[at] === "\n") this.pending.push(null);
  }
}

function append(notes: Note[], more: readonly Note[]): void {
  for (const note of more) notes.push(note);
}

function indented(notes: readonly Note[], levels: number): readonly Note[] {
  return levels > 0 ? notes.map((text) => (typeof text === "string" ? { text, levels } : text)) : notes;
}

function withoutNeedlessEmptyLines(notes: Note[], startsBlock: boolean): Note[] {
  return notes.filter((note, at) => note !== null || (at === 0 ? !startsBlock : notes[at - 1] !== null));
}

function dropNeedlessEmptyLines({ members }: Collection): void {
  for (const member of members)
    if (member.above) member.above = withoutNeedlessEmptyLines(member.above, member === members[0]);
}

function forEachCollection(value: Value, action: (collection: Collection) => void): void {
  if (!isCollection(value)) return;
  action(value);
  for (const member of value.members) forEachCollection(member.value, action);
}
