import { awaitsBlock } from "../tree/access.ts";
import { blockOf } from "../tree/build.ts";
import { ErrorLineNode, NO_TRIVIA } from "../tree/nodes.ts";
import { printCst } from "../tree/print.ts";
import type {
  BlockNode,
  ContentNode,
  FaultCode,
  LineNode,
  MemberLineNode,
  TriviaNode,
} from "../tree/types.ts";
import { Indentation } from "./indentation.ts";
import { errorLine } from "./line-reader.ts";
import { MESSAGES, unexpectedIndent, unexpectedLine } from "./messages.ts";
import { afterUnexpectedIndent, afterUnreadable, covers, type Recovery } from "./recovery.ts";
import type { SourceLine } from "./source-line.ts";

/** Nodes are read-only once the parser lets go of them. */
type Unfinished<Node> = { -readonly [Field in keyof Node]: Node[Field] };

/** A block that further lines may join. */
export interface OpenBlock {
  readonly parent: OpenBlock | undefined;
  readonly indent: string;
  /** Where its lines start on the shared stack. The line before is the one it is below. */
  readonly first: number;
}

/** Gives what is to stand in the tree for a nested block that has just closed. */
export type Fold = (block: BlockNode) => ContentNode;

/** Arranges lines into blocks by their indentation. */
export class BlockBuilder {
  /** The innermost open block. */
  block: OpenBlock = { parent: undefined, indent: "", first: 0 };
  /** The open blocks by the length of their indentation, so that depth does not slow the search. */
  private readonly blocksByWidth: (OpenBlock | undefined)[] = [this.block];
  // The lines of all open blocks, on one stack so that each block gets an array of the exact size.
  private readonly lines: LineNode[] = [];
  private lineCount = 0;
  private readonly trivia: TriviaNode[] = [];
  private triviaCount = 0;
  private recovery: Recovery | undefined;
  private hasErrorLines = false;
  private readonly indentation: Indentation;

  constructor(
    private readonly line: SourceLine,
    private readonly fold: Fold | undefined,
  ) {
    this.indentation = new Indentation(line);
  }

  /** Adds the current line. True if it holds data and found its place. */
  add(node: LineNode | TriviaNode): boolean {
    if (node.type === "EmptyLine") return this.addTrivia(node);
    if (this.recovery && this.isCovered(this.recovery, node)) {
      return this.addTrivia(node.type === "Comment" ? node : errorLine(this.line));
    }
    if (node.type === "Comment") {
      if (!this.findBlock()) this.indentation.judgeComment(this.block.indent);
      return this.addTrivia(node);
    }
    this.recovery = this.place(node);
    if (!this.recovery) return true;
    this.hasErrorLines = true;
    this.abandonRootScalar();
    return this.addTrivia(errorLine(this.line));
  }

  /** Closes every block. */
  finish(): { value: BlockNode | null; trailing: readonly TriviaNode[] } {
    while (this.block.parent) this.closeBlock();
    return { value: this.lineCount > 0 ? this.takeBlock() : null, trailing: this.takeTrivia() };
  }

  private isCovered(recovery: Recovery, node: LineNode | TriviaNode): boolean {
    if (!covers(recovery, this.line, node.type)) return false;
    if (recovery.foreign) this.line.forgetSpelling();
    return true;
  }

  /** Puts a line in its block, or else tells how to go on without it. */
  private place(node: LineNode | ErrorLineNode): Recovery | undefined {
    const block = this.findBlock();
    if (!block) return this.placeDeeper(node);
    if (node.type === "ErrorLine") return afterUnreadable(this.line);
    while (this.block !== block) this.closeBlock();
    const sibling = this.lastLine();
    if (sibling && (sibling.type !== node.type || node.type === "ValueLine"))
      return this.refuseKind(node, sibling);
    if (!sibling && this.hasErrorLines && isScalarLine(node))
      return this.refuseScalar("unexpected-line", MESSAGES.strayScalar);
    this.push(node);
    return undefined;
  }

