import { positionAt } from "../../line-starts.ts";
import { isEntry } from "../../tree/access.ts";
import type { DocumentNode } from "../../tree/nodes.ts";
import { pathOf, spansOf, type Span } from "../../tree/spans.ts";
import type { Path, Range } from "../../tree/types.ts";
import { checkDocument } from "../path/change-document.ts";
import { find } from "./get-in.ts";

/** Where a value is in the text. */
export interface Location {
  /** Absent for a list item and for the root. */
  readonly key?: Range;
  readonly value: Range;
  /** Where the value starts, from 1. */
  readonly line: number;
  readonly column: number;
}

/** The ranges of the key and the value at `path`, or `undefined`. The first call on a tree measures all of it. */
export function locate(cst: DocumentNode, path: Path): Location | undefined {
  const found = find(cst, path);
  if (!found) return undefined;
  const { root, lineStarts } = spansOf(cst);
  let holder = root;
  for (const index of found.indexes) holder = valueSpanOf(holder).children[index]!;
  const { start, end } = valueSpanOf(holder);
  const location: Location = { value: [start, end], ...positionAt(lineStarts, start) };
  return isEntry(holder.node)
    ? { key: [holder.start, holder.start + holder.node.key.length], ...location }
    : location;
}

/** The span of the value that a document, an entry or an item holds; a value's own span. */
export function valueSpanOf(holder: Span): Span {
  let span = holder;
  while ("value" in span.node) span = span.children[0]!;
  return span;
}

/**
 * The path of the innermost entry, item or value at `offset`, either end included.
 * Between members it is their collection's; outside the text or in an empty document, `undefined`.
 */
export function pathAt(cst: DocumentNode, offset: number): Path | undefined {
  checkDocument(cst);
  const { root } = spansOf(cst);
  if (!cst.value || !(offset >= 0 && offset <= root.end)) return undefined;
  return pathOf(spanAt(cst, offset));
}

/** The innermost node with data at an offset, either end included; or else the document. */
export function spanAt(cst: DocumentNode, offset: number): Span {
  let span = spansOf(cst).root;
  for (let child = childAt(span, offset); child; child = childAt(span, offset)) span = child;
  return span;
}

function childAt({ children }: Span, offset: number): Span | undefined {
  let [low, high] = [0, children.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (children[middle]!.end < offset) low = middle + 1;
    else high = middle;
  }
  const child = children[low];
  return child && child.start <= offset ? child : undefined;
}
