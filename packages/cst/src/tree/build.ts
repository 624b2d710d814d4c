// Nodes made from other nodes.
import { followsMarker, linesOf } from "./access.ts";
import {
  BlockListNode,
  BlockMapNode,
  BlockStringNode,
  DocumentNode,
  EntryNode,
  FragmentNode,
  InlineListNode,
  InlineMapNode,
  ItemNode,
  ValueLineNode,
  type InlineEntryNode,
} from "./nodes.ts";
import type {
  BlockNode,
  ContentNode,
  InlineCollectionNode,
  InlineMember,
  InlineValueNode,
  LineNode,
  MemberLineNode,
  TriviaNode,
} from "./types.ts";

/** The block that `lines`, all of one kind and at least one, make up. */
export function blockOf(lines: readonly LineNode[]): BlockNode {
  const first = lines[0]!;
  if (first.type === "Entry") return new BlockMapNode(lines as EntryNode[]);
  if (first.type === "Item") return new BlockListNode(lines as ItemNode[]);
  return first.type === "Fragment" ? new BlockStringNode(lines as FragmentNode[]) : first;
}

/** A document like `document`, with other content. */
export function withBody(
  document: DocumentNode,
  value: BlockNode | null,
  trailing = document.trailing,
): DocumentNode {
  return new DocumentNode(document.bom, value, trailing);
}

/** The parts that every line with data has. */
export type Margins = Partial<Pick<LineNode, "leading" | "indent" | "end">>;

/** A line like `line`, with other margins. */
export function withMargins<Line extends LineNode>(line: Line, margins: Margins): Line;
export function withMargins(line: LineNode, margins: Margins): LineNode {
  const { leading = line.leading, indent = line.indent, end = line.end } = margins;
  switch (line.type) {
    case "Entry":
      return new EntryNode(leading, indent, line.key, line.marker, line.value, end);
    case "Item":
      return new ItemNode(leading, indent, line.marker, line.value, end);
    case "Fragment":
      return new FragmentNode(leading, indent, line.sigil, line.text, line.trailer, end);
    case "ValueLine":
      return new ValueLineNode(leading, indent, line.value, end);
  }
}

/** `line` with `leading` above it; `line` itself if that is what it has. */
export function withLeading<Line extends LineNode>(line: Line, leading: readonly TriviaNode[]): Line {
  const old = line.leading;
  if (old.length === leading.length && old.every((node, index) => node === leading[index])) return line;
  return withMargins(line, { leading });
}

/** `block` with more lines above its first. */
export function withLinesAbove(block: BlockNode, above: readonly TriviaNode[]): BlockNode {
  if (above.length === 0) return block;
  const lines = linesOf(block);
  return blockOf(lines.with(0, withLeading(lines[0]!, [...above, ...lines[0]!.leading])));
}

/** An entry or item like `member`, with another marker and value. */
export function withContent(
  member: MemberLineNode,
  marker: string,
  value: ContentNode,
  end = member.end,
): MemberLineNode {
  const { leading, indent } = member;
  return member.type === "Entry"
    ? new EntryNode(leading, indent, member.key, marker, value, end)
    : new ItemNode(leading, indent, marker, value, end);
}

/** An entry if `step` is a key, or else an item, with the usual marker. */
export function memberLine(
  leading: readonly TriviaNode[],
  indent: string,
  step: string | number,
  value: ContentNode,
  end: string,
): MemberLineNode {
  const isPadded = followsMarker(value);
  return typeof step === "string"
    ? new EntryNode(leading, indent, step, isPadded ? ": " : ":", value, end)
    : new ItemNode(leading, indent, isPadded ? "- " : "-", value, end);
}

/** An inline collection of the same kind as `model`. */
export function inlineLike(
  model: InlineCollectionNode,
  members: readonly InlineMember[],
  punctuation: readonly string[],
): InlineCollectionNode {
  return model.type === "InlineMap"
    ? new InlineMapNode(members as InlineEntryNode[], punctuation)
    : new InlineListNode(members as InlineValueNode[], punctuation);
}
