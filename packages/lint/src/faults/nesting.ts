import type { DocumentNode, ValueNode } from "@nice-data/cst";
import { checkDepth, isCollection, sizeOf, unwrap, valueAt } from "@nice-data/cst/internal";

/** Throws `too-deep` for a tree that is nested so deeply that a recursive rule could overflow the stack. */
export function checkNesting({ value }: DocumentNode): void {
  if (value) checkBelow(unwrap(value), 0);
}

function checkBelow(node: ValueNode, depth: number): void {
  if (!isCollection(node)) return;
  checkDepth(depth);
  for (let index = sizeOf(node) - 1; index >= 0; index--) checkBelow(valueAt(node, index), depth + 1);
}
