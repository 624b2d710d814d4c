// An edit works on a document whose last line has its newline, and takes
// that newline away again if the same line is still the last.
import { checkDepth } from "../../limits.ts";
import { lineEnding } from "../../spelling/mend.ts";
import { blockBelow, lastLineOf, linesOf } from "../../tree/access.ts";
import { blockOf, withBody, withContent, withMargins } from "../../tree/build.ts";
import { CommentNode, EmptyLineNode, type DocumentNode } from "../../tree/nodes.ts";
import type { BlockNode, LineNode, MemberLineNode, TriviaNode } from "../../tree/types.ts";

function lastLine({ value, trailing }: DocumentNode): LineNode | TriviaNode | undefined {
  return trailing.at(-1) ?? (value ? lastLineOf(linesOf(value).at(-1)!) : undefined);
}

/** True if the document stops in mid-line. */
export function lacksFinalNewline(document: DocumentNode): boolean {
  const last = lastLine(document);
  return last !== undefined && lineEnding(last.end) === "";
}

/** The document with `eol`, which may be empty, as the ending of its last line. */
export function withFinalEnding(document: DocumentNode, eol: string): DocumentNode {
  const { value, trailing } = document;
  const last = lastLine(document)!;
  const end = last.end.slice(0, last.end.length - lineEnding(last.end).length) + eol;
  if ("leading" in last) return withBody(document, withLastEnd(value!, end, 0));
  const line =
    last.type === "Comment" ? new CommentNode(last.indent, last.text, end) : new EmptyLineNode(end);
  return withBody(document, value, trailing.with(-1, line));
}

function withLastEnd(block: BlockNode, end: string, depth: number): BlockNode {
  checkDepth(depth);
  const lines = linesOf(block);
  const last = lines.at(-1)!;
  const below = blockBelow(last);
  const member = last as MemberLineNode;
  return blockOf(
    lines.with(
      -1,
      below
        ? withContent(member, member.marker, withLastEnd(below, end, depth + 1))
        : withMargins(last, { end }),
    ),
  );
}

/** True if `after` ends with the line that `before` ends with, though perhaps with a new value or key. */
export function endWithSameLine(before: DocumentNode, after: DocumentNode): boolean {
  const [old, current] = [lastLine(before), lastLine(after)];
  if (!old || !current) return false;
  if (old === current || ("value" in old && "value" in current && old.value === current.value)) return true;
  return "leading" in old && "leading" in current && placeOfLastLine(before) === placeOfLastLine(after);
}

function placeOfLastLine(document: DocumentNode): string {
  let place = "";
  for (let block = document.value ?? undefined; block;) {
    const lines = linesOf(block);
    const last = lines.at(-1)!;
    place += last.type === "Entry" ? `${last.key}:` : `${lines.length}\n`;
    block = blockBelow(last);
  }
  return place;
}
