import { NiceError, type DocumentNode } from "@nice-data/cst";
import { checkLength, isNode, Parsing, printCst } from "@nice-data/cst/internal";
import type { SchemaStore } from "@nice-data/schema";
import { PREFIX } from "./directives/read.ts";
import { silenceOf } from "./directives/silence.ts";
import { conflictFindings, isFollowOn, syntaxFindings } from "./faults/findings.ts";
import { checkNesting } from "./faults/nesting.ts";
import type { DetailedFinding, UnplacedFinding, Finding } from "./finding.ts";
import type { Project } from "./project.ts";
import type { SchemaFinder } from "./rule.ts";
import type { RuleName } from "./rules/index.ts";
import { finish, placed, runRules, type Filter, type Steps } from "./run.ts";
import { RuleSettings, type RuleSetting } from "./settings.ts";
import { LintedFile } from "./source.ts";

/** Options of `lint` and `fix`. */
export interface LintOptions {
  /** Changes to the recommended rules, by name. */
  readonly rules?: Readonly<Partial<Record<RuleName, RuleSetting>>> | undefined;
  /** From `findProject`. Its rules come before `rules`, and it gives a schema to a file that names none. */
  readonly project?: (Pick<Project, "rules" | "schemaOf"> & Partial<Pick<Project, "isPartial">>) | undefined;
  /** Where schemas come from. With it, the rule `schema` is on, and follows the file's `# $schema:` line. */
  readonly schemas?: SchemaStore | undefined;
  /** The file's path, from which that line starts. */
  readonly fileName?: string | undefined;
  /** Longer input throws `too-large`. Default 32 Mi characters. */
  readonly maxLength?: number | undefined;
}

/** Everything that is wrong with a text or its tree, in order. Syntax faults are findings too, and the rules go on past them. */
export function lint(input: string | DocumentNode, options: LintOptions = {}): Finding[] {
  const { source, findings } = finish(findAll(input, options));
  return findings.map((finding) => placed(finding, source));
}

/** `lint` for an editor: in steps, and with what the schema said about each finding of the rule `schema`. */
export function* lintInSteps(tree: DocumentNode, options: LintOptions): Steps<DetailedFinding[]> {
  const { source, findings } = yield* findAll(tree, options);
  return findings.map((finding) => ({ ...placed(finding, source), misfit: finding.misfit }));
}

function* findAll(
  input: string | DocumentNode,
  options: LintOptions,
): Steps<{ source: LintedFile; findings: UnplacedFinding[] }> {
  const settings = new RuleSettings();
  if (options.schemas) settings.set("schema", "error");
  for (const [name, setting] of [options.project?.rules, options.rules].flatMap((rules) =>
    Object.entries(rules ?? {}),
  ))
    if (setting !== undefined) settings.set(name, setting);
  const source = sourceOf(input, options);
  yield;
  const findings = conflictFindings(source) ?? [
    ...syntaxFindings(source),
    ...applyComments(source, settings),
    ...(yield* runRules(
      source,
      settings.active(),
      { schemas: schemasOf(options), fileName: options.fileName ?? "" },
      filterFor(source),
    )),
  ];
  return { source, findings: findings.sort((a, b) => a.range[0] - b.range[0]) };
}

function sourceOf(input: string | DocumentNode, { maxLength, fileName }: LintOptions): LintedFile {
  const given = isNode(input) && input.type === "Document" ? input : undefined;
  const parsedText = given && Parsing.textOfDistinct(given);
  const text = given ? (parsedText ?? printCst(given)) : input;
  if (typeof text !== "string")
    throw new NiceError(
      "invalid-source",
      "The source must be a string, or a tree from `parseCst`. Decode bytes first.",
    );
  checkLength(text.length, maxLength, fileName);
  const hasBOM = text.startsWith("\ufeff");
  const body = hasBOM ? text.slice(1) : text;
  // `parseCst` lets one node stand for equal scalars, and rules have to tell those apart.
  const tree = given && parsedText !== undefined && !hasBOM ? given : Parsing.parseDistinct(body, maxLength);
  checkNesting(tree);
  return new LintedFile(body, tree, hasBOM);
}

function schemasOf({ schemas: store, project, fileName = "" }: LintOptions): SchemaFinder {
  return {
    given: (schema) => (typeof schema === "string" ? store?.load(schema) : store?.from(schema)),
    isPartial: () => project?.isPartial?.(fileName) === true,
    namedBy: (cst) => store?.namedBy(cst, fileName, project?.schemaOf(fileName)),
  };
}

/** Drops what a comment turns off, and what only follows from a syntax fault. */
function filterFor(source: LintedFile): Filter {
  return (rule) => {
    const isSilent = silenceOf(source, PREFIX + rule);
    return (range) => !isSilent(range[0]) && (source.isWhole || !isFollowOn(source, rule, range));
  };
}

/** Changes the settings as `# eslint rule: setting` comments say, and gives what is wrong with those. */
function applyComments(source: LintedFile, settings: RuleSettings): UnplacedFinding[] {
  const findings: UnplacedFinding[] = [];
  for (const { type, range, rules } of source.directives) {
    if (type !== "setting") continue;
    const refuse = (message: string): unknown =>
      findings.push({ rule: "directive", message, range, suggestions: [] });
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
  return findings;
}
