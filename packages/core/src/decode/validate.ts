import type { Path } from "@nice-data/cst";
import { guardStack, NiceError } from "@nice-data/cst/internal";
import { toProblem, type Problem } from "./error.ts";
import type { Library } from "./libraries/library.ts";
import { isError, pathKey, pathOfTrail, type Misfit } from "./problems.ts";
import type { StandardIssue, StandardResult, StandardSchema } from "./standard-schema.ts";

/** Runs a schema's own validation. */
export function validate(schema: StandardSchema, value: unknown): StandardResult<unknown> {
  const result = guardStack(() => schema["~standard"].validate(value));
  if (!(result instanceof Promise)) return result;
  result.catch(() => undefined);
  rethrowFromZod(schema, value);
  throw new NiceError(
    "invalid-schema",
    "The schema validates asynchronously, but `decode` is synchronous. Run such checks on its result.",
  );
}

/** Zod answers with a promise also when a transform throws. Run again by its own method, it throws that error. */
function rethrowFromZod(schema: StandardSchema, value: unknown): void {
  if (schema["~standard"].vendor !== "zod") return;
  try {
    guardStack(() => (schema as unknown as { safeParse(value: unknown): unknown }).safeParse(value));
  } catch (error) {
    if (!/synchronous parse/.test(String(error))) throw error;
  }
}

/** The keys of a path's ancestors, from the root, and then its own. */
function lineage(path: Path): string[] {
  const keys = [""];
  for (const step of path) keys.push(`${keys.at(-1)}${String(step)}\n`);
  return keys;
}

/** A misfit, with its problem. */
interface Known {
  readonly misfit: Misfit;
  readonly problem: Problem;
}

/**
 * Joins what reading and validation found, so that each problem is told once. Where both know of
 * one, reading says it, in the same words for every library, unless the schema's author has words for it.
 */
export function mergeProblems(
  misfits: readonly Misfit[],
  issues: readonly StandardIssue[],
  library?: Library,
): Problem[] {
  const known = misfits
    .filter(({ kind }) => kind !== "limit" && kind !== "rival")
    .map((misfit) => ({ misfit, problem: toProblem(misfit) }));
  const within = new Map<string, Known[]>();
  for (const one of known) {
    for (const key of lineage(one.problem.path)) (within.get(key) ?? within.set(key, []).get(key)!).push(one);
  }
  const reported = new Map(known.filter(({ misfit }) => isError(misfit)).map((one) => [one, one.problem]));
  const mistyped = new Set([...reported.values()].map(({ path }) => pathKey(path)));
  const theirs: Problem[] = [];
  const answered = new Set(
    misfits.flatMap(({ kind, trail }) => (kind === "rival" ? pathKey(pathOfTrail(trail)) : [])),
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
    for (const one of ours) {
      const isReworded = authored !== undefined && one.misfit.kind !== "collapse";
      reported.set(one, isReworded ? { ...one.problem, expected: authored, found: undefined } : one.problem);
    }
    if (ours.length === 0 && !mistyped.has(key)) theirs.push({ path, expected: authored ?? issue.message });
  }
  return [...withoutSlips(reported), ...theirs];
}

/** True if a misfit at or below an issue's path is the same problem. */
function tellsOf({ misfit, problem }: Known, issue: StandardIssue, path: Path): boolean {
  if (isVague(issue))
    return (
      kindOf(issue) !== "unrecognized_keys" ||
      (misfit.kind === "unknown" && problem.path.length === path.length + 1)
    );
  if (isCustom(issue) || problem.path.length !== path.length) return false;
  // Once a `preprocess` has given the right type, the issue is about something else.
  return !misfit.isExcused || ["invalid_type", "invalid_value"].includes(kindOf(issue) as string);
}

/** Correcting a mistyped key supplies the one that is missing. */
function withoutSlips(reported: ReadonlyMap<Known, Problem>): Problem[] {
  const meant = new Set(
    [...reported.keys()].flatMap(({ misfit, problem }) =>
      misfit.meant === undefined ? [] : pathKey([...problem.path.slice(0, -1), misfit.meant]),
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
