import {
  checkDepth,
  inlineMembersOf,
  isEmptyScalar,
  punctuate,
  type InlineValueNode,
} from "@nice-data/cst/internal";

/** An inline value with regular padding: `[ a, b ]`, `{ k: v }`. */
export function printInline(node: InlineValueNode, keepAlignment: boolean, depth = 0): string {
  if (node.type === "Scalar") return node.text;
  checkDepth(depth);
  const members = inlineMembersOf(node);
  const regular = punctuate(node.type === "InlineMap", members, " ");
  const punctuation =
    keepAlignment && members.length > 0
      ? regular.map((gap, at) => aligned(gap, node.punctuation[at]!))
      : regular;
  let text = punctuation[0]!;
  for (const [at, member] of members.entries()) {
    if (member.type === "InlineEntry") {
      const marker = isEmptyScalar(member.value) ? ":" : ": ";
      text += member.key + (keepAlignment ? aligned(marker, member.marker) : marker);
    }
    text +=
      printInline(member.type === "InlineEntry" ? member.value : member, keepAlignment, depth + 1) +
      punctuation[at + 1];
  }
  return text;
}

/** The regular punctuation, but with any padding wider than one space that was written on either side of its sign. */
export function aligned(regular: string, written: string): string {
  if (!written.includes("  ") || written.includes("\t")) return regular;
  const pick = (side: (gap: string) => string): string =>
    side(written).length > 1 ? side(written) : side(regular);
  // A map's last comma goes, so the padding that counts is the one next to the brace.
  if (/[\]}]$/.test(regular))
    return pick((gap) => gap.slice(gap.slice(0, -1).trimEnd().length, -1)) + regular.at(-1);
  return (
    pick((gap) => gap.slice(0, gap.length - gap.trimStart().length)) +
    regular.trim() +
    pick((gap) => gap.slice(gap.trimEnd().length))
  );
}
