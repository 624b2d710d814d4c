import type { CommentNode, CstNode, Diagnostic, DocumentNode, Path, Range } from "@nice-data/cst";
import { Positions, type Span } from "@nice-data/cst/internal";
import { readDirectives, type Directive } from "./directives/read.ts";

/**
 * True for a fault that is reported as `syntax`, not by `valid-whitespace`. That includes any byte-order
 * mark in the tree, since the file's first one is removed before parsing.
 */
export function hidesStructure({ code, repairable }: Diagnostic): boolean {
  return code === "byte-order-mark" || !(repairable || code === "trailing-whitespace");
}

/** What ends a line, as the parser sees it. */
export function lineEndingPattern(text: string): RegExp {
  return text.includes("\n") ? /\r?\n/g : /\r/g;
}

/**
 * A file that is being linted. Positions are looked up by node, so its tree must not share nodes; see
 * `Parsing.parseDistinct`.
 */
export class LintedFile {
  /** The node being visited. Most lookups are for it or its parent, and so avoid building the `spans` map. */
  current: Span | undefined = undefined;
  /** False if some line could not be read, so that the tree may lack what its author meant. */
  readonly isWhole: boolean;
  private spans: Map<CstNode, Span> | undefined;
  private starts: number[] | undefined;
  private foundDirectives: Directive[] | undefined;

  constructor(
    /** Without a byte-order mark. */
    readonly text: string,
    readonly ast: DocumentNode,
    readonly hasBOM: boolean,
  ) {
    this.isWhole = !ast.diagnostics.some(hidesStructure);
  }

  get lineStarts(): readonly number[] {
    return (this.starts ??= Positions.lineStartsOf(this.text));
  }

  /** The comments that turn rules on and off, in order. */
  get directives(): readonly Directive[] {
    return (this.foundDirectives ??= this.text.includes("eslint") ? readDirectives(this.comments()) : []);
  }

  comments(): (Span & { node: CommentNode })[] {
    const comments: Span[] = [];
    Positions.forEachSpan(this.ast, (span) => void (span.node.type === "Comment" && comments.push(span)));
    return comments as (Span & { node: CommentNode })[];
  }

  /** A node's span, or `undefined` if the node belongs to another tree. */
  findSpan(node: CstNode): Span | undefined {
    const { current } = this;
    if (node === this.ast) return Positions.rootSpanOf(node);
    if (current?.node === node) return current;
    if (current?.parent?.node === node) return current.parent;
    this.spans ??= new Map(Positions.spansOf(this.ast).all.map((span) => [span.node, span]));
    return this.spans.get(node);
  }

  spanOf(node: CstNode): Span {
    return this.findSpan(node)!;
  }

  /** Quicker than `getRange`, which has to measure the whole node. */
  startOf(node: CstNode): number {
    return this.spanOf(node).start;
  }

  getRange(node: CstNode): Range {
    const { start, end } = this.spanOf(node);
    return [start, end];
  }

  getText(node: CstNode): string {
    return this.text.slice(...this.getRange(node));
  }

  getParent(node: CstNode): CstNode | undefined {
    return this.spanOf(node).parent?.node;
  }

  getPath(node: CstNode): Path {
    return Positions.pathOf(this.spanOf(node));
  }

  positionAt(offset: number): { line: number; column: number } {
    return Positions.positionAt(this.lineStarts, offset);
  }
}
