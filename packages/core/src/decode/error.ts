import type { DocumentNode, Path, Range, ValueNode } from "@nice-data/cst";
import {
  describeAt,
  isCollection,
  lineAround,
  NiceError,
  positionAt,
  printCst,
  spansOf,
  visible,
} from "@nice-data/cst/internal";
import type { ReadOptions } from "../options.ts";
import { describeNode } from "./describe.ts";
import { Locator } from "./locator.ts";
import { pathOfTrail, type Misfit } from "./problems.ts";

/** One way in which a document does not fit its schema. */
export interface DecodeIssue {
  readonly path: Path;
  /** From 1. For a missing key, where its map starts. */
  readonly line: number;
  readonly column: number;
  readonly range: Range;
  /** In words; a validator's own message where only it knows. */
  readonly expected: string;
  readonly found: string;
  /** Both, as a sentence, with any hint. */
  readonly message: string;
}

/** The `invalid-value` error of `decode`. Its own place is that of its first issue. */
export class DecodeError extends NiceError {
  override readonly line: number;
  override readonly column: number;
  override readonly path: Path;

  constructor(
    message: string,
    /** Every problem, in source order. */
    readonly issues: readonly DecodeIssue[],
  ) {
    super("invalid-value", message);
    ({ line: this.line, column: this.column, path: this.path } = issues[0]!);
  }
}

/** A problem that has no position yet. */
export interface Problem {
  readonly path: Path;
  readonly expected: string;
  /** If absent, `expected` is a validator's whole message, and the document tells what was found. */
  readonly found?: string | undefined;
  readonly hint?: string | undefined;
  readonly isAboutKey?: boolean;
}

/** A misfit, as a problem. */
export function toProblem({ trail, kind, expected, found, hint }: Misfit): Problem {
  return {
    path: pathOfTrail(trail),
    expected,
    found,
    hint,
    isAboutKey: kind === "unknown" || kind === "collapse",
  };
}

/** Gives each problem its place, and puts them in source order. */
export function placeProblems(
  problems: readonly Problem[],
  document: DocumentNode,
  options: ReadOptions,
): DecodeIssue[] {
  const locator = new Locator(document, options);
  const issues = problems.map(({ path, expected, found, hint, isAboutKey }): DecodeIssue => {
    const { value, key, exists } = locator.find(path);
    const range: Range = isAboutKey && key ? key : [value.start, value.end];
    // A transform may have made a list or a map of a scalar.
    const isThere = exists || (document.value !== null && !isCollection(value.node));
    const seen = found ?? (isThere ? describeNode(value.node as ValueNode) : "no such key");
    const cause =
      found === undefined
        ? `${visible(expected).replace(/\.$/, "")}; found ${seen}.`
        : `Expected ${expected}, found ${seen}.`;
    return {
      path,
      ...positionAt(spansOf(document).lineStarts, range[0]),
      range,
      expected,
      found: seen,
      message: hint ? `${cause} ${hint}` : cause,
    };
  });
  return issues.sort((a, b) => a.range[0] - b.range[0]);
}

const MAX_SHOWN = 100;

/** One error for all the problems, of which there is at least one. */
export function decodeError(
  problems: readonly Problem[],
  document: DocumentNode,
  options: ReadOptions,
): DecodeError {
  const issues = placeProblems(problems, document, options);
  const text = printCst(document);
  const reports = issues.slice(0, MAX_SHOWN).map(({ path, line, column, range, message }) =>
    describeAt(message, {
      fileName: options.fileName,
      line,
      column,
      path,
      lineText: lineAround(text, range[0], column),
    }),
  );
  if (issues.length > MAX_SHOWN)
    reports.push(`…and ${issues.length - MAX_SHOWN} more, in the error's \`issues\`.`);
  if (issues.length > 1) reports.unshift(`${issues.length} values do not fit the schema.`);
  return new DecodeError(reports.join("\n"), issues);
}
