// Reading and a library's validator often find the same problem. This tells each only once.
import type { Path } from "@nice-data/cst";
import type { Library } from "./libraries/library.ts";
import { isError, type Objection } from "./objections.ts";
import { REFUSED, unknownKey, type Problem } from "./problem.ts";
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
 * Joins the problems that reading and validation found. If both found a problem, our wording is used, so
 * that it is the same for every library. A message by the schema's author overrides it.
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
    // Further issues about a value of the wrong type only follow from that, so they are skipped.
    if (mistyped.has(key)) answered.add(key);
    const authored = library?.authorsMessage(issue);
    const ours = (within.get(key) ?? []).filter((one) => isSameProblem(one, issue, path));
    for (const one of ours)
      reported.set(
        one,
        authored === undefined || one.kind === "collapse" ? one.problem : reword(one.problem, authored),
      );
    if (ours.length > 0 || mistyped.has(key)) continue;
    const unknown = authored === undefined ? unknownKeysOf(issue, path) : [];
    const discreet = { path, expected: library?.demandOf?.(issue) ?? REFUSED };
    if (unknown.length === 0) theirs.push({ path, expected: authored ?? issue.message, discreet });
    for (const key of unknown) theirs.push(unknownKey(key));
  }
  return [...withoutSlips(reported), ...theirs];
}

/** Uses the author's message. It may quote the value, so our own wording is kept for `hideValues`. */
function reword(problem: Problem, message: string): Problem {
  return { ...problem, expected: message, found: undefined, sentence: undefined, discreet: problem };
}

/** True if an objection at or below an issue's path is the same problem. */
function isSameProblem({ kind, problem, isExcused }: Objection, issue: StandardIssue, path: Path): boolean {
  if (isVague(issue))
    return (
      kindOf(issue) !== "unrecognized_keys" || (kind === "unknown" && problem.path.length === path.length + 1)
    );
  if (isCustom(issue) || problem.path.length !== path.length) return false;
  // Once a `preprocess` has given the right type, the issue is about something else.
  return !isExcused || ["invalid_type", "invalid_value"].includes(kindOf(issue) as string);
}

/** Drops a missing key's problem if an unknown key is a misspelling of it, since one correction mends both. */
function withoutSlips(reported: ReadonlyMap<Objection, Problem>): Problem[] {
  const meant = new Set(
    [...reported.keys()].flatMap(({ kind, problem: { path, nearest } }) =>
      kind === "unknown" && nearest !== undefined ? pathKey([...path.slice(0, -1), nearest]) : [],
    ),
  );
  return [...reported.values()].filter(({ path }) => !meant.has(pathKey(path)));
}

/** The paths of the keys that an issue refuses for not being among a record's listed keys. */
function unknownKeysOf(issue: StandardIssue, path: Path): Path[] {
  if (kindOf(issue) === "unrecognized_keys")
    return ((issue as { keys?: string[] }).keys ?? []).map((key) => [...path, key]);
  const isAboutKey = (issue.path?.at(-1) as { origin?: string } | undefined)?.origin === "key";
  return isAboutKey && ["picklist", "enum"].includes(kindOf(issue) as string) ? [path] : [];
}

/** Libraries name an issue's kind in `code` or in `type`. */
function kindOf(issue: StandardIssue): unknown {
  const { code, type } = issue as { code?: unknown; type?: unknown };
  return code ?? type;
}

/** True for an issue that blames a whole union or map for what is wrong somewhere in it. */
function isVague(issue: StandardIssue): boolean {
  return ["invalid_union", "union", "unrecognized_keys"].includes(kindOf(issue) as string);
}

/** True for an issue from a check that the schema's author wrote. */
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
