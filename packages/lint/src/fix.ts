import { Mending, NiceError, type TextEdit } from "@nice-data/cst/internal";
import type { Finding } from "./finding.ts";
import { lint, type LintOptions } from "./lint.ts";

/** What `fix` gives. */
export interface Fixed {
  readonly text: string;
  /** What is still wrong with that text. */
  readonly findings: Finding[];
}

/** Fixes that touch each other need a pass each, as do maps that are sorted inside one another. */
const MAX_PASSES = 50;

/** Applies every fix. The value and the comments stay; a file with lines that cannot be read is left as it is. */
export function fix(text: string, options: LintOptions = {}): Fixed {
  // `lint` would take a tree too, but edits need text.
  if (typeof text !== "string")
    throw new NiceError(
      "invalid-source",
      "The source must be a string. Print a tree, or decode bytes, first.",
    );
  let result = { text, findings: lint(text, options) };
  for (let pass = 0; pass < MAX_PASSES; pass++) {
    const edits = compatibleEdits(result.findings.flatMap((finding) => finding.fix ?? []));
    if (edits.length === 0) break;
    const fixed = Mending.applyEdits(result.text, edits);
    result = { text: fixed, findings: lint(fixed, options) };
  }
  return result;
}

/** Selects edits that can be applied together: where two touch or overlap, only the earlier one is kept. */
export function compatibleEdits(edits: readonly TextEdit[]): TextEdit[] {
  let end = -Infinity;
  return edits
    .toSorted((a, b) => a.range[0] - b.range[0] || a.range[1] - b.range[1])
    .filter(({ range }) => {
      const isClear = range[0] > end;
      if (isClear) end = range[1];
      return isClear;
    });
}
