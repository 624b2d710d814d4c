// Gives each comment and empty line of a source to a member. It goes by
// positions alone, so that every format follows the same rules.
import { positionAt, textProblem, visible } from "@nice-data/cst/internal";
import type { Job } from "./job.ts";
import { isCollection, type Collection, type Member, type Model, type Note, type Value } from "./model.ts";

/** A member's place in the source. */
export interface Anchor {
  member: Member;
  parent: Anchor | undefined;
  readonly start: number;
  /** Where its value ends. */
  end: number;
  /** The outermost member that its line creates, as in TOML's `[a.b]`. */
  readonly outermost?: Member | undefined;
}

interface Comment {
  readonly start: number;
  readonly lines: readonly string[];
}

/** Collects anchors and comments while a source is read, then puts them together. */
export class Comments {
  private readonly anchors: Anchor[] = [];
  private readonly comments: Comment[] = [];
  private readonly heirs = new Map<Member, Member | undefined>();
  private readonly lineStarts: number[];
  /** Above the next anchor. */
  private pending: Note[] = [];
  /** A later comment cannot go back inside this member, or the two would swap. */
  private lastClosed: Anchor | undefined;
  private lastLine = 0;

  constructor(private readonly job: Job) {
    this.lineStarts = [0, ...Array.from(job.text.matchAll(/\n/g), ({ index }) => index + 1)];
  }

  /** Call in source order. */
  anchor(member: Member, parent: Anchor | undefined, start: number, outermost?: Member): Anchor {
    const anchor = { member, parent, start, end: start, outermost };
    this.anchors.push(anchor);
    return anchor;
  }

  /** Each line is what follows the comment's mark. */
  add(start: number, lines: readonly string[]): void {
    this.comments.push({ start, lines: lines.map((line) => this.clean(line)) });
  }

  /** For a member that is not in the result: its comments go to `heir`, or else to the next member that is. */
  handOver(member: Member, heir: Member | undefined): void {
    this.heirs.set(member, heir);
  }

  finish(root: Value): Model {
    const comments = this.comments.sort((a, b) => b.start - a.start);
    let previous: Anchor | undefined;
    for (const anchor of this.heirs.size > 0 ? this.survivingAnchors(root) : this.anchors) {
      while (comments.length > 0 && comments.at(-1)!.start < anchor.start)
        this.place(comments.pop()!, previous, anchor);
      this.noteEmptyLine(anchor.start);
      if (anchor.outermost) this.placeCutOff(anchor, anchor.outermost, previous);
      if (this.pending.length > 0) anchor.member.above = (anchor.member.above ?? []).concat(this.pending);
      this.pending = [];
      this.lastClosed = undefined;
      previous = anchor;
    }
    for (const comment of comments.reverse()) this.place(comment, previous, undefined);
    forEachCollection(root, dropLeadingEmptyLine);
    return previous
      ? { root, above: [], below: this.pending }
      : { root, above: withoutLeadingEmptyLine(this.pending), below: [] };
  }

  /** Before a TOML header, what an empty line cuts off is not about the innermost table that the header names. */
  private placeCutOff(header: Anchor, outermost: Member, previous: Anchor | undefined): void {
    let last = header.parent ? undefined : previous;
    while (last?.parent?.parent) last = last.parent;
    const firstEmpty = this.pending.indexOf(null);
    if (last?.parent && firstEmpty > 0)
      append((last.member.below ??= []), this.pending.splice(0, firstEmpty));
    append((outermost.above ??= []), this.pending.splice(0, this.pending.lastIndexOf(null) + 1));
  }

  private survivingAnchors(root: Value): Anchor[] {
    const present = new Set<Member>();
    forEachCollection(root, ({ members }) => members.forEach((member) => present.add(member)));
    for (const anchor of this.anchors) anchor.member = this.heirs.get(anchor.member) ?? anchor.member;
    const anchors = this.anchors.filter(({ member }) => present.has(member));
    for (const anchor of anchors)
      while (anchor.parent && !present.has(anchor.parent.member)) anchor.parent = anchor.parent.parent;
    return anchors;
  }

