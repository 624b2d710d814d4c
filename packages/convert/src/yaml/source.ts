import { checkDepth } from "@nice-data/cst/internal";
import { Composer, CST, isScalar, Lexer, Parser, type Document, type ParsedNode, type YAMLError } from "yaml";
import type { Job, YamlVersion } from "../job.ts";
import { isTemplateAt, templateReason } from "./templates.ts";

/** The parser's stack also holds the document and the current scalar. */
const STACK_OVERHEAD = 3;
/** The library runs out of stack before 1,000 levels, so it gets this many at a time. */
const LEVELS_AT_ONCE = 200;

/** A document that holds a value. */
export interface YamlDocument {
  readonly root: ParsedNode;
  /** Where its `---` is, or else its value. */
  readonly start: number;
  readonly version: YamlVersion;
}

/** A YAML source as the library's nodes, with every scalar still text. */
export class YamlSource {
  readonly documents: YamlDocument[];
  /** Each comment, with its `#`, by its offset. */
  readonly comments = new Map<number, string>();
  /** The offsets of the templates that are not in quotes. */
  private readonly templates: number[] = [];
  private readonly directives: CST.Token[];
  /** The deep collections, by the empty ones that stand in for them. */
  private readonly postponed = new Map<CST.Token | undefined, CST.Token>();

  constructor(private readonly job: Job) {
    const tokens = [...this.tokens()];
    this.directives = tokens.filter(({ type }) => type === "directive");
    for (const token of tokens) if (token.type === "document") this.postponeDeep(token.value, 0);
    this.documents = this.compose(tokens).flatMap(({ contents, range, directives: { yaml } }) => {
      if (!contents || isNothing(contents)) return [];
      const version = yaml.explicit ? (yaml.version as YamlVersion) : (job.settings.yamlVersion ?? "1.2");
      return { root: contents, start: range[0], version };
    });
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
    return this.compose([...this.directives, { type: "document", offset: 0, start, value }])[0]!
      .contents as Node;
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

  private compose(tokens: readonly CST.Token[]): Document.Parsed[] {
    // We check keys ourselves, since the library compares every pair; and types, since it takes `E10` for a number.
    const composer = new Composer({
      schema: "failsafe",
      merge: false,
      uniqueKeys: false,
      resolveKnownTags: false,
      keepSourceTokens: true,
    });
    const documents = [...composer.compose(tokens, true, this.job.text.length)];
    const error = documents.find(({ errors }) => errors.length > 0)?.errors[0];
    if (error) throw this.errorFor(error);
    return documents;
  }

  private errorFor({ code, message, pos: [offset] }: YAMLError): Error {
    const { job, templates } = this;
    if (code === "RESOURCE_EXHAUSTION")
      return job.errorAt(offset, "The YAML is nested too deeply. Flatten it.", "too-deep");
    const last = templates.pop();
    if (last === undefined || job.positionOf(templates[0] ?? last).line > job.positionOf(offset).line)
      return job.errorAt(offset, `This is not valid YAML: ${message.slice(0, 200)}. Correct it here.`);
    for (const template of templates) job.refuseAt(template, templateReason(job.text, template));
    return job.errorAt(last, templateReason(job.text, last));
  }

  private *tokens(): Iterable<CST.Token> {
    const parser = new Parser();
    let isInScalar = false;
    for (const lexeme of new Lexer().lex(this.job.text)) {
      if (!isInScalar && lexeme.startsWith("#")) this.comments.set(parser.offset, lexeme);
      if (!isInScalar && lexeme === "{") this.noteBrace(parser.offset);
      isInScalar = !isInScalar && lexeme === CST.SCALAR;
      yield* parser.next(lexeme);
      checkDepth(parser.stack.length - STACK_OVERHEAD);
    }
    yield* parser.end();
  }

  private noteBrace(offset: number): void {
    const { job, templates } = this;
    if (!isTemplateAt(job.text, offset)) return;
    const last = templates.at(-1);
    if (last === undefined || job.positionOf(last).line < job.positionOf(offset).line) templates.push(offset);
  }
}

/** True for the value of a document with nothing in it but comments. */
function isNothing(node: ParsedNode): boolean {
  return isScalar(node) && node.type === "PLAIN" && node.source === "" && !node.tag && !node.anchor;
}
