// For the sibling packages, which pin this one exactly. Nothing here is a promise.
// What nearly all of them need has a name of its own, and the rest is in groups.
import { skipWhitespace, slice, trimmedEnd } from "./characters.ts";
import { spanAt, valueSpanOf } from "./edit/operations/locate.ts";
import { checkPath } from "./edit/path/lookup.ts";
import { isSelector, parseSteps, resolveStep } from "./edit/operations/typed-path.ts";
import {
  codePointName,
  describeAt,
  faultError,
  keepWording,
  lineAround,
  printPath,
  wordedFor,
} from "./errors.ts";
import { lineStartsOf, positionAt } from "./line-starts.ts";
import { conflictsIn, firstConflictIn, isAboutConflict } from "./parse/conflicts.ts";
import { textOfDistinct, parseDistinct, parseRepairable, withLazyDiagnostics } from "./parse/parse-cst.ts";
import { isDirective, isPrettierIgnore } from "./spelling/directives.ts";
import { infer, isJsonNumber } from "./spelling/infer.ts";
import { invisibleAtEdges, invisibleInKey, REPLACEMENT_CHARACTER_MESSAGE } from "./spelling/invisible.ts";
import {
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
import { mendComment, mendInlinePadding, mendMarker } from "./spelling/mend.ts";
import { readInteger, readNumber } from "./spelling/numbers.ts";
import { findSchemaLine, isSchemaLine, upToSchemaLine } from "./spelling/schema-line.ts";
import { apparentType, readDate, WORDS } from "./spelling/typed.ts";
import {
  canBeBlockScalar,
  canBeInlineKey,
  isSignedKey,
  keyProblem,
  loneCharacter,
  needsTrailer,
  textProblem,
} from "./spelling/writable.ts";
import { applyEdits, mergeEdits } from "./text-edit.ts";
import { blockBelow, followsMarker, hasRoomBelow, isBlock, joinerOf, linesOf } from "./tree/access.ts";
import { assembleDocument, assembleMap } from "./tree/assemble.ts";
import { forEachSpan, rootSpanOf } from "./tree/lazy-spans.ts";
import { isTrivia, pathOf, spansOf } from "./tree/spans.ts";
import { spellFragment } from "./tree/walk.ts";
import { inWords } from "./wording.ts";
import { portable, regularPunctuation } from "./write/brackets.ts";
import { writeDocument } from "./write/document.ts";
import { spellIn } from "./write/spell.ts";
import { toData } from "./write/to-data.ts";

// Public as well. A program that only reads takes them from here, and starts without loading the edits.
export { getIn } from "./edit/operations/get-in.ts";
export { NiceError } from "./errors.ts";
export { parseCst } from "./parse/parse-cst.ts";
export { printCst } from "./tree/print.ts";
export { scalar } from "./write/forms.ts";

// Refusing input, and quoting it safely
export { checkEditable } from "./edit/path/change-document.ts";
export { brief, visible, type ErrorPlace } from "./errors.ts";
export { checkCount, checkDepth, checkLength, guardStack, LIMITS, MAX_LENGTH } from "./limits.ts";
export { checkChoice, resolveLayout, type Layout, type LayoutOptions } from "./options.ts";

// Reading a tree's values
export {
  inlineMembersOf,
  isCollection,
  isEmptyScalar,
  isEmptyValue,
  isEntry,
  isInlineCollection,
  isMap,
  isString,
  sizeOf,
  stepAt,
  textOf,
  unwrap,
  valueAt,
} from "./tree/access.ts";
export { isNode } from "./tree/nodes.ts";
export { forEachNode, walk } from "./tree/walk.ts";

// Classes
export { FileStyle } from "./edit/layout/file-style.ts";
export { Parser } from "./parse/parser.ts";
export { Pool } from "./parse/pool.ts";
export { Stack } from "./parse/stack.ts";
export { TreeBuilder } from "./parse/tree-builder.ts";
export { OpenLevels } from "./spelling/mend.ts";
export { TextBuilder } from "./text-builder.ts";

// Types
export type { Step } from "./edit/operations/typed-path.ts";
export type { Builder } from "./parse/builder.ts";
export type { SourceLine } from "./parse/source-line.ts";
export type { TextEdit } from "./text-edit.ts";
export type { Span } from "./tree/spans.ts";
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
export type { Wording } from "./wording.ts";
export type { Data, Member, Note } from "./write/data.ts";

/** What a builder of its own needs, and the other ways to parse. */
export const Parsing = {
  conflictsIn,
  faultError,
  firstConflictIn,
  isAboutConflict,
  textOfDistinct,
  parseDistinct,
  parseRepairable,
  skipWhitespace,
  slice,
  trimmedEnd,
  withLazyDiagnostics,
} as const;

/** What a scalar spells, where a type is asked for or inferred. */
export const Scalars = {
  apparentType,
  infer,
  isJsonNumber,
  readDate,
  readInteger,
  readNumber,
  WORDS,
} as const;

/** The comments that are meant for tools. */
export const ToolComments = {
  findSchemaLine,
  isDirective,
  isPrettierIgnore,
  isSchemaLine,
  upToSchemaLine,
} as const;

/** What misleads a reader. The linter reports it, and the writer avoids it. */
export const Lookalikes = {
  beforeJsonComma,
  invisibleAtEdges,
  invisibleInKey,
  isMisleading,
  isYamlTag,
  keyWithoutCommaAt,
  meantNesting,
  missingCloser,
  REPLACEMENT_CHARACTER_MESSAGE,
  swallowsEntries,
  trailingCommentAt,
  unquote,
  yamlAlias,
  yamlAnchor,
} as const;

/** What can be written bare, inline or as a key. */
export const Writable = {
  canBeBlockScalar,
  canBeInlineKey,
  isSignedKey,
  keyProblem,
  loneCharacter,
  needsTrailer,
  textProblem,
} as const;

/** From values to text. */
export const Writing = {
  assembleDocument,
  assembleMap,
  portable,
  regularPunctuation,
  spellFragment,
  spellIn,
  toData,
  writeDocument,
} as const;

/** The repairs of faults, and changes to text. */
export const Mending = { applyEdits, mendComment, mendInlinePadding, mendMarker, mergeEdits } as const;

/** Questions about the lines of a block. */
export const BlockLines = {
  blockBelow,
  followsMarker,
  hasRoomBelow,
  isBlock,
  isTrivia,
  joinerOf,
  linesOf,
} as const;

/** Where nodes are in the text. */
export const Positions = {
  forEachSpan,
  lineStartsOf,
  pathOf,
  positionAt,
  rootSpanOf,
  spanAt,
  spansOf,
  valueSpanOf,
} as const;

/** Paths as programs give them, and as people type them. */
export const Paths = { checkPath, isSelector, parseSteps, resolveStep } as const;

/** Putting errors into words, a host's own included. */
export const Messages = {
  codePointName,
  describeAt,
  inWords,
  keepWording,
  lineAround,
  printPath,
  wordedFor,
} as const;
