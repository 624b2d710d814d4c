export { getCommentIn, setCommentIn } from "./edit/comments.ts";
export { deleteIn } from "./edit/delete.ts";
export { locate, pathAt, type Location } from "./edit/locate.ts";
export { getIn, hasIn } from "./edit/read.ts";
export { renameIn } from "./edit/rename.ts";
export { insertIn, setIn, type InsertOptions } from "./edit/set.ts";
export { sortIn, type Compare } from "./edit/sort.ts";
export { NiceError, type ErrorCode } from "./errors.ts";
export { parseCst, type ParseCstOptions } from "./parse/parse-cst.ts";
export type {
  BlockListNode,
  BlockMapNode,
  BlockStringNode,
  CommentNode,
  DocumentNode,
  EmptyLineNode,
  EntryNode,
  ErrorLineNode,
  FragmentNode,
  InlineEntryNode,
  InlineListNode,
  InlineMapNode,
  InlineStringNode,
  ItemNode,
  ScalarNode,
  ValueLineNode,
} from "./tree/nodes.ts";
export { printCst } from "./tree/print.ts";
export type { CstNode, Diagnostic, FaultCode, Path, Range, ValueNode } from "./tree/types.ts";
export { visit, type VisitContext, type Visitor } from "./tree/visit.ts";
export { scalar, string } from "./write/forms.ts";
export type { WriteOptions } from "./write/to-data.ts";
