import type { TextEdit } from "../../text-edit.ts";
import { isBlockCollection, isInlineCollection, sizeOf } from "../../tree/access.ts";
import { withBody } from "../../tree/build.ts";
import { DocumentNode } from "../../tree/nodes.ts";
import { printCst } from "../../tree/print.ts";
import type { Span } from "../../tree/spans.ts";
import type { BlockCollectionNode, CollectionNode, LineNode, TriviaNode } from "../../tree/types.ts";
import { Site } from "../../write/site.ts";
import { lacksFinalNewline, withFinalEnding } from "../path/final-newline.ts";
import { editMembers } from "../rearrange/edit-members.ts";
import { FileStyle } from "../layout/file-style.ts";

const styles = new WeakMap<DocumentNode, FileStyle>();

/** What `sortIn` would do to put a collection's members in `order`, in time that depends on that collection alone. */
export function reorderText(document: DocumentNode, span: Span, order: readonly number[]): TextEdit {
  const style = styles.get(document) ?? new FileStyle(document, {});
  styles.set(document, style);
  const collection = span.node as CollectionNode;
  const holder = span.parent!.node;
  const root = Site.root(style);
  const plan = { from: 0, to: sizeOf(collection), order };
  if (!isBlockCollection(collection)) {
    const site = holder.type === "InlineEntry" || isInlineCollection(holder) ? root.inBrackets("") : root;
    return {
      range: [span.start, span.end],
      text: printCst(editMembers({ value: collection, after: [] }, site, [], plan)!.value!),
    };
  }

  const part = new DocumentNode(false, collection, triviaAfter(span));
  const whole = lacksFinalNewline(part) ? withFinalEnding(part, style.eol) : part;
  const site = "indent" in holder ? root.inBlock("", holder.indent) : root;
  const { value, after } = editMembers({ value: whole.value, after: whole.trailing }, site, [], plan)!;
  const { leading, indent } = span.children[0]!.node as LineNode;
  const start =
    span.start - indent.length - leading.reduce((length, line) => length + printCst(line).length, 0);
  return {
    range: [start, start + printCst(part).length],
    text: printCst(withBody(part, value as BlockCollectionNode, after)),
  };
}

/** The comments and empty lines that follow a block. */
export function triviaAfter(span: Span): readonly TriviaNode[] {
  let at = span;
  for (; at.parent; at = at.parent) {
    const next = at.parent.children[at.index + 1];
    if (next) return (next.node as LineNode).leading;
  }
  return (at.node as DocumentNode).trailing;
}
