import { positionAt } from "../line-starts.ts";
import type { DocumentNode } from "./nodes.ts";
import { pathOf, spansOf, type Span, type Spans } from "./spans.ts";
import type { CstNode, Path, Range } from "./types.ts";

/** Where a visited node is. */
export interface VisitContext {
  /** For a comment or an empty line, what holds the line below it. */
  readonly parent: CstNode | undefined;
  readonly path: Path;
  readonly range: Range;
  readonly line: number;
  readonly column: number;
}

/** Called on the way into and out of each node. Return `"skip"` from `enter` to pass over its children. */
export interface Visitor {
  enter?(node: CstNode, context: VisitContext): unknown;
  leave?(node: CstNode, context: VisitContext): unknown;
}

class SpanVisitContext implements VisitContext {
  constructor(
    readonly span: Span,
    private readonly spans: Spans,
  ) {}

  get parent(): CstNode | undefined {
    return this.span.parent?.node;
  }

  get path(): Path {
    return pathOf(this.span);
  }

  get range(): Range {
    return [this.span.start, this.span.end];
  }

  get line(): number {
    return positionAt(this.spans.lineStarts, this.span.start).line;
  }

  get column(): number {
    return positionAt(this.spans.lineStarts, this.span.start).column;
  }
}

/** Visits every node in source order, comments and empty lines too. A function stands for `{ enter }`. */
export function visit(cst: DocumentNode, visitor: Visitor | NonNullable<Visitor["enter"]>): void {
  const hooks: Visitor = typeof visitor === "function" ? { enter: visitor } : visitor;
  const spans = spansOf(cst);
  const open: SpanVisitContext[] = [];
  const leaveUpTo = (parent: Span | undefined): void => {
    while (open.length > 0 && open.at(-1)!.span !== parent) {
      const context = open.pop()!;
      hooks.leave?.(context.span.node, context);
    }
  };
  const skipped = new Set<Span | undefined>();
  for (const span of spans.all) {
    if (skipped.has(span.parent)) {
      skipped.add(span);
      continue;
    }
    leaveUpTo(span.parent);
    const context = new SpanVisitContext(span, spans);
    open.push(context);
    if (hooks.enter?.(span.node, context) === "skip") skipped.add(span);
  }
  leaveUpTo(undefined);
}
