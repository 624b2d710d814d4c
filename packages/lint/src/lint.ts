import { NiceError, type Range } from "@nice-data/cst";
import {
  checkCount,
  conflictsIn,
  LIMITS,
  checkLength,
  parseDistinct,
  spansOf,
  type TextEdit,
} from "@nice-data/cst/internal";
import type { SchemaStore } from "@nice-data/schema";
import { silenceOf } from "./directives/silence.ts";
import { isFollowOn, syntaxFindings } from "./faults/findings.ts";
import { checkNesting } from "./faults/nesting.ts";
import type { Draft, Finding } from "./finding.ts";
import type { Project } from "./project.ts";
import type { Listeners, Meta, Report, SchemaFinder } from "./rule.ts";
import type { RuleName } from "./rules/index.ts";
import { Settings, type RuleSetting } from "./settings.ts";
import { Source } from "./source.ts";

/** Options of `lint` and `fix`. */
export interface LintOptions {
  /** Changes to the recommended rules, by name. */
  readonly rules?: Readonly<Partial<Record<RuleName, RuleSetting>>> | undefined;
  /** From `findProject`. Its rules come before `rules`, and it gives a schema to a file that names none. */
  readonly project?: Pick<Project, "rules" | "schemaOf"> | undefined;
  /** Where schemas come from. With it, the rule `schema` is on, and follows the file's `# $schema:` line. */
  readonly schemas?: SchemaStore | undefined;
  /** The file's path, from which that line starts. */
  readonly fileName?: string | undefined;
  /** Longer input throws `too-large`. Default 32 Mi characters. */
  readonly maxLength?: number | undefined;
}

/** How comments name our rules. */
const PREFIX = "nice/";

/** Everything that is wrong with a text, in order. Syntax faults are findings too, and the rules go on past them. */
export function lint(text: string, options: LintOptions = {}): Finding[] {
  const settings = new Settings();
  if (options.schemas) settings.set("schema", "error");
  for (const [name, setting] of [options.project?.rules, options.rules].flatMap((rules) =>
    Object.entries(rules ?? {}),
  ))
    if (setting !== undefined) settings.set(name, setting);
  const source = sourceOf(text, options);
  const conflicts = conflictsIn(source.text, source.ast.diagnostics).map(
    ({ code, message, range }): Draft => ({ rule: "syntax", message, range, fault: code, suggestions: [] }),
  );
  if (conflicts.length > 0) return conflicts.map((draft) => placed(draft, source));
  const drafts = [
    ...syntaxFindings(source),
    ...applyComments(source, settings),
    ...runRules(source, settings, options),
  ];
  return drafts.sort((a, b) => a.range[0] - b.range[0]).map((draft) => placed(draft, source));
}

function sourceOf(text: string, { maxLength, fileName }: LintOptions): Source {
  if (typeof text !== "string")
    throw new NiceError("invalid-source", "The source must be a string. Decode it first.");
  checkLength(text.length, maxLength, fileName);
  const hasBOM = text.startsWith("\ufeff");
  const body = hasBOM ? text.slice(1) : text;
  const tree = parseDistinct(body, maxLength);
  checkNesting(tree);
  return new Source(body, tree, hasBOM);
}

/** Changes the settings as `# eslint rule: setting` comments say, and gives what is wrong with those. */
function applyComments(source: Source, settings: Settings): Draft[] {
  const drafts: Draft[] = [];
  for (const { type, range, rules } of source.directives) {
    if (type !== "setting") continue;
    const refuse = (message: string): unknown =>
      drafts.push({ rule: "directive", message, range, suggestions: [] });
    if (!rules)
      refuse("These settings cannot be read. Write them as in `# eslint nice/sort-keys: [error, desc]`.");
    for (const [name, setting] of Object.entries(rules ?? {})) {
      try {
        if (name.startsWith(PREFIX)) settings.set(name.slice(PREFIX.length), setting);
      } catch (error) {
        refuse((error as NiceError).reason);
      }
    }
  }
  return drafts;
}

function runRules(
  source: Source,
  settings: Settings,
  { schemas: store, project, fileName = "" }: LintOptions,
): Draft[] {
  const schemas: SchemaFinder = {
    given: (schema) => (typeof schema === "string" ? store?.load(schema) : store?.from(schema)),
    namedBy: (cst) => store?.namedBy(cst, fileName, project?.schemaOf(fileName)),
  };
  const drafts: Draft[] = [];
  const { isWhole } = source;
  const all = settings.active().map(({ name, rule, options, severity }) => {
    const isSilent = silenceOf(source, PREFIX + name);
    const report = (problem: Report): void => {
      if (isSilent(problem.range[0]) || (!isWhole && isFollowOn(source, name, problem.range))) return;
      const draft = draftOf(name, rule.meta, problem, isWhole);
      checkCount(LIMITS.faults, drafts.push(severity === "warn" ? { ...draft, severity } : draft));
    };
    return rule.create({ source, options, schemas, report });
  });
  tell(all, source);
  return drafts;
}

function tell(all: readonly Listeners[], source: Source): void {
  const byType = new Map<string, ((node: unknown) => void)[]>();
  for (const [type, listener] of all.flatMap((listeners) => Object.entries(listeners)))
    byType.set(type, [...(byType.get(type) ?? []), listener as (node: unknown) => void]);
  for (const span of spansOf(source.ast).all) {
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

function placed(draft: Draft, source: Source): Finding {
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
