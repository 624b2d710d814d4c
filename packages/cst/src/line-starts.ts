// Lines and columns, as an editor shows them.

/** The offset at which each line starts. Lines end in LF, or in CR where there is no LF. A byte-order mark takes no column. */
export function lineStartsOf(text: string): number[] {
  const ending = text.includes("\n") ? "\n" : "\r";
  const starts = [text.startsWith("\ufeff") ? 1 : 0];
  for (let at = text.indexOf(ending); at >= 0; at = text.indexOf(ending, at + 1)) starts.push(at + 1);
  return starts;
}

/** The line and column of an offset, both from 1. */
export function positionAt(lineStarts: readonly number[], offset: number): { line: number; column: number } {
  let low = 0;
  let high = lineStarts.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (lineStarts[middle]! <= offset) low = middle;
    else high = middle - 1;
  }
  return { line: low + 1, column: Math.max(offset - lineStarts[low]!, 0) + 1 };
}
