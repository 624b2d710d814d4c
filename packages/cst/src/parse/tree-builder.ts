import { blockOf } from "../tree/build.ts";
import {
  CommentNode,
  DocumentNode,
  EmptyLineNode,
  EntryNode,
  ErrorLineNode,
  FragmentNode,
  InlineEntryNode,
  InlineListNode,
  InlineMapNode,
  InlineStringNode,
  ItemNode,
  NO_TRIVIA,
  ScalarNode,
  ValueLineNode,
} from "../tree/nodes.ts";
import type {
  ContentNode,
  InlineMember,
  InlineValueNode,
  LineNode,
  MemberLineNode,
  TriviaNode,
} from "../tree/types.ts";
import type { Builder } from "./builder.ts";
import { slice } from "../characters.ts";
import { Pool } from "./pool.ts";
import type { SourceLine } from "./source-line.ts";
import { Stack } from "./stack.ts";

/** Nodes are read-only once the builder lets go of them. */
type Unfinished<Node> = { -readonly [Field in keyof Node]: Node[Field] };

/** An inline collection that is being read: where its members and its punctuation start on the stacks. */
interface OpenInline {
  readonly parent: OpenInline | undefined;
  readonly isMap: boolean;
  readonly firstMember: number;
  readonly firstGap: number;
}

const SCALAR_SLOTS = 1024;
/** Longer runs of punctuation seldom recur. */
const MAX_SHARED_GAPS = 24;

/** Makes the lossless tree. */
export class TreeBuilder implements Builder {
  // Everything open shares these stacks, so that each node gets arrays of the exact size.
  private readonly lines = new Stack<LineNode>();
  private readonly trivia = new Stack<TriviaNode>();
  private readonly members = new Stack<InlineMember>();
  private readonly gaps = new Stack<string>();
  private readonly blockStarts: number[] = [];
  private inline: OpenInline | undefined = undefined;
  /** The last inline collection that was closed. */
  private closed: InlineValueNode | undefined = undefined;
  /** Where the punctuation that is being passed began. */
  private gapStart = 0;

  private readonly pool = new Pool();
  private readonly scalars = new Array<ScalarNode | undefined>(SCALAR_SLOTS);
  private readonly punctuations: (readonly string[] | undefined)[] = [];
  private emptyLine = new EmptyLineNode("\n");

  /** Without `sharesNodes`, no node stands in two places, for tools that keep side tables by node. */
  constructor(private readonly sharesNodes = true) {}

  /** The tree, without its diagnostics. */
  finish(bom: boolean): DocumentNode {
    return new DocumentNode(
      bom,
      this.lines.size > 0 ? blockOf(this.lines.takeFrom(0)) : null,
      this.takeTrivia(),
    );
  }

  addTrivia(line: SourceLine): void {
    const { kind, indent, end } = line;
    if (kind === "EmptyLine") {
      if (!this.sharesNodes || this.emptyLine.end !== end) this.emptyLine = new EmptyLineNode(end);
      this.trivia.push(this.emptyLine);
    } else if (kind === "Comment")
      this.trivia.push(
        new CommentNode(indent, slice(line.text, line.contentStart + 1, line.contentEnd), end),
      );
    else this.trivia.push(new ErrorLineNode(indent, line.content, end));
  }

  addLine(line: SourceLine): void {
    this.lines.push(this.nodeOf(line, this.takeTrivia()));
  }

  openBlock(): void {
    this.blockStarts.push(this.lines.size);
  }

  closeBlock(): void {
    const block = blockOf(this.lines.takeFrom(this.blockStarts.pop()!));
    this.setLastValue(block);
  }

  /** The last line of the innermost open block. After `closeBlock`, that block is its value. */
  protected get lastMember(): MemberLineNode {
    return this.lines.last as MemberLineNode;
  }

  /** How many lines with data the innermost open block has so far. */
  protected get blockSize(): number {
    return this.lines.size - (this.blockStarts.at(-1) ?? 0);
  }

  protected setLastValue(value: ContentNode): void {
    (this.lines.last as Unfinished<MemberLineNode>).value = value;
  }

