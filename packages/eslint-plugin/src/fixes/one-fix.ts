// For a config without our processor. A fix of the whole file comes first and leaves room for no other,
// so that a formatter's fixes are not applied in part beside ours.
import { Mending } from "@nice-data/cst/internal";
import { compatibleEdits, silenceOf, type Report, type LintedFile } from "@nice-data/lint/internal";

/**
 * A formatter may change the first character only if it is whitespace or a bracket. Its fix could then be
 * applied instead of ours.
 */
const UNSETTLED_START = /^[\s[{]/;

/** The reports of one rule, the first of which has all their fixes as one that spans the file. */
export function asOneFix(reports: readonly Report[], source: LintedFile, ruleId: string): readonly Report[] {
  if (!reports.some(({ fix }) => fix)) return reports;
  const { text } = source;
  const isSilent = silenceOf(source, ruleId);
  const fixable = reports.filter(({ fix, range }) => fix && !isSilent(range[0]));
  const edits = compatibleEdits(fixable.map(({ fix }) => fix!));
  // A range that starts before the text removes the byte-order mark.
  const start = Math.min(0, edits[0]?.range[0] ?? 0);
  const whole = {
    range: [start, text.length],
    text: Mending.applyEdits(
      text,
      edits.filter(({ range }) => range[0] >= 0),
    ),
  } as const;
  // The other reports keep their own fixes, for an editor's quick fix, but only if ESLint is sure to apply
  // the whole-file fix first.
  const isSureToWin = !UNSETTLED_START.test(text);
  return reports.map((report) => {
    if (report === fixable[0]) return { ...report, fix: whole };
    return isSureToWin && (report.fix?.range[0] ?? 0) > 0 ? report : { ...report, fix: undefined };
  });
}
