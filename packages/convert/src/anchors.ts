// The places of members in a source, and which of them a comment goes with.
import type { Job } from "./job.ts";
import { isCollection, isEmpty, type ModelMember } from "./model.ts";

/** A member's place in the source. */
export interface Anchor {
  member: ModelMember;
  parent: Anchor | undefined;
  readonly start: number;
  /** Where its value ends. */
  end: number;
  /** The last of several members that its line stands for, as YAML's `<<` does. */
  last?: ModelMember | undefined;
  /** The outermost member that its line creates, as in TOML's `[a.b]`. */
  outermost?: ModelMember | undefined;
  /** Its members are the lines up to the next header, however they are indented. */
  isHeader?: boolean;
}

/** A comment's offset, between the anchors that start before and after it. */
export interface Gap {
  readonly start: number;
  readonly previous: Anchor | undefined;
  readonly next: Anchor | undefined;
}

/** The place below a member: at its own level, or one deeper. */
export interface PlaceBelow {
  readonly closed: Anchor;
  readonly levels: 0 | 1;
}

/** How many members hold this one. */
export function depthOf(anchor: Anchor | undefined): number {
  let depth = 0;
  for (let outer = anchor?.parent; outer; outer = outer.parent) depth++;
  return depth;
}

/** For a comment after code, the innermost member that reaches to the end of that code. */
export function ownerOfTrailing({ start, previous, next }: Gap, job: Job): Anchor | undefined {
  const { text } = job;
  let codeEnd = start;
  while (codeEnd > 0 && " \t,".includes(text[codeEnd - 1]!)) codeEnd--;
  if (codeEnd === 0 || text[codeEnd - 1] === "\n") return undefined;
  // In `1, /* c */ 2`, the comment belongs to the member after it.
  const isNextOnLine = next && job.positionOf(next.start).line === job.positionOf(start).line;
  if (isNextOnLine && text.slice(codeEnd, start).includes(",")) return undefined;
  let owner = previous;
  while (owner && owner.end < codeEnd) owner = owner.parent;
  return owner;
}

/** The member that a comment lies inside, if it stands between a key and its text or amid that text. */
export function ownerOfInner({ start, previous }: Gap): Anchor | undefined {
  return previous && start < previous.end && !isCollection(previous.member.value) ? previous : undefined;
}

/** For a comment that is indented deeper than what follows, the place that it lines up with. */
export function placeBelowOf({ start, previous, next }: Gap, job: Job): PlaceBelow | undefined {
  if (!previous || next?.parent === previous) return undefined;
  const columnOf = (anchor: Anchor): number => job.positionOf(anchor.start).column;
  const { column } = job.positionOf(start);
  const isIndented = column > (next ? columnOf(next) : 1);
  let closed: Anchor | undefined = outsideBrackets(previous, start);
  if (isEmpty(closed.member.value) && (start < closed.end || (isIndented && column > columnOf(closed))))
    return { closed, levels: 1 };
  if (!isIndented) return undefined;
  while (closed && columnOf(closed) > column) closed = closed.parent;
  // YAML lets a list's dashes stand level with its key, and the comment goes with the key.
  if (closed?.parent && typeof closed.member.step === "number" && columnOf(closed.parent) === column)
    closed = closed.parent;
  if (!closed?.parent || closed.parent === next?.parent || holds(closed, next)) return undefined;
  return { closed, levels: 0 };
}

/** The anchor, or the outermost inline collection around it that closes before `offset`. */
function outsideBrackets(anchor: Anchor, offset: number): Anchor {
  let result = anchor;
  for (let outer = anchor.parent; outer; outer = outer.parent) {
    const { value } = outer.member;
    if (isCollection(value) && value.layout === "inline" && outer.end <= offset) result = outer;
  }
  return result;
}

function holds(outer: Anchor, inner: Anchor | undefined): boolean {
  while (inner && inner !== outer) inner = inner.parent;
  return inner !== undefined;
}
