import type { DecodeIssue } from "@nice-data/core";
import type { FaultCode, Range } from "@nice-data/cst";
import type { TextEdit } from "@nice-data/cst/internal";

/** Something that is wrong with a file. */
export interface Finding {
  /** A rule's name; `syntax` for a fault that hides the structure; `directive` for a bad `# eslint` comment. */
  readonly rule: string;
  readonly message: string;
  /** Present if the rule is set to `warn`: the finding is to be shown, but is no failure. */
  readonly severity?: "warn";
  /** Offsets into the text, in UTF-16 units. */
  readonly range: Range;
  /** Where it starts, from 1. A byte-order mark takes no column. */
  readonly line: number;
  readonly column: number;
  /** If it is a syntax fault. */
  readonly fault?: FaultCode | undefined;
  /** A change that keeps the meaning and every comment. */
  readonly fix?: TextEdit | undefined;
  /** Changes that choose a meaning, for a person to pick from. */
  readonly suggestions: readonly { readonly message: string; readonly edit: TextEdit }[];
}

/** A finding whose ranges do not count a byte-order mark, and that has no line and column yet. */
export type UnplacedFinding = Omit<DetailedFinding, "line" | "column">;

/** A finding with what an editor needs to offer fixes of its own. */
export interface DetailedFinding extends Finding {
  /** What the schema said, for a finding of the rule `schema`. */
  readonly misfit?: DecodeIssue | undefined;
}
