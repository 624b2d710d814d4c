import { checkCount, LIMITS } from "../limits.ts";
import { lineStartsOf } from "../line-starts.ts";
import { isBlockCollection, isEntry } from "./access.ts";
import type { DocumentNode } from "./nodes.ts";
import { printCst } from "./print.ts";
import type { CstNode, Path } from "./types.ts";
import { walk, type Walker } from "./walk.ts";

/** A node at its place in one document. Its range leaves out indentation, comments above and the line's end. */
export interface Span {
  readonly node: CstNode;
  readonly parent: Span | undefined;
  /** The children with data, in order. */
  readonly children: readonly Span[];
  /** The index among the parent's `children`; -1 for a line without data. */
  readonly index: number;
  readonly start: number;
  readonly end: number;
}

/** The positions of a whole document. */
export interface Spans {
  readonly root: Span;
  /** Every span, in source order, parents first. */
  readonly all: readonly Span[];
  /** The offset at which each line starts. */
  readonly lineStarts: readonly number[];
}

type OpenSpan = Omit<Span, "parent" | "children" | "start" | "end"> & {
  parent: OpenSpan | undefined;
  children: OpenSpan[];
  start: number;
  end: number;
};

const NO_CHILDREN: OpenSpan[] = [];

/** True for a comment, an empty line or an error line. */
export function isTrivia(node: CstNode): boolean {
  return node.type === "Comment" || node.type === "EmptyLine" || node.type === "ErrorLine";
}

class Measurer implements Walker {
  readonly all: OpenSpan[] = [];
  offset = 0;
  private textEnd = 0;
  private current: OpenSpan | undefined;

  text(piece: string): void {
    this.textEnd = this.offset += piece.length;
  }

  margin(piece: string): void {
    this.offset += piece.length;
  }

  enter(node: CstNode): void {
    const { current: parent, offset } = this;
    const index = parent && !isTrivia(node) ? parent.children.length : -1;
    const span: OpenSpan = { node, parent, children: NO_CHILDREN, index, start: offset, end: offset };
    if (parent && index === 0) parent.children = [span];
    else if (parent && index > 0) parent.children.push(span);
    checkCount(LIMITS.positions, this.all.push(span));
    this.current = span;
    this.textEnd = offset;
  }

  leave(node: CstNode): void {
    const span = this.current!;
    span.end = this.textEnd;
    if (isBlockCollection(node) || node.type === "BlockString") span.start = span.children[0]!.start;
    this.current = span.parent;
  }
}

const measured = new WeakMap<DocumentNode, Spans>();

/** Measures a document, in one walk and only once. */
export function spansOf(document: DocumentNode): Spans {
  let spans = measured.get(document);
  if (!spans) {
    const measurer = new Measurer();
    walk(document, measurer);
    const root = measurer.all[0]!;
    root.end = measurer.offset;
    let starts: number[] | undefined;
    spans = {
      root,
      all: measurer.all,
      get lineStarts() {
        return (starts ??= lineStartsOf(printCst(document)));
      },
    };
    measured.set(document, spans);
  }
  return spans;
}

/** The path of the value that a span is, holds or lies in. */
export function pathOf(span: Span): Path {
  const path: (string | number)[] = [];
  for (let step = span; step.parent; step = step.parent) {
    if (isEntry(step.node)) path.push(step.node.key);
    else if (step.node.type === "Item" || step.parent.node.type === "InlineList") path.push(step.index);
  }
  return path.reverse();
}
