import type { DecodeIssue } from "@nice-data/core";
import {
  DOUBTFUL,
  placeProblems,
  READ_DOCUMENT,
  Reader,
  readIfValid,
  rootOf,
  Spot,
  TOP_RULE,
  type LoadedSchema,
  type Problem,
  type ReaderOptions,
  type Rule,
  type SchemaReading,
  type SpellingOptions,
} from "@nice-data/core/internal";
import type { DocumentNode, Path } from "@nice-data/cst";
import { guardStack } from "@nice-data/cst/internal";
import { deprecationsIn } from "./describe/deprecations.ts";
import { describePath } from "./describe/describe.ts";
import type { PathInfo } from "./describe/info.ts";
import { problemsIn } from "./explain/problems.ts";
import { withSlowMatches } from "./explain/slow-matches.ts";
import type { MatchWatch, SlowMatch } from "./session/match-watch.ts";
import { openSession, openSessionAtMistakes, type Session } from "./session/session.ts";

/** A JSON Schema, with all that it refers to. `decode` takes it too, and then checks everything. */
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
  /** The first 1,000 deprecated keys that a document uses. They are no reason for it not to fit. */
  deprecations(cst: DocumentNode, options?: SpellingOptions): DecodeIssue[];
  /** The same schema for a file that holds only some of the settings, and so may lack any key. */
  asPartial(): Schema;
}

/** What is kept about a tree, since an editor asks about it many times. */
interface DocumentCache {
  readonly options: string;
  readonly givenUp: SlowMatch[];
  session?: Session | undefined;
}

/** These options accept an empty document and duplicate keys, which are normal while someone is typing. */
const TOLERANT = { duplicateKeys: "last", empty: "scalar" } as const;

/** The schema whose top is `rule`. */
export function schemaOf(
  rule: Rule,
  files: readonly string[],
  watch: MatchWatch,
  isPartial = false,
): Schema & LoadedSchema {
  let partial: Schema | undefined;
  const kept = new WeakMap<DocumentNode, DocumentCache>();

  function run<Result>(
    cst: DocumentNode,
    options: ReaderOptions,
    job: (session: () => Session, givenUp: readonly SlowMatch[]) => Result,
  ): Result {
    const key = JSON.stringify(options);
    if (kept.get(cst)?.options !== key) kept.set(cst, { options: key, givenUp: [] });
    const known = kept.get(cst)!;
    return watch.run(known.givenUp, (isRestart) => {
      // A job that was stopped has left its session half done.
      if (isRestart) known.session = undefined;
      return guardStack(() =>
        job(() => (known.session ??= openSession(cst, rule, options, isPartial)), known.givenUp),
      );
    });
  }

  const problemsOf = (session: Session, givenUp: readonly SlowMatch[]): Problem[] =>
    withSlowMatches(problemsIn(session, rule), session.datum, rule, givenUp);

  const read = (cst: DocumentNode, options: ReaderOptions): SchemaReading =>
    run(cst, options, (open, givenUp) => {
      const value =
        givenUp.length > 0 ? DOUBTFUL : readIfValid(new Reader(options), rootOf(cst, options), rule);
      if (value !== DOUBTFUL) return { value, problems: [] };
      const { reader, datum } = open();
      return {
        value: reader.valueOf(datum, reader.book.demand([rule])),
        problems: problemsOf(open(), givenUp),
      };
    });

  const check = (cst: DocumentNode, options: ReaderOptions): Problem[] =>
    run(cst, options, (open, givenUp) => {
      if (givenUp.length > 0) return problemsOf(open(), givenUp);
      const session = openSessionAtMistakes(cst, rule, options, isPartial);
      return session ? problemsOf(session, givenUp) : [];
    });

  const deprecations = (cst: DocumentNode, options: ReaderOptions): Problem[] =>
    run(cst, options, (open) =>
      deprecationsIn(new Spot(rootOf(cst, options), options), rule, (path) =>
        describePath(open(), rule, path),
      ),
    );

  return {
    files,
    check: (cst, options) =>
      cst.value ? placeProblems(check(cst, { ...options, ...TOLERANT }), cst, TOLERANT) : [],
    describe: (cst, path, options) =>
      run(cst, { ...options, ...TOLERANT }, (open) => describePath(open(), rule, path)),
    deprecations: (cst, options) =>
      cst.value ? placeProblems(deprecations(cst, { ...options, ...TOLERANT }), cst, TOLERANT) : [],
    asPartial: () => (partial ??= schemaOf(rule, files, watch, true)),
    [TOP_RULE]: rule,
    [READ_DOCUMENT]: read,
  };
}
