// A problem becomes an issue when it gets its place in the file and its message.
import type { DocumentNode, Path, Range, ValueNode } from "@nice-data/cst";
import {
  brief,
  isCollection,
  isEmptyScalar,
  isString,
  Parsing,
  Positions,
  printCst,
  visible,
} from "@nice-data/cst/internal";
import type { ReadOptions } from "../options.ts";
import { describeNode } from "./describe.ts";
import type { DecodeIssue } from "./error.ts";
import { Locator } from "./locator.ts";

/** One way in which a document does not fit, with no position yet. */
export interface Problem {
  readonly path: Path;
  readonly expected: string;
  /** If absent, `expected` is a whole sentence, and the document tells what was found. */
  readonly found?: string | undefined;
  /** Said in the place of "Expected …, found …". */
  readonly sentence?: string | undefined;
  readonly hint?: string | undefined;
  readonly nearest?: string | undefined;
  readonly isAboutKey?: boolean;
  /** What to say where values are hidden, if `expected` may give this one away. */
  readonly discreet?: Problem | undefined;
}

/** The message for a problem whose own wording might give a hidden value away. */
export const REFUSED = "The schema does not accept this value";

/** What is `found` in the place of a missing key, and `expected` in the place of an unknown one. */
export const NO_SUCH_KEY = "no such key";

/** For the key at the end of `path`, which should not be there. */
export function unknownKey(path: Path, found?: string): Problem {
  const sentence = `Unknown key \`${brief(String(path.at(-1)))}\`.`;
  return { path, expected: NO_SUCH_KEY, found, sentence, isAboutKey: true };
}

/** For the item at the end of `path`, which should not be there. */
export function unknownItem(path: Path, node: ValueNode): Problem {
  const sentence = "The list cannot have an item here.";
  return { path, expected: "no such item", found: describeNode(node), sentence, isAboutKey: false };
}

/** For the key at the end of `path`, which should be there. */
export function missingKey(path: Path, expected: string): Problem {
  const value = expected === "a value" ? "" : ` Its value must be ${expected}.`;
  return {
    path,
    expected,
    found: NO_SUCH_KEY,
    sentence: `The key \`${brief(String(path.at(-1)))}\` is missing.${value}`,
  };
}

/** Gives each problem its place and its message, and puts them in source order. */
export function placeProblems(
  problems: readonly Problem[],
  document: DocumentNode,
  options: ReadOptions & { readonly hideValues?: boolean | undefined },
): DecodeIssue[] {
  const locator = new Locator(document, options);
  let lineStarts: number[] | undefined;
  const issues = problems.map((given): DecodeIssue => {
    const { value, key, steps } = locator.find(given.path);
    const node = value.node as ValueNode;
    // A transform may have made a list or a map of a scalar.
    const isThere = steps === given.path.length || (steps >= 0 && !isCollection(node));
    const told = options.hideValues ? (given.discreet ?? given) : given;
    const seen = { ...told, found: told.found ?? (isThere ? describeNode(node) : NO_SUCH_KEY) };
    const isMissingKey = !isThere && told.found !== undefined;
    const problem = options.hideValues && !isMissingKey ? withoutValue(seen, node, steps) : seen;
    const { path, expected, found, hint, nearest } = problem;
    const range: Range = given.isAboutKey && key ? key : [value.start, value.end];
    const cause =
      problem.sentence ??
      (told.found === undefined
        ? `${visible(expected).replace(/\.$/, "")}; found ${found}.`
        : `Expected ${expected}, found ${found}.`);
    return {
      path,
      ...Positions.positionAt(
        (lineStarts ??= Positions.lineStartsOf(Parsing.textOfDistinct(document) ?? printCst(document))),
        range[0],
      ),
      range,
      expected,
      found,
      message: hint ? `${cause} ${hint}` : cause,
      ...(nearest === undefined ? {} : { nearest }),
    };
  });
  return issues.sort((a, b) => a.range[0] - b.range[0]);
}

/**
 * Removes what could reveal a hidden value: the value itself, hints such as "Did you mean", and steps of
 * the path that a transform made from it.
 */
function withoutValue<Told extends Problem>(problem: Told, node: ValueNode, steps: number): Told {
  const isMadeUp = steps < problem.path.length;
  if (!isMadeUp && (isCollection(node) || isEmptyScalar(node))) return problem;
  const hidden = isString(node) ? "a hidden string" : "a hidden value";
  const found = isMadeUp || problem.found === describeNode(node) ? hidden : problem.found;
  if (problem.isAboutKey && !isMadeUp) return { ...problem, found };
  return {
    ...problem,
    path: problem.path.slice(0, Math.max(steps, 0)),
    found,
    ...(problem.isAboutKey ? { expected: REFUSED, sentence: `${REFUSED}.` } : {}),
    hint: undefined,
    nearest: undefined,
  };
}
