import type { FaultCode } from "../tree/types.ts";
import type { Builder } from "./builder.ts";
import { Indentation } from "./indentation.ts";
import { MESSAGES, unexpectedIndent, unexpectedLine } from "./messages.ts";
import { OpenBlock } from "./open-block.ts";
import { afterUnexpectedIndent, afterUnreadable, covers, type Recovery } from "./recovery.ts";
import type { SourceLine } from "./source-line.ts";

/** Arranges lines into blocks by their indentation. */
export class Nesting {
  /** The innermost open block. */
  private block = new OpenBlock(undefined, "", 0, true);
  /** The open blocks by the length of their indentation, so that depth does not slow the search. */
  private readonly blocksByWidth: (OpenBlock | undefined)[] = [this.block];
  private recovery: Recovery | undefined = undefined;
  private hasErrorLines = false;
  private readonly indentation: Indentation;

  constructor(
    private readonly line: SourceLine,
    private readonly builder: Builder,
  ) {
    this.indentation = new Indentation(line);
  }

  /** Opens and closes blocks for the current line. True if it holds data and found its place. */
  place(): boolean {
    const { line } = this;
    if (line.kind === "EmptyLine") return false;
    if (this.recovery && covers(this.recovery, line)) {
      if (this.recovery.foreign) line.forgetSpelling();
      if (line.kind !== "Comment") line.kind = "ErrorLine";
      return false;
    }
    const block = this.findBlock();
    if (line.kind === "Comment") {
      if (!block) this.indentation.judgeComment(this.block);
      return false;
    }
    this.recovery = block ? this.placeIn(block) : this.placeDeeper();
    if (!this.recovery) return true;
    line.kind = "ErrorLine";
    this.hasErrorLines = true;
    this.retractRootScalar();
    return false;
  }

  /** Closes every block but the root. */
  finish(): void {
    while (this.block.parent) this.closeBlock();
  }

  /** Puts the line in an open block, or else tells how to go on without it. */
  private placeIn(block: OpenBlock): Recovery | undefined {
    const { line } = this;
    if (line.kind === "ErrorLine") return afterUnreadable(line);
    while (this.block !== block) this.closeBlock();
    if (block.kind === "none") {
      if (this.hasErrorLines && isScalarLine(line))
        return this.refuseScalar("unexpected-line", MESSAGES.strayScalar);
    } else if (block.kind !== line.kind || line.kind === "ValueLine") return this.refuseKind();
    block.add(line);
    return undefined;
  }

  private placeDeeper(): Recovery | undefined {
    const { line, block } = this;
    if (block.kind === "none" || block.form !== "nothing" || !this.indentation.isDeeper(block))
      return this.refuseIndent();
    if (!this.indentation.judgeStep(block)) return { indent: line.indent, level: "all", foreign: false };
    if (line.kind === "ErrorLine") return afterUnreadable(line);
    if (isScalarLine(line)) return this.refuseScalar("own-line-scalar", MESSAGES.ownLineScalar);
    this.block = this.blocksByWidth[line.indentLength] = new OpenBlock(
      block,
      line.indent,
      line.indentLength,
      line.isSpaced,
    );
    this.block.add(line);
    this.builder.openBlock();
    return undefined;
  }

  private refuseIndent(): Recovery {
    const { line, block } = this;
    const fitsGrid = this.indentation.judgeMisfit(block);
    if (!line.indent.startsWith(block.indent)) return { indent: line.indent, level: "all", foreign: false };
    const recovery = afterUnexpectedIndent(line, block, isScalarLine(line));
    if (fitsGrid) line.broken("unexpected-indent", unexpectedIndent(block));
    else if (block.kind !== "none") line.extendLastMessage(unexpectedIndent(block));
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

  private refuseKind(): Recovery {
    const { line, block } = this;
    line.broken("unexpected-line", unexpectedLine(line, block));
    // Each line that lacks its colon or dash is a separate mistake, and is reported. A run of lines of
    // another kind, such as items among entries, is reported once.
    const isOwnSlip = isScalarLine(line) !== isScalarLine(block);
    return { indent: line.indent, level: isOwnSlip ? undefined : line.kind, foreign: false };
  }

  /**
   * Turns a root scalar, such as a first line `---`, into an error line once another line follows it. The
   * lines after that can then form the root.
   */
  private retractRootScalar(): void {
    if (!isScalarLine(this.block)) return;
    this.block.kind = "none";
    this.builder.retractRoot();
  }

  /** The open block that the current line lines up with. */
  private findBlock(): OpenBlock | undefined {
    const { indent, indentLength, isSpaced } = this.line;
    const block = indentLength < this.blocksByWidth.length ? this.blocksByWidth[indentLength] : undefined;
    return block !== undefined && ((block.isSpaced && isSpaced) || block.indent === indent)
      ? block
      : undefined;
  }

  private closeBlock(): void {
    const { block } = this;
    this.blocksByWidth[block.width] = undefined;
    this.block = block.parent!;
    this.block.form = "block";
    this.builder.closeBlock();
  }
}

function isScalarLine({ kind, form }: SourceLine | OpenBlock): boolean {
  return kind === "ValueLine" && form === "scalar";
}
