import type { DocumentNode } from "@nice-data/cst";
import { checkDepth, isCollection, Positions, type Span } from "@nice-data/cst/internal";

/** Throws `too-deep` for a tree that is nested so deeply that a recursive rule could overflow the stack. */
export function checkNesting(tree: DocumentNode): void {
  const open: Span[] = [];
  for (const span of Positions.spansOf(tree).all) {
    if (!isCollection(span.node)) continue;
    while (open.length > 0 && open.at(-1)!.end <= span.start) open.pop();
    checkDepth(open.push(span) - 1);
  }
}
