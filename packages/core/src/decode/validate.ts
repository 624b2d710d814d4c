import { NiceError, type Path } from "@nice-data/cst";
import { guardStack } from "@nice-data/cst/internal";
import { toProblem, type Problem } from "./error.ts";
import type { Misfit } from "./problems.ts";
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

/** The identity of a path, for looking it up. */
export function pathKey(path: Path): string {
  return path.map((step) => `${String(step)}\n`).join("");
}

/** The keys of a path's ancestors, from the root, and then its own. */
export function lineage(path: Path): string[] {
  const keys = [""];
  for (const step of path) keys.push(`${keys.at(-1)}${String(step)}\n`);
  return keys;
}

/**
 * Joins what reading and validation found, so that each problem is told once. Where both
 * know of one, reading says it, in the same words for every library.
 */
export function mergeProblems(misfits: readonly Misfit[], issues: readonly StandardIssue[]): Problem[] {
  const known = misfits.map((misfit) => ({ kind: misfit.kind, problem: toProblem(misfit) }));
  const reported = new Set(known.filter(({ kind }) => kind === "type").map(({ problem }) => problem));
  const mistyped = new Set([...reported].map(({ path }) => pathKey(path)));
  const within = new Map<string, Problem[]>();
  for (const { problem } of known) {
    for (const key of lineage(problem.path)) (within.get(key) ?? within.set(key, []).get(key)!).push(problem);
  }
  for (const issue of issues) {
    const path = pathOfIssue(issue);
    if (lineage(path).some((key) => mistyped.has(key))) continue;
    const candidates = within.get(pathKey(path)) ?? [];
    const ours = isVague(issue)
      ? candidates
      : isCustom(issue)
        ? []
        : candidates.filter((problem) => problem.path.length === path.length);
    for (const problem of ours.length > 0 ? ours : [{ path, expected: issue.message }]) reported.add(problem);
  }
  return [...reported];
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

function pathOfIssue({ path = [] }: StandardIssue): Path {
  // Not `path.map`: ArkType's paths are a subclass of Array with another constructor.
  return Array.from(path, (segment) => {
    const key = typeof segment === "object" ? segment.key : segment;
    return typeof key === "number" ? key : String(key);
  });
}
