// What is being decoded: text, bytes or a tree.
import type { DocumentNode } from "@nice-data/cst";
import { NiceError } from "@nice-data/cst/internal";
import { DOUBTFUL, readIfValid } from "../engine/read/direct.ts";
import { EarlyReader } from "../engine/read/early.ts";
import type { Reader } from "../engine/read/reader.ts";
import type { Rule } from "../engine/rules/rule.ts";
import type { ReadOptions } from "../options.ts";
import type { Source } from "../read/bytes.ts";
import { withSource, withTree } from "../read/document.ts";
import { rootOf } from "../values/root.ts";

/** Both methods throw at a syntax fault. */
export interface Input {
  /** The value if it plainly fits the rule, or else `DOUBTFUL`. */
  readIfValid(reader: Reader, rule: Rule): unknown;
  /** Hands the whole tree to `use`. */
  withDocument<Result>(use: (document: DocumentNode) => Result): Result;
}

/** For a tree that is already there. */
export function treeInput(document: DocumentNode, options: ReadOptions): Input {
  return {
    readIfValid: (reader, rule) =>
      withTree(document, options, () => readIfValid(reader, rootOf(document, options), rule)),
    withDocument: (use) => withTree(document, options, use),
  };
}

/** For text or bytes. A valid file never needs its whole tree. */
export function sourceInput(source: Source, options: ReadOptions): Input {
  let kept: DocumentNode | undefined;
  return {
    readIfValid(reader, rule) {
      const early = new EarlyReader(reader, rule);
      try {
        return withSource(source, options, (document) => early.valueOfRoot(rootOf(document, options)), early);
      } catch (error) {
        // These may be about a block that a repeated key replaces. Reading the tree throws them if they count.
        if (error instanceof NiceError && ["invalid-schema", "too-deep"].includes(error.code))
          return DOUBTFUL;
        throw error;
      }
    },
    withDocument: (use) =>
      kept ? use(kept) : withSource(source, options, (document) => use((kept = document))),
  };
}