  retractRoot(): void {
    const { leading, value, end } = this.lines.takeFrom(0)[0] as ValueLineNode;
    const above = [leading, [new ErrorLineNode("", (value as ScalarNode).text, end)], this.takeTrivia()];
    for (const run of above) for (const node of run) this.trivia.push(node);
  }

  openInline(line: SourceLine, start: number, isMap: boolean, depth: number): void {
    if (depth === 0) {
      this.inline = undefined;
      this.members.size = this.gaps.size = 0;
    } else if (!this.inline!.isMap) this.endGap(line, start);
    this.inline = { parent: this.inline, isMap, firstMember: this.members.size, firstGap: this.gaps.size };
    this.gapStart = start;
  }

  addInlineKey(line: SourceLine, start: number, keyEnd: number, valueStart: number): void {
    this.endGap(line, start);
    const key = this.pool.string(line.text, start, keyEnd);
    const marker = this.pool.string(line.text, keyEnd, valueStart);
    this.members.push(new InlineEntryNode(key, marker, this.scalar(line, start, start)));
  }

  addInlineScalar(line: SourceLine, start: number, stop: number): void {
    if (!this.inline!.isMap) this.endGap(line, start);
    this.addInlineValue(this.scalar(line, start, stop), stop);
  }

  closeInline(line: SourceLine, stop: number): void {
    const { parent, isMap, firstMember, firstGap } = this.inline!;
    this.endGap(line, stop);
    const members = this.members.takeFrom(firstMember);
    const punctuation = this.takePunctuation(firstGap, isMap);
    this.closed = isMap
      ? new InlineMapNode(members as InlineEntryNode[], punctuation)
      : new InlineListNode(members as InlineValueNode[], punctuation);
    this.inline = parent;
    if (parent) this.addInlineValue(this.closed, stop);
  }

  private addInlineValue(value: InlineValueNode, stop: number): void {
    if (this.inline!.isMap) (this.members.last as Unfinished<InlineEntryNode>).value = value;
    else this.members.push(value);
    this.gapStart = stop;
  }

  private endGap(line: SourceLine, stop: number): void {
    this.gaps.push(this.pool.string(line.text, this.gapStart, stop));
  }

  private takePunctuation(first: number, isMap: boolean): readonly string[] {
    const { gaps } = this;
    const count = gaps.size - first;
    if (count > MAX_SHARED_GAPS) return gaps.takeFrom(first);
    const slot = 2 * count + (isMap ? 1 : 0);
    const known = this.punctuations[slot];
    if (!known || !gaps.equalsFrom(first, known)) return (this.punctuations[slot] = gaps.takeFrom(first));
    gaps.size = first;
    return known;
  }

  private nodeOf(line: SourceLine, leading: readonly TriviaNode[]): LineNode {
    const { kind, text, indent, contentStart, keyEnd, valueStart, end } = line;
    if (kind === "Fragment")
      return new FragmentNode(leading, indent, line.sigil, line.stringText, line.hasTrailer, end);
    const value = this.valueOf(line);
    if (kind === "ValueLine") return new ValueLineNode(leading, indent, value as InlineValueNode, end);
    if (kind === "Item")
      return new ItemNode(leading, indent, this.pool.string(text, contentStart, valueStart), value, end);
    const key = this.pool.string(text, contentStart, keyEnd);
    return new EntryNode(leading, indent, key, this.pool.string(text, keyEnd, valueStart), value, end);
  }

  /**
   * The value on the line itself. If a block follows, `closeBlock` puts that in the place of the empty
   * scalar.
   */
  private valueOf(line: SourceLine): ContentNode {
    if (line.form === "inline") return this.closed!;
    if (line.form === "string") return new InlineStringNode(line.sigil, line.stringText, line.hasTrailer);
    return this.scalar(line, line.valueStart, line.contentEnd);
  }

  private scalar(line: SourceLine, start: number, stop: number): ScalarNode {
    const text = this.pool.string(line.text, start, stop);
    if (!this.sharesNodes) return new ScalarNode(text);
    const slot = this.pool.hash & (SCALAR_SLOTS - 1);
    const known = this.scalars[slot];
    return known?.text === text ? known : (this.scalars[slot] = new ScalarNode(text));
  }

  private takeTrivia(): readonly TriviaNode[] {
    return this.trivia.size > 0 ? this.trivia.takeFrom(0) : NO_TRIVIA;
  }
}
