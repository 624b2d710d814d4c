// For the sibling packages, which pin this one exactly. Nothing here is a promise.

// Errors and their wording
export {
  brief,
  codePointName,
  describeAt,
  faultError,
  lineAround,
  printPath,
  visible,
  type ErrorPlace,
} from "./errors.ts";

// Limits and options
export { checkCount, checkDepth, checkLength, checkOutputLength, guardStack, LIMITS } from "./limits.ts";
export { checkChoice, resolveLayout, type Layout, type LayoutOptions } from "./options.ts";

// The parser, and what a builder of its own needs
export type { Builder } from "./parse/builder.ts";
export { skipWhitespace, slice, trimmedEnd } from "./parse/characters.ts";
export { conflictsIn, isAboutConflict } from "./parse/conflicts.ts";
export { parseDistinct, parseRepairable, withLazyDiagnostics } from "./parse/parse-cst.ts";
export { Parser } from "./parse/parser.ts";
export { Pool } from "./parse/pool.ts";
export type { SourceLine } from "./parse/source-line.ts";
export { Stack } from "./parse/stack.ts";
export { TreeBuilder } from "./parse/tree-builder.ts";

// Reading a tree
export {
  blockBelow,
  followsMarker,
  hasRoomBelow,
  inlineMembersOf,
  isBlock,
  isCollection,
  isEmptyScalar,
  isEmptyValue,
  isEntry,
  isInlineCollection,
  isMap,
  isString,
  joinerOf,
  linesOf,
  sizeOf,
  stepAt,
  textOf,
  unwrap,
  valueAt,
} from "./tree/access.ts";
export { isNode } from "./tree/nodes.ts";
export type {
  BlockNode,
  CollectionNode,
  ContentNode,
  InlineCollectionNode,
  InlineMember,
  InlineValueNode,
  LineNode,
  MemberLineNode,
  Sigil,
  TriviaNode,
} from "./tree/types.ts";
export { forEachNode, spellFragment, walk } from "./tree/walk.ts";

// Positions and paths
export { spanAt, valueSpanOf } from "./edit/operations/locate.ts";
export { checkPath } from "./edit/path/lookup.ts";
export { isSelector, parseSteps, resolveStep, type Step } from "./edit/path/typed-path.ts";
export { isTrivia, pathOf, positionAt, spansOf, type Span } from "./tree/spans.ts";

// What a scalar or a comment says
export { isDirective, isPrettierIgnore } from "./spelling/directives.ts";
export { infer, isJsonNumber } from "./spelling/infer.ts";
export { readInteger, readNumber } from "./spelling/numbers.ts";
export { findSchemaLine, isSchemaLine, upToSchemaLine } from "./spelling/schema-line.ts";
export { apparentType, readDate, WORDS } from "./spelling/typed.ts";

// What misleads a reader: the linter reports it, and the writer avoids it
export {
  bidirectionalControls,
  invisibleAtEdges,
  invisibleInKey,
  REPLACEMENT_CHARACTER_MESSAGE,
} from "./spelling/invisible.ts";
export {
  beforeJsonComma,
  isMisleading,
  isYamlTag,
  keyWithoutCommaAt,
  meantNesting,
  missingCloser,
  swallowsEntries,
  trailingCommentAt,
  unquote,
  yamlAlias,
  yamlAnchor,
} from "./spelling/lookalikes.ts";

// Writing values
export {
  canBeBlockScalar,
  canBeInlineKey,
  isSignedKey,
  keyProblem,
  loneCharacter,
  needsTrailer,
  textProblem,
} from "./spelling/writable.ts";
export { portable, regularPunctuation } from "./write/brackets.ts";
export type { Data, Member, Note } from "./write/data.ts";
export { writeDocument } from "./write/document.ts";
export { spellIn } from "./write/spell.ts";
export { toData } from "./write/to-data.ts";

// Mending and editing text
export { FileStyle } from "./edit/layout/file-style.ts";
export { checkEditable } from "./edit/path/change-document.ts";
export { mendComment, mendInlinePadding, mendMarker, OpenLevels } from "./spelling/mend.ts";
export { TextBuilder } from "./text-builder.ts";
export { applyEdits, mergeEdits, type TextEdit } from "./text-edit.ts";

// Public as well. A program that only reads takes them from here, and starts without loading the edits.
export { getIn } from "./edit/operations/get-in.ts";
export { NiceError } from "./errors.ts";
export { parseCst } from "./parse/parse-cst.ts";
export { printCst } from "./tree/print.ts";
export { scalar } from "./write/forms.ts";
