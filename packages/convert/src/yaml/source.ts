import { checkDepth } from "@nice-data/cst/internal";
import { Composer, CST, Lexer, Parser, type ParsedNode } from "yaml";
import type { Comments } from "../comments.ts";
import type { Job } from "../job.ts";

/** The parser's stack also holds the document and the current scalar. */
const STACK_OVERHEAD = 3;
/** The library runs out of stack before 1,000 levels, so it gets this many at a time. */
const LEVELS_AT_ONCE = 200;

/** The one document of a YAML source, as the library's nodes. */
export class YamlSource {
  readonly root: ParsedNode | null;
  private readonly directives: CST.Token[];
  /** The deep collections, by the empty ones that stand in for them. */
  private readonly postponed = new Map<CST.Token | undefined, CST.Token>();

  constructor(
    private readonly job: Job,
    comments: Comments,
  ) {
    const tokens = [...tokensOf(job.text, comments)];
    this.directives = tokens.filter(({ type }) => type === "directive");
    for (const token of tokens) if (token.type === "document") this.postponeDeep(token.value, 0);
    this.root = this.compose(tokens);
  }

  /** The node itself, or the collection that it stands in for. */
  whole<Node extends ParsedNode>(node: Node): Node {
    const value = this.postponed.get(node.srcToken);
    if (!value) return node;
    this.postponeDeep(value, 0);
    const start: CST.SourceToken[] = [
      { type: "doc-start", offset: 0, indent: 0, source: "---" },
      { type: "newline", offset: 3, indent: 0, source: "\n" },
    ];
    return this.compose([...this.directives, { type: "document", offset: 0, start, value }]) as Node;
  }

  private postponeDeep(token: CST.Token | undefined, depth: number): void {
    if (!CST.isCollection(token)) return;
    for (const item of token.items as CST.CollectionItem[]) {
      if (depth < LEVELS_AT_ONCE || !CST.isCollection(item.value)) this.postponeDeep(item.value, depth + 1);
      else {
        const standIn = { ...item.value, items: [] };
        this.postponed.set(standIn, item.value);
        item.value = standIn;
      }
    }
  }

  private compose(tokens: readonly CST.Token[]): ParsedNode | null {
    const { job } = this;
    // We check keys ourselves: the library compares every pair.
    const composer = new Composer({
      intAsBigInt: true,
      uniqueKeys: false,
      resolveKnownTags: false,
      keepSourceTokens: true,
    });
    const [document, second] = composer.compose(tokens, true, job.text.length);
    if (second)
      throw job.errorAt(
        second.range[0],
        "A second YAML document starts here, but a file can hold only one. Split the file.",
      );
    const [error] = document!.errors;
    if (error?.code === "RESOURCE_EXHAUSTION")
      throw job.errorAt(error.pos[0], "The YAML is nested too deeply. Flatten it.", "too-deep");
    if (error)
      throw job.errorAt(
        error.pos[0],
        `This is not valid YAML: ${error.message.slice(0, 200)}. Correct it here.`,
      );
    return document!.contents;
  }
}

function* tokensOf(text: string, comments: Comments): Iterable<CST.Token> {
  const parser = new Parser();
  let isScalar = false;
  for (const lexeme of new Lexer().lex(text)) {
    if (!isScalar && lexeme.startsWith("#")) comments.add(parser.offset, [lexeme.slice(1)]);
    isScalar = !isScalar && lexeme === CST.SCALAR;
    yield* parser.next(lexeme);
    checkDepth(parser.stack.length - STACK_OVERHEAD);
  }
  yield* parser.end();
}