  private placeDeeper(node: LineNode | ErrorLineNode): Recovery | undefined {
    const { line } = this;
    const above = this.lastLine();
    if (!above || !awaitsBlock(above) || !line.indent.startsWith(above.indent))
      return this.refuseIndent(node, above);
    if (!this.indentation.judgeStep(above.indent))
      return { indent: line.indent, level: "all", foreign: false };
    if (node.type === "ErrorLine") return afterUnreadable(line);
    if (isScalarLine(node)) return this.refuseScalar("own-line-scalar", MESSAGES.ownLineScalar);
    this.block = { parent: this.block, indent: line.indent, first: this.lineCount };
    this.blocksByWidth[line.indent.length] = this.block;
    this.push(node);
    return undefined;
  }

  private refuseIndent(node: LineNode | ErrorLineNode, above: LineNode | undefined): Recovery {
    const { line, block } = this;
    const fitsGrid = this.indentation.judgeMisfit(block.indent);
    if (!line.indent.startsWith(block.indent)) return { indent: line.indent, level: "all", foreign: false };
    const recovery = afterUnexpectedIndent(line, above, isScalarLine(node));
    if (fitsGrid) line.broken("unexpected-indent", unexpectedIndent(above));
    else if (above) line.extendLastMessage(unexpectedIndent(above));
    return recovery;
  }

  private refuseScalar(code: FaultCode, message: string): Recovery {
    this.line.broken(code, message);
    return {
      indent: this.line.indent,
      level: code === "own-line-scalar" ? "ValueLine" : undefined,
      foreign: false,
    };
  }

  private refuseKind(node: LineNode, sibling: LineNode): Recovery {
    this.line.broken("unexpected-line", unexpectedLine(node, sibling, awaitsBlock(sibling)));
    // Each line that lacks its colon or dash is a slip of its own; a run of another kind is one slip.
    const isOwnSlip = isScalarLine(node) !== isScalarLine(sibling);
    return { indent: this.line.indent, level: isOwnSlip ? undefined : node.type, foreign: false };
  }

  /** A first line such as `---` was not the whole document after all: let the next lines be. */
  private abandonRootScalar(): void {
    const root = this.lines[0];
    if (this.lineCount !== 1 || root?.type !== "ValueLine" || !isScalarLine(root)) return;
    const above = [
      ...root.leading,
      new ErrorLineNode("", printCst(root.value), root.end),
      ...this.takeTrivia(),
    ];
    this.lineCount = 0;
    for (const line of above) this.addTrivia(line);
  }

  /** The open block that the current line lines up with. */
  private findBlock(): OpenBlock | undefined {
    const { indent } = this.line;
    const block = this.blocksByWidth[indent.length];
    return block?.indent === indent ? block : undefined;
  }

  private lastLine(): LineNode | undefined {
    return this.lineCount > 0 ? this.lines[this.lineCount - 1] : undefined;
  }

  private push(node: Unfinished<LineNode>): void {
    if (this.triviaCount > 0) node.leading = this.takeTrivia();
    this.lines[this.lineCount++] = node;
  }

  private addTrivia(node: TriviaNode): false {
    this.trivia[this.triviaCount++] = node;
    return false;
  }

  private takeTrivia(): readonly TriviaNode[] {
    const count = this.triviaCount;
    this.triviaCount = 0;
    return count > 0 ? this.trivia.slice(0, count) : NO_TRIVIA;
  }

  private closeBlock(): void {
    const value = this.takeBlock();
    (this.lastLine() as Unfinished<MemberLineNode>).value = this.fold ? this.fold(value) : value;
    this.blocksByWidth[this.block.indent.length] = undefined;
    this.block = this.block.parent!;
  }

  private takeBlock(): BlockNode {
    const lines = this.lines.slice(this.block.first, this.lineCount);
    this.lineCount = this.block.first;
    return blockOf(lines);
  }
}

function isScalarLine(node: LineNode | ErrorLineNode): boolean {
  return node.type === "ValueLine" && node.value.type === "Scalar";
}
