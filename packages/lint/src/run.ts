// Runs rules over a file, for `lint` and for `check`.
import type { Range } from "@nice-data/cst";
import { checkCount, LIMITS, Positions, type TextEdit } from "@nice-data/cst/internal";
import type { Draft, Finding } from "./finding.ts";
import type { Context, Listeners, Meta, Report } from "./rule.ts";
import type { ActiveRule } from "./settings.ts";
import type { Source } from "./source.ts";

/** For a rule's name, a test of whether its report at a range is wanted. */
export type Filter = (rule: string) => (range: Range) => boolean;

/** What the rules report, in no order. */
export function runRules(
  source: Source,
  rules: readonly ActiveRule[],
  host: Pick<Context, "schemas" | "fileName">,
  filter?: Filter,
): Draft[] {
  const drafts: Draft[] = [];
  const all = rules.map(({ name, rule, options, severity }) => {
    const isWanted = filter?.(name);
    const report = (problem: Report): void => {
      if (isWanted?.(problem.range) === false) return;
      const draft = draftOf(name, rule.meta, problem, source.isWhole);
      checkCount(LIMITS.faults, drafts.push(severity === "warn" ? { ...draft, severity } : draft));
    };
    return rule.create({ ...host, source, options, report });
  });
  tell(all, source);
  return drafts;
}

function tell(all: readonly Listeners[], source: Source): void {
  const byType = new Map<string, ((node: unknown) => void)[]>();
  for (const [type, listener] of all.flatMap((listeners) => Object.entries(listeners)))
    byType.set(type, [...(byType.get(type) ?? []), listener as (node: unknown) => void]);
  // Positions are the dearest part, and rules that take the document whole may need none.
  const visitsNodes = [...byType.keys()].some((type) => !type.startsWith("Document"));
  if (!visitsNodes) for (const listeners of all) listeners.Document?.(source.ast);
  for (const span of visitsNodes ? Positions.spansOf(source.ast).all : []) {
    source.current = span;
    const listeners = byType.get(span.node.type);
    if (listeners) for (const listener of listeners) listener(span.node);
  }
  for (const listeners of all) listeners["Document:exit"]?.();
}

/** A fix can keep the meaning only where all of that is known. */
function draftOf(rule: string, { messages }: Meta, report: Report, isWhole: boolean): Draft {
  const { range, messageId, data = {}, fault, fix, suggest = [] } = report;
  const spell = (id: string): string =>
    messages[id]!.replace(/\{\{(\w+)\}\}/g, (_, name: string) => String(data[name]));
  const suggestions = suggest.flatMap(({ messageId: id, edit }) =>
    edit ? { message: spell(id), edit } : [],
  );
  return { rule, message: spell(messageId), range, fault, fix: isWhole ? fix : undefined, suggestions };
}

/** A draft as a finding: with its line and column, and with ranges that count a byte-order mark. */
export function placed(draft: Draft, source: Source): Finding {
  const position = source.positionAt(draft.range[0]);
  if (!source.hasBOM) return { ...draft, ...position };
  const shift = ([start, end]: Range): Range => [start + 1, end + 1];
  const shiftEdit = ({ range, text }: TextEdit): TextEdit => ({ range: shift(range), text });
  return {
    ...draft,
    ...position,
    range: shift(draft.range),
    fix: draft.fix && shiftEdit(draft.fix),
    suggestions: draft.suggestions.map(({ message, edit }) => ({ message, edit: shiftEdit(edit) })),
  };
}
