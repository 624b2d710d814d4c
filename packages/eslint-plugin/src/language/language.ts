import type { File, FileError, Language, LanguageOptions, OkParseResult, ParseResult } from "@eslint/core";
import { NiceError, type CstNode, type DocumentNode } from "@nice-data/cst";
import { Lookalikes, Parsing, Positions } from "@nice-data/cst/internal";
import { checkNesting, hidesStructure } from "@nice-data/lint/internal";
import { maskPrelude, type ConfigComment } from "./prelude.ts";
import { NiceSourceCode } from "./source-code.ts";

const VISITOR_KEYS: Record<CstNode["type"], string[]> = {
  Document: ["value"],
  BlockMap: ["entries"],
  BlockList: ["items"],
  BlockString: ["fragments"],
  Entry: ["value"],
  Item: ["value"],
  Fragment: [],
  ValueLine: ["value"],
  Scalar: [],
  InlineString: [],
  InlineList: ["items"],
  InlineMap: ["entries"],
  InlineEntry: ["value"],
  Comment: [],
  EmptyLine: [],
  ErrorLine: [],
};

/** The `nice/nice` language. */
export const language: Language<{
  LangOptions: LanguageOptions;
  Code: NiceSourceCode;
  RootNode: DocumentNode;
  Node: CstNode;
}> = {
  fileType: "text",
  lineStart: 1,
  columnStart: 1,
  nodeTypeKey: "type",
  visitorKeys: VISITOR_KEYS,
  // Nice has no language options, but any are accepted, because a config without `files` passes
  // JavaScript's options here too.
  validateLanguageOptions: () => undefined,
  parse,
  createSourceCode: (file, { ast, prelude }: OkParseResult<DocumentNode>) =>
    new NiceSourceCode(file.body as string, ast, file.bom, prelude as ConfigComment[]),
};

function parse(file: File): ParseResult<DocumentNode> {
  const text = file.body as string;
  const isCodeBlock = file.path !== file.physicalPath;
  const { masked, comments } = isCodeBlock ? maskPrelude(text) : { masked: text, comments: [] };
  try {
    const ast = Parsing.parseDistinct(masked);
    const errors = parseErrors(ast, text);
    if (errors.length > 0) return { ok: false, errors };
    checkNesting(ast);
    return { ok: true, ast, prelude: comments };
  } catch (error) {
    if (!(error instanceof NiceError)) throw error;
    return { ok: false, errors: [{ message: error.reason, line: 1, column: 1 }] };
  }
}

function parseErrors({ diagnostics }: DocumentNode, text: string): FileError[] {
  const replacement = text.indexOf("\ufffd");
  const conflicts = Parsing.conflictsIn(text, diagnostics);
  const faults = conflicts.length > 0 ? conflicts : diagnostics.filter(hidesStructure);
  const errors =
    replacement >= 0
      ? [{ message: Lookalikes.REPLACEMENT_CHARACTER_MESSAGE, offset: replacement }]
      : faults.map(({ message, range }) => ({ message, offset: range[0] }));
  const lineStarts = errors.length > 0 ? Positions.lineStartsOf(text) : [];
  return errors.map(({ message, offset }) => ({ message, ...Positions.positionAt(lineStarts, offset) }));
}
