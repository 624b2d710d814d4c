// Reading and a library's validator often find the same problem. This tells each only once.
import type { Path } from "@nice-data/cst";
import type { Library } from "./libraries/library.ts";
import { isError, type Objection } from "./objections.ts";
import { REFUSED, type Problem } from "./problem.ts";
import type { StandardIssue } from "./standard-schema.ts";
import { FUNCTION_THREW } from "./validate.ts";

/** The identity of a path, for looking it up. */
export function pathKey(path: Path): string {
  return path.map((step) => `${String(step)}\n`).join("");
}

/** The keys of a path's ancestors, from the root, and then its own. */
function lineage(path: Path): string[] {
  const keys = [""];
  for (const step of path) keys.push(`${keys.at(-1)}${String(step)}\n`);
  return keys;
}

/**
 * Joins what reading and validation found. Where both know of a problem, reading says it, in the
 * same words for every library, unless the schema's author has words for it.
 */
export function mergeProblems(
  objections: readonly Objection[],
  issues: readonly StandardIssue[],
  library?: Library,
): Problem[] {
  if (issues.includes(FUNCTION_THREW))
    return [...mergeProblems(objections, []), { path: [], expected: FUNCTION_THREW.message }];
  const known = objections.filter(({ kind }) => kind !== "limit" && kind !== "rival");
  const within = new Map<string, Objection[]>();
  for (const one of known) {
    for (const key of lineage(one.problem.path)) (within.get(key) ?? within.set(key, []).get(key)!).push(one);
  }
  const reported = new Map(known.filter(isError).map((one) => [one, one.problem]));
  const mistyped = new Set([...reported.values()].map(({ path }) => pathKey(path)));
  const theirs: Problem[] = [];
  const answered = new Set(
    objections.flatMap(({ kind, problem }) => (kind === "rival" ? pathKey(problem.path) : [])),
  );
  for (const issue of issues) {
    const path = pathOfIssue(issue);
    const keys = lineage(path);
    const key = keys.pop()!;
    if (keys.some((outer) => mistyped.has(outer)) || answered.has(key)) continue;
    // What follows the first issue of a mistyped value is only about that.
    if (mistyped.has(key)) answered.add(key);
    const authored = library?.authorsMessage(issue);
    const ours = (within.get(key) ?? []).filter((one) => tellsOf(one, issue, path));
    for (const one of ours)
      reported.set(
        one,
        authored === undefined || one.kind === "collapse" ? one.problem : reword(one.problem, authored),
      );
    if (ours.length > 0 || mistyped.has(key)) continue;
    const discreet = { path, expected: library?.demandOf?.(issue) ?? REFUSED };
    theirs.push({ path, expected: authored ?? issue.message, discreet });
  }
  return [...withoutSlips(reported), ...theirs];
}

/** An author's message may be made from the value, so our own words stay at hand. */
function reword(problem: Problem, message: string): Problem {
  return { ...problem, expected: message, found: undefined, sentence: undefined, discreet: problem };
}

/** True if an objection at or below an issue's path is the same problem. */
function tellsOf({ kind, problem, isExcused }: Objection, issue: StandardIssue, path: Path): boolean {
  if (isVague(issue))
    return (
      kindOf(issue) !== "unrecognized_keys" || (kind === "unknown" && problem.path.length === path.length + 1)
    );
  if (isCustom(issue) || problem.path.length !== path.length) return false;
  // Once a `preprocess` has given the right type, the issue is about something else.
  return !isExcused || ["invalid_type", "invalid_value"].includes(kindOf(issue) as string);
}

/** Correcting a mistyped key supplies the one that is missing. */
function withoutSlips(reported: ReadonlyMap<Objection, Problem>): Problem[] {
  const meant = new Set(
    [...reported.keys()].flatMap(({ kind, problem: { path, nearest } }) =>
      kind === "unknown" && nearest !== undefined ? pathKey([...path.slice(0, -1), nearest]) : [],
    ),
  );
  return [...reported.values()].filter(({ path }) => !meant.has(pathKey(path)));
}

/** Libraries name an issue's kind in `code` or in `type`. */
function kindOf(issue: StandardIssue): unknown {
  const { code, type } = issue as { code?: unknown; type?: unknown };
  return code ?? type;
}

/** It blames a whole union or map for what is wrong somewhere in it. */
function isVague(issue: StandardIssue): boolean {
  return ["invalid_union", "union", "unrecognized_keys"].includes(kindOf(issue) as string);
}

/** Its message is the schema's author's. */
function isCustom(issue: StandardIssue): boolean {
  return ["custom", "check", "predicate"].includes(kindOf(issue) as string);
}

/** An issue's path, in our form. */
export function pathOfIssue({ path = [] }: StandardIssue): Path {
  // Not `path.map`: ArkType's paths are a subclass of Array with another constructor.
  return Array.from(path, (segment) => {
    const key = typeof segment === "object" ? segment.key : segment;
    return typeof key === "number" ? key : String(key);
  });
}
