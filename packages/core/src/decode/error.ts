import type { DocumentNode, Path, Range } from "@nice-data/cst";
import { Messages, NiceError, printCst } from "@nice-data/cst/internal";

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
  /**
   * What "Did you mean" names: the key or member to write in the place of an unknown one. For a
   * missing key, it is the key in the file that looks like a slip for it.
   */
  readonly nearest?: string;
}

/** The `invalid-value` error of `decode`. Its own place is that of its first issue. */
export class DecodeError extends NiceError {
  override readonly line: number;
  override readonly column: number;
  override readonly path: Path;

  static override [Symbol.hasInstance](value: unknown): boolean {
    if (this !== DecodeError) return super[Symbol.hasInstance](value);
    return value instanceof NiceError && value.code === "invalid-value" && "issues" in value;
  }

  constructor(
    message: string,
    /** Every problem, in source order. */
    readonly issues: readonly DecodeIssue[],
  ) {
    super("invalid-value", message);
    ({ line: this.line, column: this.column, path: this.path } = issues[0]!);
  }
}

const MAX_SHOWN = 100;

/** The message of an error with `issues`. It describes the first of them, below `heading` if there are several. */
export function listIssues<Issue>(
  issues: readonly Issue[],
  describe: (issue: Issue) => string,
  heading: string,
): string {
  const lines = issues.slice(0, MAX_SHOWN).map(describe);
  if (issues.length > MAX_SHOWN)
    lines.push(`…and ${issues.length - MAX_SHOWN} more, in the error's \`issues\`.`);
  return (issues.length > 1 ? [heading, ...lines] : lines).join("\n");
}

/** One error for all the issues, of which there is at least one. */
export function decodeError(
  issues: readonly DecodeIssue[],
  document: DocumentNode,
  {
    fileName,
    hideValues,
  }: { readonly fileName?: string | undefined; readonly hideValues?: boolean | undefined },
): DecodeError {
  const text = printCst(document);
  const describe = ({ path, line, column, range, message }: DecodeIssue): string =>
    Messages.describeAt(message, {
      fileName,
      line,
      column,
      path,
      lineText: hideValues ? undefined : Messages.lineAround(text, range[0], column),
    });
  return new DecodeError(
    listIssues(issues, describe, `${issues.length} values do not fit the schema.`),
    issues,
  );
}
