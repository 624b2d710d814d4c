// Questions about nodes, answered alike for the block and the inline form.
import type { BlockMapNode, EntryNode, InlineEntryNode, InlineMapNode } from "./nodes.ts";
import type {
  BlockCollectionNode,
  BlockNode,
  CollectionNode,
  ContentNode,
  CstNode,
  InlineCollectionNode,
  InlineMember,
  LineNode,
  MemberLineNode,
  Sigil,
  StringNode,
  TriviaNode,
  ValueNode,
} from "./types.ts";

/** True for content that has lines of its own. */
export function isBlock(node: ContentNode): node is BlockNode {
  const { type } = node;
  return type === "BlockMap" || type === "BlockList" || type === "BlockString" || type === "ValueLine";
}

/** True for a map in either form. */
export function isMap(node: CstNode): node is BlockMapNode | InlineMapNode {
  return node.type === "BlockMap" || node.type === "InlineMap";
}

/** True for an entry in either form. */
export function isEntry(node: CstNode): node is EntryNode | InlineEntryNode {
  return node.type === "Entry" || node.type === "InlineEntry";
}

/** True for a string in either form. */
export function isString(node: CstNode): node is StringNode {
  return node.type === "InlineString" || node.type === "BlockString";
}

/** True for a map or list in brackets. */
export function isInlineCollection(node: CstNode): node is InlineCollectionNode {
  return node.type === "InlineList" || node.type === "InlineMap";
}

/** True for a map or list with a line to each member. */
export function isBlockCollection(node: CstNode): node is BlockCollectionNode {
  return node.type === "BlockMap" || node.type === "BlockList";
}

/** True for any map or list. */
export function isCollection(node: CstNode): node is CollectionNode {
  return isBlockCollection(node) || isInlineCollection(node);
}

/** True for the value of `key:` with nothing after or below it. */
export function isEmptyScalar(node: CstNode): boolean {
  return node.type === "Scalar" && node.text === "";
}

/** The value itself, whether or not it has a line of its own. */
export function unwrap(content: ContentNode): ValueNode {
  return content.type === "ValueLine" ? content.value : content;
}

/** How many members a collection has. */
export function sizeOf(collection: CollectionNode): number {
  return isMap(collection) ? collection.entries.length : collection.items.length;
}

/** The value of a collection's member. */
export function valueAt(collection: CollectionNode, index: number): ValueNode {
  if (collection.type === "InlineList") return collection.items[index]!;
  return unwrap((isMap(collection) ? collection.entries : collection.items)[index]!.value);
}

/** The key or index of a collection's member. */
export function stepAt(collection: CollectionNode, index: number): string | number {
  return isMap(collection) ? collection.entries[index]!.key : index;
}

/** The entries or items of a block collection. */
export function membersOf(block: BlockCollectionNode): readonly MemberLineNode[] {
  return block.type === "BlockMap" ? block.entries : block.items;
}

/** The lines of one level. There is at least one. */
export function linesOf(block: BlockNode): readonly LineNode[] {
  if (block.type === "ValueLine") return [block];
  return block.type === "BlockString" ? block.fragments : membersOf(block);
}

/** The text of a line that is only a scalar. Empty for any other line. */
export function bareText(line: LineNode): string {
  return line.type === "ValueLine" && line.value.type === "Scalar" ? line.value.text : "";
}

/** The block below an entry or item, if it has one. */
export function blockBelow(line: LineNode): BlockNode | undefined {
  return (line.type === "Entry" || line.type === "Item") && isBlock(line.value) ? line.value : undefined;
}

/** The last line with data at or below `line`. */
export function lastLineOf(line: LineNode): LineNode {
  let last = line;
  for (let block = blockBelow(last); block; block = blockBelow(last)) last = linesOf(block).at(-1)!;
  return last;
}

/** What a sigil puts between its fragment and the one before. */
export function joinerOf(sigil: Sigil): string {
  return sigil === ">" ? "\n" : sigil === "+" ? " " : "";
}

/** The text that a string stands for. */
export function textOf(node: StringNode): string {
  if (node.type === "InlineString") return node.text;
  const { fragments } = node;
  let text = fragments[0]!.text;
  for (let index = 1; index < fragments.length; index++) {
    const fragment = fragments[index]!;
    text += joinerOf(fragment.sigil) + fragment.text;
  }
  return text;
}

/** True for the empty scalar, `[]` and `{}`. */
export function isEmptyValue(node: CstNode): boolean {
  return isEmptyScalar(node) || (isInlineCollection(node) && sizeOf(node) === 0);
}

/**
 * True for an entry or item with an empty value. Comments may be indented below such a line, since they are
 * often its commented-out members.
 */
export function hasRoomBelow(line: LineNode): boolean {
  return (line.type === "Entry" || line.type === "Item") && isEmptyValue(line.value);
}

/** True if something stands after the marker, on the same line. */
export function followsMarker(content: ContentNode): boolean {
  return !isBlock(content) && !isEmptyScalar(content);
}

/** The entries or items of an inline collection. */
export function inlineMembersOf(collection: InlineCollectionNode): readonly InlineMember[] {
  return collection.type === "InlineMap" ? collection.entries : collection.items;
}

/** True if whitespace after this line might have been meant as part of a string. */
export function endsInStringText(node: LineNode | TriviaNode): boolean {
  const last = node.type === "Entry" || node.type === "Item" ? node.value : node;
  return (last.type === "Fragment" || last.type === "InlineString") && (last.text !== "" || last.trailer);
}
