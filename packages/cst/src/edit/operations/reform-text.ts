// Turns a collection from brackets into a block, or back, as an edit of the text.
import { canBeBlockScalar } from "../../spelling/writable.ts";
import type { TextEdit } from "../../text-edit.ts";
import {
  isBlockCollection,
  isInlineCollection,
  membersOf,
  sizeOf,
  stepAt,
  valueAt,
} from "../../tree/access.ts";
import { NO_TRIVIA, type DocumentNode } from "../../tree/nodes.ts";
import { printCst } from "../../tree/print.ts";
import type { Span } from "../../tree/spans.ts";
import type { BlockCollectionNode, InlineCollectionNode, LineNode, ValueNode } from "../../tree/types.ts";
import type { Data } from "../../write/data.ts";
import { writeInline } from "../../write/inline.ts";
import { Site } from "../../write/site.ts";
import { endOfClosing, hasComment } from "../comments/ownership.ts";
import { FileStyle } from "../layout/file-style.ts";
import { asBlock } from "../rearrange/open-brackets.ts";
import { triviaAfter } from "./reorder-text.ts";

/** The edit that gives a collection its other form, if that can hold the same value and comments. */
export function reformText(document: DocumentNode, span: Span): TextEdit | undefined {
  const { node } = span;
  const holder = span.parent!;
  const root = Site.root(new FileStyle(document, {}));
  if (holder.node.type === "Document")
    return isBlockCollection(node) ? toBrackets(node, span, root) : undefined;
  if (!("indent" in holder.node)) return undefined;
  const site = root.inBlock("", holder.node.indent);
  if (isBlockCollection(node)) return toBrackets(node, span, site);
  return isInlineCollection(node) ? toBlock(node, span, site) : undefined;
}

/** Where the `:` or `-` of an entry or item ends. */
function markerEnd({ node, start }: Span): number {
  return (
    start + ("key" in node ? node.key.length : 0) + ("marker" in node ? node.marker.trimEnd().length : 0)
  );
}

function toBlock(collection: InlineCollectionNode, span: Span, site: Site): TextEdit | undefined {
  if (sizeOf(collection) === 0) return undefined;
  const line = span.parent!.node as LineNode;
  const { value: block } = asBlock(
    { value: line.type === "ValueLine" ? line : collection, after: NO_TRIVIA },
    site,
  );
  const members = membersOf(block);
  if (members.some(({ value }) => value.type === "Scalar" && !canBeBlockScalar(value.text))) return undefined;
  const { eol } = site.style;
  const above = members[0]!.leading.map(printCst).join("");
  const text = printCst(block).slice(above.length, -eol.length);
  // Whitespace after the closing bracket goes too.
  const end = span.end + line.end.replace(/[\r\n]/g, "").length;
  if (line.type !== "ValueLine") return { range: [markerEnd(span.parent!), end], text: eol + text };
  // At the very start, U+FEFF would read as a byte-order mark.
  return text.startsWith("\ufeff") ? undefined : { range: [span.start - line.indent.length, end], text };
}

function toBrackets(block: BlockCollectionNode, span: Span, site: Site): TextEdit | undefined {
  const hasHeader = site.isRoot;
  const data = inlineData(block, hasHeader);
  const inline = data && endOfClosing(triviaAfter(span), site.indent) === 0 && writeInline(data, site, " ");
  if (!inline) return undefined;
  const text = printCst(inline);
  return site.isRoot
    ? { range: [span.start, span.end], text }
    : { range: [markerEnd(span.parent!), span.end], text: ` ${text}` };
}

/** Nothing if it holds a comment, other than one above the file's first line. */
function inlineData(node: ValueNode, hasHeader: boolean): Data | undefined {
  if (!isBlockCollection(node)) return { kind: "node", node, above: NO_TRIVIA, below: NO_TRIVIA };
  const members = [];
  for (const [index, { leading, value: content }] of membersOf(node).entries()) {
    const isCommented = hasComment(leading) && !(hasHeader && index === 0);
    if (isCommented || (content.type === "ValueLine" && hasComment(content.leading))) return undefined;
    const value = inlineData(valueAt(node, index), false);
    if (!value) return undefined;
    members.push({ step: stepAt(node, index), value });
  }
  return { kind: node.type === "BlockMap" ? "map" : "list", members };
}
