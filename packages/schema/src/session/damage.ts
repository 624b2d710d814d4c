// Which values an unreadable line may have been meant for.
import type { Spot } from "@nice-data/core/internal";
import type { DocumentNode, ErrorLineNode } from "@nice-data/cst";
import { BlockLines, Positions, type LineNode, type Span } from "@nice-data/cst/internal";

const LINES = ["Entry", "Item", "Fragment", "ValueLine"];

/** What cannot be known about a document with syntax faults, or about a partial one. */
export class Damage {
  private readonly incomplete = new Set<Spot>();
  private readonly touched = new Set<Spot>();

  constructor(
    document: DocumentNode,
    private readonly root: Spot,
    /** Any map of a partial file may lack keys that another file has. */
    readonly isPartial: boolean,
  ) {
    if (document.diagnostics.every(({ repairable }) => repairable)) return;
    const damaged = new Set<Span>();
    let last: Span | undefined;
    let head: ErrorLineNode | undefined;
    Positions.forEachSpan(document, (span) => {
      const { node } = span;
      if (LINES.includes(node.type)) [last, head] = [span, undefined];
      // The lines below an unreadable one belong to it.
      if (node.type !== "ErrorLine" || (head && isBelow(node, head))) return;
      head = node;
      for (const owner of last ? ownersOf(node, last) : [Positions.rootSpanOf(document)]) damaged.add(owner);
    });
    for (const span of damaged) this.mark(span);
  }

  /**
   * True if an unreadable line may belong to this value, so that a collection may lack members, or a scalar
   * may really be a block.
   */
  isIncomplete(spot: Spot): boolean {
    return this.incomplete.has(spot) || (this.isPartial && spot.type === "object");
  }

  /** True if this value, or any value inside it, is incomplete. */
  isTouched(spot: Spot): boolean {
    return this.touched.has(spot) || (this.isPartial && spot.type === "object");
  }

  private mark(span: Span): void {
    let spot: Spot | undefined = this.root;
    for (const step of Positions.pathOf(span)) spot = spot?.members.get(step);
    if (spot) this.incomplete.add(spot);
    for (; spot && !this.touched.has(spot); spot = spot.parent) this.touched.add(spot);
  }
}

function isBelow(line: ErrorLineNode, head: ErrorLineNode): boolean {
  return line.indent.length > head.indent.length && line.indent.startsWith(head.indent);
}

/** The blocks that an unreadable line may be a member of, and the line whose value it may be. */
function ownersOf({ indent }: ErrorLineNode, last: Span): Span[] {
  const open: Span[] = [];
  for (let span: Span | undefined = last; span; span = span.parent)
    if (LINES.includes(span.node.type)) open.push(span);
  const line = last.node as LineNode;
  const canHaveBlock =
    (line.type === "Entry" || line.type === "Item") && !BlockLines.followsMarker(line.value);
  const sibling = open.find(({ node }) => (node as LineNode).indent === indent);
  // As in YAML, a list may have been put level with its key.
  if (sibling) return sibling === last && canHaveBlock ? [last.parent!, last] : [sibling.parent!];
  if (canHaveBlock && indent.length > line.indent.length) return [last];
  return [last, ...open.map(({ parent }) => parent!)];
}
