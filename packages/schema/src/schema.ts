import type { DecodeIssue } from "@nice-data/core";
import { placeProblems, type SpellingOptions } from "@nice-data/core/internal";
import type { DocumentNode, Path } from "@nice-data/cst";
import { guardStack } from "@nice-data/cst/internal";
import { describePath } from "./describe/describe.ts";
import type { PathInfo } from "./describe/info.ts";
import { problemsIn } from "./explain/problems.ts";
import { openSession, type Session } from "./read/session.ts";
import type { Rule } from "./rules/rule.ts";

/** A JSON Schema, with all that it refers to. */
export interface Schema {
  /** The files that it was made from, its own first. */
  readonly files: readonly string[];
  /**
   * Every way in which a document does not fit, in source order. Of a tree with syntax faults, it
   * goes over the lines that could be read. Of a repeated key, the last counts.
   */
  check(cst: DocumentNode, options?: SpellingOptions): DecodeIssue[];
  /** What may stand at a path, which need not exist yet; `undefined` if nothing may. */
  describe(cst: DocumentNode, path: Path, options?: SpellingOptions): PathInfo | undefined;
}

/** The schema whose top is `rule`. */
export function schemaOf(rule: Rule, files: readonly string[]): Schema {
  // An editor asks about one tree many times.
  const sessions = new WeakMap<DocumentNode, { readonly spelling: string; readonly session: Session }>();
  const sessionFor = (cst: DocumentNode, options: SpellingOptions): Session => {
    const spelling = JSON.stringify(options);
    let known = sessions.get(cst);
    if (known?.spelling !== spelling)
      sessions.set(cst, (known = { spelling, session: openSession(cst, rule, options) }));
    return known.session;
  };
  return {
    files,
    check: (cst, options = {}) =>
      guardStack(() => {
        const problems = cst.value ? problemsIn(sessionFor(cst, options), rule) : [];
        return placeProblems(problems, cst, { duplicateKeys: "last" });
      }),
    describe: (cst, path, options = {}) =>
      guardStack(() => describePath(sessionFor(cst, options), rule, path)),
  };
}
