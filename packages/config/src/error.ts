import { listIssues } from "@nice-data/core/internal";
import { NiceError, type ErrorCode, type Path } from "@nice-data/cst";
import { Messages } from "@nice-data/cst/internal";

/** Where a value comes from: a place in a file, with line and column from 1, or an environment variable. */
export type Origin =
  | { readonly file: string; readonly line: number; readonly column: number; readonly variable?: undefined }
  | {
      readonly variable: string;
      readonly file?: undefined;
      readonly line?: undefined;
      readonly column?: undefined;
    };

/** One thing that is wrong, with as much of its origin as there is. */
export interface ConfigIssue {
  readonly path: Path;
  /** The cause and the remedy, without the place. */
  readonly message: string;
  readonly file?: string | undefined;
  readonly line?: number | undefined;
  readonly column?: number | undefined;
  readonly variable?: string | undefined;
}

/** An issue with the way it is printed, which may have an excerpt of its file. */
export interface Report {
  readonly code: ErrorCode;
  readonly issue: ConfigIssue;
  readonly text: string;
}

/** What `loadConfig` throws when the settings cannot be used. Its `code` is that of its first issue. */
export class ConfigError extends NiceError {
  constructor(
    code: ErrorCode,
    message: string,
    /** All that is wrong. */
    readonly issues: readonly ConfigIssue[],
  ) {
    super(code, message);
  }
}

/** The report of a value that cannot be used. `lineText` is the line of its file, if that may be shown. */
export function reportOf(issue: ConfigIssue, lineText?: string): Report {
  const { message, path, file, variable, line, column } = issue;
  const text = Messages.describeAt(message, { fileName: file ?? variable, line, column, path, lineText });
  return { code: "invalid-value", issue, text };
}

/** One error for all the reports, of which there is at least one. */
export function configError(reports: readonly Report[]): ConfigError {
  return new ConfigError(
    reports[0]!.code,
    listIssues(reports, ({ text }) => text, `The settings have ${reports.length} mistakes.`),
    reports.map(({ issue }) => issue),
  );
}
