// `spansOf` keeps a span for every node, which in a large file takes longer than parsing it. These spans
// are for a caller that needs few: each measures itself only when it is asked where it ends or what it holds.
import { checkCount, LIMITS } from "../limits.ts";
import { isBlockCollection } from "./access.ts";
import type { DocumentNode } from "./nodes.ts";
import { isTrivia, type Span } from "./spans.ts";
import type { CstNode } from "./types.ts";
import { walk, type Walker } from "./walk.ts";

/** Measuring a node walks all of it, so the spans of a few levels below it are kept from that walk. */
const LEVELS_KEPT = 5;

class LazySpan implements Span {
  knownEnd: number | undefined = undefined;
  knownChildren: LazySpan[] | undefined = undefined;
  /** How many children with data a walk has passed so far. */
  childCount = 0;
  readonly index: number;

  constructor(
    readonly node: CstNode,
    readonly parent: LazySpan | undefined,
    /** For a block, this is before the comments and the indentation of its first line. */
    readonly offset: number,
  ) {
    this.index = parent && !isTrivia(node) ? parent.childCount++ : -1;
  }

  get start(): number {
    const isBlock = isBlockCollection(this.node) || this.node.type === "BlockString";
    return isBlock ? this.children[0]!.start : this.offset;
  }

  get end(): number {
    if (this.knownEnd === undefined) this.measure();
    return this.knownEnd!;
  }

  get children(): readonly Span[] {
    if (!this.knownChildren) this.measure();
    return this.knownChildren!;
  }

  private measure(): void {
    // A walk that is passing through this node goes on counting its children afterwards.
    const { childCount } = this;
    this.childCount = 0;
    walk(this.node, new LevelMeasurer(this));
    this.childCount = childCount;
  }
}

class LevelMeasurer implements Walker {
  private offset = 0;
  private textEnd = 0;
  private depth = 0;
  private current: LazySpan | undefined;

  constructor(private readonly top: LazySpan) {}

  text(piece: string): void {
    this.textEnd = this.offset += piece.length;
  }

  margin(piece: string): void {
    this.offset += piece.length;
  }

  enter(node: CstNode): void {
    const { current: parent, top } = this;
    // The walk of a line begins with the comments above it, which are no part of its span.
    if (!parent && node !== top.node) return;
    if (!parent) this.offset = top.offset;
    this.textEnd = this.offset;
    if (this.depth++ > LEVELS_KEPT) return;
    const span = (this.current = parent ? new LazySpan(node, parent, this.offset) : top);
    if (this.depth <= LEVELS_KEPT) span.knownChildren = [];
    if (parent && span.index >= 0) parent.knownChildren!.push(span);
  }

  leave(node: CstNode): void {
    const span = this.current;
    if (!span || --this.depth > LEVELS_KEPT) return;
    span.knownEnd = node.type === "Document" ? this.offset : this.textEnd;
    this.current = span.parent;
  }
}

/** The span of a whole document, from which `children` lead to any other. */
export function rootSpanOf(document: DocumentNode): Span {
  return new LazySpan(document, undefined, 0);
}

/** Calls `visit` with the span of each node, in source order, parents first. */
export function forEachSpan(document: DocumentNode, visit: (span: Span) => void): void {
  let [offset, count] = [0, 0];
  let current: LazySpan | undefined;
  const advance = (piece: string): void => void (offset += piece.length);
  walk(document, {
    text: advance,
    margin: advance,
    enter(node) {
      checkCount(LIMITS.positions, ++count);
      visit((current = new LazySpan(node, current, offset)));
    },
    leave: () => void (current = current!.parent),
  });
}
