import type { FaultCode } from "../tree/types.ts";
import { Char, codeAt } from "../characters.ts";
import { MESSAGES, offGrid, straySpace } from "./messages.ts";
import type { OpenBlock } from "./open-block.ts";
import type { SourceLine } from "./source-line.ts";

/** Learns what one level is in a file, and judges each line's indentation against it. */
export class Indentation {
  /** One level; empty until an indented line is seen. */
  private unit = "";
  private hasWideStep = false;
  /** The first line that opens a block with a single space, or 0. */
  private oneSpaceLine = 0;

  constructor(private readonly line: SourceLine) {}

  /** True if the line's indentation goes on from `outer`. */
  isDeeper(outer: OpenBlock): boolean {
    const { indent, indentLength, isSpaced } = this.line;
    return isSpaced && outer.isSpaced ? indentLength >= outer.width : indent.startsWith(outer.indent);
  }

  /**
   * Checks the indentation of a line that opens a block below `outer`. False if the file mixes one-space
   * steps with wider ones, since the single space may be a stray one.
   */
  judgeStep(outer: OpenBlock): boolean {
    const { line } = this;
    const { indent } = line;
    if (this.hasWideStep && this.isOneLevelBelow(outer) && this.oneSpaceLine === 0) return true;
    const step = indent.slice(outer.width);
    const isFirstStep = !this.hasWideStep && this.oneSpaceLine === 0;
    if (step === " " ? this.hasWideStep : this.oneSpaceLine > 0) return this.refuseStraySpace(step);
    if (step === " ") this.oneSpaceLine ||= line.number;
    else this.hasWideStep = true;
    this.learn(step);
    if (step !== this.unit) this.report(true, step);
    // The first block sets the width of a level, even if an earlier comment suggested another. That way the
    // difference is reported only once.
    if (isFirstStep) this.unit = unitOf(step) || this.unit;
    return true;
  }

  /** Judges a comment that lines up with no open block. */
  judgeComment(innermost: OpenBlock): void {
    this.learn(this.line.indent);
    if (!this.isOneLevelBelow(innermost)) this.report(true, this.line.indent);
  }

  /**
   * Checks a line that neither continues nor opens a block. True if it is exactly one level deeper than
   * `innermost`; any other indentation is reported here.
   */
  judgeMisfit(innermost: OpenBlock): boolean {
    const { unit } = this;
    this.learn(this.line.indent);
    const fits = this.isOneLevelBelow(innermost);
    if (!fits) this.report(false, this.line.indent);
    // A line that is thrown out must not set the width for the others.
    this.unit = unit;
    return fits;
  }

  private isOneLevelBelow(outer: OpenBlock): boolean {
    const { indent, indentLength, isSpaced } = this.line;
    const { unit } = this;
    if (unit.length === 0 || indentLength !== outer.width + unit.length) return false;
    if (isSpaced && outer.isSpaced) return codeAt(unit, 0) === Char.Space;
    return indent.startsWith(outer.indent) && indent.endsWith(unit);
  }

  private learn(indent: string): void {
    this.unit ||= unitOf(indent);
  }

  private refuseStraySpace(step: string): false {
    const { line } = this;
    const [code] = this.diagnose(step);
    line.broken(
      code,
      straySpace(step === " " ? line.number : this.oneSpaceLine),
      line.start,
      line.contentStart,
    );
    if (step !== " ") {
      // Take the wider step as the file's level, so that the rest of the file is not reported too.
      this.unit = unitOf(step);
      this.oneSpaceLine = 0;
      this.hasWideStep = true;
    }
    return false;
  }

  private report(repairable: boolean, judged: string): void {
    const { line } = this;
    const [code, message] = this.diagnose(judged);
    const from = line.contentStart - line.indent.length;
    if (repairable) line.repairable(code, message, from, line.contentStart);
    else line.broken(code, message, from, line.contentStart);
  }

  private diagnose(indent: string): [FaultCode, string] {
    const hasTabs = indent.includes("\t");
    if (hasTabs && indent.includes(" ")) return ["mixed-indentation", MESSAGES.tabsAndSpaces];
    if (hasTabs === (this.unit === "\t")) return ["inconsistent-indentation", offGrid(this.unit)];
    return ["mixed-indentation", hasTabs ? MESSAGES.tabsAmongSpaces : MESSAGES.spacesAmongTabs];
  }
}

/** The level that a file's first indentation sets; none if it mixes tabs and spaces. */
export function unitOf(indent: string): string {
  if (!indent.includes("\t")) return indent;
  return indent.includes(" ") ? "" : "\t";
}