  private place(comment: Comment, previous: Anchor | undefined, next: Anchor | undefined): void {
    const owner = this.ownerOfTrailing(comment, previous, next) ?? this.ownerOfInner(comment, previous, next);
    if (owner) return append((owner.member.above ??= []), comment.lines);
    const closed =
      this.pending.length === 0 ? this.closedBy(comment, this.lastClosed ?? previous, next) : undefined;
    this.noteEmptyLine(comment.start);
    append(this.pending, comment.lines);
    if (closed) append((closed.member.below ??= []), this.pending.splice(0));
    this.lastClosed = closed;
  }

  /** For a comment after code, the innermost member that reaches to the end of that code. */
  private ownerOfTrailing(
    { start }: Comment,
    previous: Anchor | undefined,
    next: Anchor | undefined,
  ): Anchor | undefined {
    const { text } = this.job;
    let codeEnd = start;
    while (codeEnd > 0 && " \t,".includes(text[codeEnd - 1]!)) codeEnd--;
    if (codeEnd === 0 || text[codeEnd - 1] === "\n") return undefined;
    // In `1, /* c */ 2`, the comment leads.
    if (next && text.slice(codeEnd, start).includes(",") && this.lineOf(next.start) === this.lineOf(start))
      return undefined;
    let owner = previous;
    while (owner && owner.end < codeEnd) owner = owner.parent;
    return owner;
  }

  /** For a comment inside a value that has no members, or indented below it, that value's member. */
  private ownerOfInner(
    comment: Comment,
    previous: Anchor | undefined,
    next: Anchor | undefined,
  ): Anchor | undefined {
    if (!previous || next?.parent === previous || this.pending.length > 0 || this.lastClosed)
      return undefined;
    const column = this.columnOf(comment);
    const isIndented = column > this.columnOf(previous) && column > (next ? this.columnOf(next) : 0);
    return comment.start < previous.end || isIndented ? previous : undefined;
  }

  /** For a comment that is indented deeper than what follows, the member that it lines up with. */
  private closedBy(
    comment: Comment,
    previous: Anchor | undefined,
    next: Anchor | undefined,
  ): Anchor | undefined {
    const column = this.columnOf(comment);
    let closed = previous;
    while (closed && this.columnOf(closed) > column) closed = closed.parent;
    return closed?.parent &&
      this.columnOf(closed) > (next ? this.columnOf(next) : 1) &&
      closed.parent !== next?.parent
      ? closed
      : undefined;
  }

  private lineOf(offset: number): number {
    return positionAt(this.lineStarts, offset).line;
  }

  private columnOf({ start }: Anchor | Comment): number {
    return positionAt(this.lineStarts, start).column;
  }

  /** Notes the empty line above the line of `offset`, if there is one and this is the first thing on that line. */
  private noteEmptyLine(offset: number): void {
    const line = this.lineOf(offset);
    if (line === this.lastLine || line === 1) return;
    this.lastLine = line;
    if (/^[ \t]*\n/.test(this.job.text.slice(this.lineStarts[line - 2], this.lineStarts[line - 1])))
      this.pending.push(null);
  }

  private clean(line: string): string {
    const text = (line.startsWith(" ") ? line.slice(1) : line).trimEnd();
    if (!textProblem(text)) return text;
    this.job.warnOnce("comment-changed", "Control characters in comments were made visible.");
    return text.split("\t").map(visible).join("\t");
  }
}

function append(notes: Note[], more: readonly Note[]): void {
  for (const note of more) notes.push(note);
}

function withoutLeadingEmptyLine(notes: Note[]): Note[] {
  return notes[0] === null ? notes.slice(1) : notes;
}

function dropLeadingEmptyLine({ members: [first] }: Collection): void {
  if (first?.above) first.above = withoutLeadingEmptyLine(first.above);
}

function forEachCollection(value: Value, action: (collection: Collection) => void): void {
  if (!isCollection(value)) return;
  action(value);
  for (const member of value.members) forEachCollection(member.value, action);
}
