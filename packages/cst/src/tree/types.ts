import type * as nodes from "./nodes.ts";

/** Keys and indexes from the root. A number on a map is that key. */
export type Path = readonly (string | number)[];

/** Offsets into the text, in UTF-16 units. The end is excluded. */
export type Range = readonly [start: number, end: number];

/** A kind of syntax fault. */
export type FaultCode =
  | "byte-order-mark"
  | "carriage-return"
  | "control-character"
  | "illegal-tab"
  | "inconsistent-indentation"
  | "invalid-encoding"
  | "invalid-inline"
  | "missing-final-newline"
  | "missing-space-after-colon"
  | "missing-space-after-hash"
  | "missing-space-after-sigil"
  | "mixed-indentation"
  | "own-line-scalar"
  | "space-before-colon"
  | "trailing-whitespace"
  | "unexpected-indent"
  | "unexpected-line";

/** A syntax fault. */
export interface Diagnostic {
  readonly code: FaultCode;
  /** What is wrong, and what to write instead. */
  readonly message: string;
  /** From 1. */
  readonly line: number;
  /** From 1, in UTF-16 units. */
  readonly column: number;
  readonly range: Range;
  /** The fault has only one sensible reading, and the tree has that structure. */
  readonly repairable: boolean;
}

/** What joins a fragment to the one before: `|` nothing, `+` a space, `>` a line feed. */
export type Sigil = "|" | "+" | ">";

/** A line that holds no data. */
export type TriviaNode = nodes.CommentNode | nodes.EmptyLineNode | nodes.ErrorLineNode;

/** A line that holds data. */
export type LineNode = MemberLineNode | nodes.FragmentNode | nodes.ValueLineNode;

/** A line of a block collection. */
export type MemberLineNode = nodes.EntryNode | nodes.ItemNode;

/** A map or a list in brackets. */
export type InlineCollectionNode = nodes.InlineMapNode | nodes.InlineListNode;

/** What an inline collection can hold. */
export type InlineValueNode = nodes.ScalarNode | InlineCollectionNode;

/** A map or a list, one member to a line. */
export type BlockCollectionNode = nodes.BlockMapNode | nodes.BlockListNode;

/** A map or a list. */
export type CollectionNode = BlockCollectionNode | InlineCollectionNode;

/** A string, in either form. */
export type StringNode = nodes.InlineStringNode | nodes.BlockStringNode;

/** A scalar, a string, a list or a map. */
export type ValueNode = nodes.ScalarNode | StringNode | CollectionNode;

/** The lines of one level. */
export type BlockNode = BlockCollectionNode | nodes.BlockStringNode | nodes.ValueLineNode;

/** What follows the marker of an entry or item: on its line, or below. */
export type ContentNode = ValueNode | nodes.ValueLineNode;

/** Any node of the tree. */
export type CstNode = nodes.DocumentNode | LineNode | TriviaNode | ValueNode | nodes.InlineEntryNode;

/** What stands between an inline collection's commas. */
export type InlineMember = InlineValueNode | nodes.InlineEntryNode;
