import {
  checkDepth,
  inlineMembersOf,
  isEmptyScalar,
  Mending,
  TextBuilder,
  Writing,
  type InlineCollectionNode,
  type InlineMember,
  type InlineValueNode,
} from "@nice-data/cst/internal";

/** Regular padding is `[ a, b ]` and `{ k: v }`; aligned padding keeps what is wider. */
export type Padding = "regular" | "aligned" | "as written";

/** The text of an inline value. */
export function printInline(node: InlineValueNode, padding: Padding, depth = 0): string {
  if (node.type === "Scalar") return node.text;
  const text = new TextBuilder();
  addCollection(text, node, padding, depth);
  return text.toString();
}

function addCollection(text: TextBuilder, node: InlineCollectionNode, padding: Padding, depth: number): void {
  checkDepth(depth);
  const members = inlineMembersOf(node);
  for (let at = 0; at <= members.length; at++) {
    const regular = Writing.regularPunctuation(node.type === "InlineMap", members, at, " ");
    const isEmpty = members.length === 0 && padding === "aligned";
    text.add(isEmpty ? regular : pad(regular, node.punctuation[at]!, padding));
    const member = members[at];
    if (!member) break;
    if (member.type === "InlineEntry")
      text.add(member.key + pad(isEmptyScalar(member.value) ? ":" : ": ", member.marker, padding));
    const value = valueOf(member);
    if (value.type === "Scalar") text.add(value.text);
    else addCollection(text, value, padding, depth + 1);
  }
}

function pad(regular: string, written: string, padding: Padding): string {
  if (padding === "regular") return regular;
  return padding === "aligned" ? aligned(regular, written) : Mending.mendInlinePadding(written);
}

function valueOf(member: InlineMember): InlineValueNode {
  return member.type === "InlineEntry" ? member.value : member;
}

/** How many members there are at all depths; or some number over `limit`, so that a huge line is judged at a glance. */
export function countMembers(node: InlineValueNode, limit: number): number {
  const open = [node];
  let count = 0;
  for (let next = open.pop(); next && count <= limit; next = open.pop()) {
    const members = next.type === "Scalar" ? [] : inlineMembersOf(next);
    count += members.length;
    if (count <= limit) for (const member of members) open.push(valueOf(member));
  }
  return count;
}

/** The regular punctuation, but with any padding wider than one space that was written on either side of its sign. */
export function aligned(regular: string, written: string): string {
  if (!written.includes("  ") || written.includes("\t")) return regular;
  const pick = (side: (gap: string) => string): string =>
    side(written).length > 1 ? side(written) : side(regular);
  // The formatter drops a map's trailing comma, so only the padding next to the closing bracket counts.
  if (/[\]}]$/.test(regular))
    return pick((gap) => gap.slice(gap.slice(0, -1).trimEnd().length, -1)) + regular.at(-1);
  return (
    pick((gap) => gap.slice(0, gap.length - gap.trimStart().length)) +
    regular.trim() +
    pick((gap) => gap.slice(gap.trimEnd().length))
  );
}
