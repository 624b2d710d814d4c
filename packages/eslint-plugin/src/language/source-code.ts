import type { FileProblem, LanguageOptions, SourceLocation, SourceRange, TraversalStep } from "@eslint/core";
import { TextSourceCodeBase, VisitNodeStep, type Directive } from "@eslint/plugin-kit";
import type { CommentNode, CstNode, DocumentNode, Path, Range } from "@nice-data/cst";
import { isDirective, pathOf, positionAt, spansOf, type Span } from "@nice-data/cst/internal";
import { disableDirectives, inlineConfig, type InlineConfig } from "./directives.ts";
import type { ConfigComment } from "./prelude.ts";

/** What ends a line, as the parser sees it. */
function lineEndingPattern(text: string): RegExp {
  return text.includes("\n") ? /\r?\n/g : /\r/g;
}

/** The offset at which each line starts. */
export function lineStartsOf(text: string): number[] {
  return [0, ...Array.from(text.matchAll(lineEndingPattern(text)), (match) => match.index + match[0].length)];
}

/** What rules get as `context.sourceCode`. Its nodes are those of `@nice-data/cst`; their places are kept beside them. */
export class NiceSourceCode extends TextSourceCodeBase<{
  LangOptions: LanguageOptions;
  RootNode: DocumentNode;
  SyntaxElementWithLoc: CstNode | ConfigComment;
  ConfigNode: ConfigComment;
}> {
  /** The file starts with a byte-order mark, which is not in `text`. */
  readonly hasBOM: boolean;
  /** Every comment, in order. */
  readonly comments: CommentNode[] = [];
  readonly #spans = new Map<object, Span>();
  readonly #configComments: ConfigComment[];
  #lineStarts: number[] | undefined;

  /** @internal */
  constructor(text: string, ast: DocumentNode, hasBOM: boolean, prelude: readonly ConfigComment[]) {
    super({ text, ast, lineEndingPattern: lineEndingPattern(text) });
    this.hasBOM = hasBOM;
    this.#configComments = [...prelude];
    for (const span of spansOf(ast).all) {
      const { node, start, end } = span;
      this.#spans.set(node, span);
      if (node.type !== "Comment") continue;
      this.comments.push(node);
      if (isDirective(node.text) && node.text.includes("eslint"))
        this.#configComments.push({ value: node.text, range: [start, end] });
    }
  }

  /** @internal */
  spanOf(node: CstNode): Span {
    return this.#spans.get(node)!;
  }

  /** The keys and indexes that lead to the value which `node` is, holds or lies in. */
  getPath(node: CstNode): Path {
    return pathOf(this.spanOf(node));
  }

  override getParent(node: CstNode | ConfigComment): CstNode | undefined {
    return this.#spans.get(node)?.parent?.node;
  }

  override getRange(node: CstNode | ConfigComment): SourceRange {
    if ("range" in node) return [...node.range];
    const { start, end } = this.spanOf(node);
    return [start, end];
  }

  override getLoc(node: CstNode | ConfigComment): SourceLocation {
    return this.getLocOfRange(this.getRange(node));
  }

  /** The lines and columns of a range of offsets. */
  getLocOfRange([start, end]: Range): SourceLocation {
    this.#lineStarts ??= lineStartsOf(this.text);
    return { start: positionAt(this.#lineStarts, start), end: positionAt(this.#lineStarts, end) };
  }

  override *traverse(): Iterable<TraversalStep> {
    let open: Span | undefined;
    for (const span of spansOf(this.ast).all) {
      for (; open && open !== span.parent; open = open.parent) yield step(open, LEAVE);
      yield step((open = span), ENTER);
    }
    for (; open; open = open.parent) yield step(open, LEAVE);
  }

  /** For ESLint itself. */
  getInlineConfigNodes(): ConfigComment[] {
    return this.#configComments;
  }

  /** For ESLint itself. */
  getDisableDirectives(): { directives: Directive[]; problems: FileProblem[] } {
    return { directives: disableDirectives(this.#configComments), problems: [] };
  }

  /** For ESLint itself. */
  applyInlineConfig(): InlineConfig {
    return inlineConfig(this.#configComments, (comment) => this.getLoc(comment));
  }
}

const ENTER = 1;
const LEAVE = 2;

/** Older versions of ESLint 9 give listeners only the node, so our rules ask `getParent`. */
function step({ node, parent }: Span, phase: typeof ENTER | typeof LEAVE): VisitNodeStep {
  return new VisitNodeStep({ target: node, phase, args: [node, parent?.node] });
}
