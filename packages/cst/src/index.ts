export { getCommentIn, setCommentIn } from "./edit/operations/comment-in.ts";
export { deleteIn } from "./edit/operations/delete-in.ts";
export { locate, pathAt, type Location } from "./edit/operations/locate.ts";
export { getIn, hasIn } from "./edit/operations/get-in.ts";
export { moveIn, type MoveOptions } from "./edit/operations/move-in.ts";
export { renameIn } from "./edit/operations/rename-in.ts";
export { insertIn, setIn, type InsertOptions, type SetOptions } from "./edit/operations/set-in.ts";
export { sortIn, type Compare } from "./edit/operations/sort-in.ts";
export { pathFrom } from "./edit/operations/typed-path.ts";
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
