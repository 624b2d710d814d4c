import type { FileProblem, LanguageOptions, SourceLocation, SourceRange, TraversalStep } from "@eslint/core";
import { TextSourceCodeBase, VisitNodeStep, type Directive } from "@eslint/plugin-kit";
import type { CommentNode, CstNode, DocumentNode, Path, Range } from "@nice-data/cst";
import { Positions, ToolComments, type Span } from "@nice-data/cst/internal";
import { lineEndingPattern, LintedFile } from "@nice-data/lint/internal";
import { disableDirectives, inlineConfig, type InlineConfig } from "./directives.ts";
import type { ConfigComment } from "./prelude.ts";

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
  /** @internal */
  readonly source: LintedFile;
  readonly #configComments: ConfigComment[];

  /** @internal */
  constructor(text: string, ast: DocumentNode, hasBOM: boolean, prelude: readonly ConfigComment[]) {
    super({ text, ast, lineEndingPattern: lineEndingPattern(text) });
    this.hasBOM = hasBOM;
    this.source = new LintedFile(text, ast, hasBOM);
    this.#configComments = [...prelude];
    for (const { node, start, end } of this.source.comments()) {
      this.comments.push(node);
      if (node.text.includes("eslint") && ToolComments.isDirective(node.text))
        this.#configComments.push({ value: node.text, range: [start, end] });
    }
  }

  /** The keys and indexes that lead to the value which `node` is, holds or lies in. */
  getPath(node: CstNode): Path {
    return this.source.getPath(node);
  }

  override getParent(node: CstNode | ConfigComment): CstNode | undefined {
    return "range" in node ? undefined : this.source.findSpan(node)?.parent?.node;
  }

  override getRange(node: CstNode | ConfigComment): SourceRange {
    return [...("range" in node ? node.range : this.source.getRange(node))];
  }

  override getLoc(node: CstNode | ConfigComment): SourceLocation {
    return this.getLocOfRange(this.getRange(node));
  }

  /** The lines and columns of a range of offsets. */
  getLocOfRange([start, end]: Range): SourceLocation {
    return { start: this.source.positionAt(start), end: this.source.positionAt(end) };
  }

  override *traverse(): Iterable<TraversalStep> {
    let open: Span | undefined;
    for (const span of Positions.spansOf(this.ast).all) {
      for (; open && open !== span.parent; open = open.parent) yield step(open, LEAVE);
      this.source.current = open = span;
      yield step(span, ENTER);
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
