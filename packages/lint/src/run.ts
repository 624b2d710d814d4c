// Runs rules over a file, for `lint` and for `check`.
import type { Range } from "@nice-data/cst";
import { checkCount, LIMITS, Positions, type TextEdit } from "@nice-data/cst/internal";
import type { UnplacedFinding, Finding } from "./finding.ts";
import type { Context, Listeners, Meta, Report } from "./rule.ts";
import type { ActiveRule } from "./settings.ts";
import type { LintedFile } from "./source.ts";

/** For a rule's name, a test of whether its report at a range is wanted. */
export type Filter = (rule: string) => (range: Range) => boolean;

/** For every finding that has none. */
export const NO_SUGGESTIONS: Finding["suggestions"] = [];

type Listener = (node: unknown) => void;

/** Work that pauses now and then, so that a language server can attend to other things or give it up. */
export type Steps<Result> = Generator<void, Result>;

/** Does the work without a pause. */
export function finish<Result>(steps: Steps<Result>): Result {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

/** What the rules report, in no order. */
export function* runRules(
  source: LintedFile,
  rules: readonly ActiveRule[],
  host: Pick<Context, "schemas" | "fileName">,
  filter?: Filter,
): Steps<UnplacedFinding[]> {
  const findings: UnplacedFinding[] = [];
  const all = rules.map(({ name, rule, options, severity }) => {
    const isWanted = filter?.(name);
    const report = (problem: Report): void => {
      if (isWanted?.(problem.range) === false) return;
      const finding = findingOfReport(name, rule.meta, problem, source.isWhole);
      checkCount(LIMITS.faults, findings.push(severity === "warn" ? { ...finding, severity } : finding));
    };
    return rule.create({ ...host, source, options, report });
  });
  yield* callListeners(all, source);
  return findings;
}

function* callListeners(all: readonly Listeners[], source: LintedFile): Steps<void> {
  const byType = new Map<string, Listener[]>();
  for (const [type, listener] of all.flatMap((listeners) => Object.entries(listeners)))
    byType.set(type, [...(byType.get(type) ?? []), listener as Listener]);
  for (const listener of byType.get("Document") ?? []) {
    listener(source.ast);
    yield;
  }
  byType.delete("Document");
  // `check` has only rules that listen to the document, and so takes files with too many nodes to visit.
  if ([...byType.keys()].some((type) => type !== "Document:exit"))
    Positions.forEachSpan(source.ast, (span) => {
      source.current = span;
      const listeners = byType.get(span.node.type);
      if (listeners) for (const listener of listeners) listener(span.node);
    });
  for (const listeners of all) listeners["Document:exit"]?.();
}

/**
 * Turns a report into a finding. Its fix is dropped if the file has unreadable lines, since it might then
 * change the meaning.
 */
function findingOfReport(
  rule: string,
  { messages }: Meta,
  report: Report,
  isWhole: boolean,
): UnplacedFinding {
  const { range, messageId, data = {}, fault, fix, misfit, suggest = [] } = report;
  // A file may have millions of findings, so they share their message and their empty list where they can.
  const spell = (id: string): string =>
    messages[id] === "{{message}}"
      ? String(data.message)
      : messages[id]!.replace(/\{\{(\w+)\}\}/g, (_, name: string) => String(data[name]));
  const suggestions = suggest.flatMap(({ messageId: id, edit }) =>
    edit ? { message: spell(id), edit } : [],
  );
  const finding = {
    rule,
    message: spell(messageId),
    range,
    fault,
    fix: isWhole ? fix : undefined,
    suggestions: suggestions.length > 0 ? suggestions : NO_SUGGESTIONS,
  };
  return misfit ? { ...finding, misfit } : finding;
}

/** Adds a finding's line and column, and shifts its ranges to count a byte-order mark. */
export function placed(unplaced: UnplacedFinding, source: LintedFile): Finding {
  const finding = { ...unplaced, ...source.positionAt(unplaced.range[0]) };
  // Only editors get this, from `lintInSteps`.
  if (finding.misfit) delete finding.misfit;
  if (!source.hasBOM) return finding;
  const shift = ([start, end]: Range): Range => [start + 1, end + 1];
  const shiftEdit = ({ range, text }: TextEdit): TextEdit => ({ range: shift(range), text });
  return {
    ...finding,
    range: shift(finding.range),
    fix: finding.fix && shiftEdit(finding.fix),
    suggestions: finding.suggestions.map(({ message, edit }) => ({ message, edit: shiftEdit(edit) })),
  };
}
