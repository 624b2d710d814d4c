import type { Range } from "@nice-data/cst";
import type { Span } from "@nice-data/cst/internal";
import type { Position, SelectionRange } from "vscode-languageserver";
import { keyRangeOf, type Document } from "../document.ts";

/** The answer is nested as deep as it is long. */
const MAX_STEPS = 200;

/** The ranges by which a selection at a position grows: a key or a value, its entry, its collection, and so on. */
export function selection(document: Document, position: Position): SelectionRange {
  const offset = document.offsetAt(position);
  const innermost = document.spanAt(offset);
  const key = keyRangeOf(innermost);
  const ranges: Range[] = key && offset <= key[1] ? [key] : [];
  for (let span: Span | undefined = innermost; span && ranges.length < MAX_STEPS; span = span.parent) {
    const last = ranges.at(-1);
    if (last?.[0] !== span.start || last[1] !== span.end) ranges.push([span.start, span.end]);
  }
  return ranges.reduceRight<SelectionRange | undefined>(
    (parent, range) => ({ range: document.rangeOf(range), parent }),
    undefined,
  )!;
}
