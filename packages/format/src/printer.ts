import type { DocumentNode, FragmentNode, InlineStringNode } from "@nice-data/cst";
import {
  BlockLines,
  checkDepth,
  isEmptyValue,
  sizeOf,
  stepAt,
  valueAt,
  Writable,
  type BlockNode,
  type InlineCollectionNode,
  type InlineValueNode,
  type LineNode,
  type MemberLineNode,
  type Sigil,
} from "@nice-data/cst/internal";
import { writeAsWritten } from "./as-written.ts";
import { aligned, countMembers, printInline } from "./inline.ts";
import type { FormatSettings } from "./options.ts";
import { Output } from "./output.ts";
import { fill, printFragment } from "./prose.ts";
import { fits } from "./width.ts";

/** The columns of a sigil and its space. */
const SIGIL_WIDTH = 2;

/** Prints one document by the formatter's rules. */
export class DocumentPrinter {
  private readonly output: Output;

  constructor(private readonly settings: FormatSettings) {
    this.output = new Output(settings.unit, settings.maxLength);
  }

  print({ value, trailing }: DocumentNode): string {
    if (value) this.block(value, 0);
    this.output.trivia(trailing, 0, true);
    return this.output.toString();
  }

  private block(block: BlockNode, level: number): void {
    checkDepth(level);
    if (block.type === "BlockString") return this.fragments(block.fragments, level);
    for (const line of BlockLines.linesOf(block)) {
      if (this.start(line, level)) writeAsWritten(line, level, this.output);
      else if (line.type === "ValueLine") this.ownLine(line.value, level);
      else this.member(line as MemberLineNode, level);
    }
  }

  /** Writes what is above a line, and tells whether the line is to be left as written. */
  private start(line: LineNode, level: number): boolean {
    const isIgnored = line.leading.length > 0 && this.output.trivia(line.leading, level);
    this.output.open.enter(level, line.indent);
    return isIgnored;
  }

  private member(line: MemberLineNode, level: number): void {
    const head = line.type === "Entry" ? `${line.key}:` : "-";
    const { value } = line;
    if (value.type === "ValueLine" && !value.leading.some(({ type }) => type === "Comment")) {
      this.output.open.enter(level + 1, value.indent);
      this.inlineMember(head, " ", value.value, level);
    } else if (BlockLines.isBlock(value)) {
      this.output.line(level, head, true);
      this.block(value, level + 1);
    } else {
      const padding = this.settings.keepAlignment ? aligned(": ", line.marker.trimStart()).slice(1) : " ";
      if (value.type === "InlineString") this.stringMember(head, padding, value, level);
      else this.inlineMember(head, padding, value, level);
    }
  }

  private inlineMember(head: string, padding: string, value: InlineValueNode, level: number): void {
    if (value.type === "Scalar")
      return this.output.line(
        level,
        value.text === "" ? head : head + padding + value.text,
        value.text === "",
      );
    const line = this.inBrackets(head + padding, value, level, level + 1);
    this.output.line(level, line ?? head, line === undefined || isEmptyValue(value));
    if (line === undefined) this.open(value, level + 1);
  }

  private ownLine(value: InlineValueNode, level: number): void {
    if (value.type === "Scalar") return this.output.line(level, value.text);
    const line = this.inBrackets("", value, level, level);
    if (line === undefined) this.open(value, level);
    else this.output.line(level, line);
  }

  /** The line that holds a collection, or nothing if that is to become a block at `blockLevel`. */
  private inBrackets(
    head: string,
    value: InlineCollectionNode,
    level: number,
    blockLevel: number,
  ): string | undefined {
    const room = this.room(level);
    const padding = this.settings.keepAlignment ? "aligned" : "regular";
    const canOpen = this.canOpen(value, blockLevel);
    // Each member takes at least a column, so a collection with too many is known not to fit without printing
    // it.
    if (canOpen && countMembers(value, room) > room) return undefined;
    const line = head + printInline(value, padding, level);
    return !canOpen || fits(line, room) ? line : undefined;
  }

  private canOpen(collection: InlineCollectionNode, level: number): boolean {
    const { tabWidth, printWidth } = this.settings;
    const size = sizeOf(collection);
    if (size === 0 || level * tabWidth > printWidth / 2) return false;
    for (let index = 0; index < size; index++) {
      const value = valueAt(collection, index);
      if (value.type === "Scalar" && !Writable.canBeBlockScalar(value.text)) return false;
    }
    return true;
  }

  /** Writes an inline collection as a block. */
  private open(collection: InlineCollectionNode, level: number): void {
    checkDepth(level);
    for (let index = 0; index < sizeOf(collection); index++) {
      const step = stepAt(collection, index);
      this.inlineMember(
        typeof step === "string" ? `${step}:` : "-",
        " ",
        valueAt(collection, index) as InlineValueNode,
        level,
      );
    }
  }

  private stringMember(
    head: string,
    padding: string,
    { sigil, text }: InlineStringNode,
    level: number,
  ): void {
    const line = head + padding + printFragment(sigil, text);
    if (this.settings.proseWrap !== "always" || text === "" || this.fits(line, level))
      return this.output.line(level, line);
    this.output.line(level, head, true);
    this.paragraph(sigil, text, level + 1);
  }

  private fragments(fragments: readonly FragmentNode[], level: number): void {
    const joins = this.settings.proseWrap !== "preserve";
    let isIgnored = false;
    for (let index = 0; index < fragments.length;) {
      const first = fragments[index++]!;
      isIgnored = (this.start(first, level) && index === 1) || isIgnored;
      if (isIgnored) {
        writeAsWritten(first, level, this.output);
        continue;
      }
      let { text } = first;
      while (joins && continuesParagraph(fragments[index])) text += ` ${fragments[index++]!.text}`;
      this.paragraph(first.sigil, text, level);
    }
  }

  private paragraph(sigil: Sigil, text: string, level: number): void {
    const lines = this.settings.proseWrap === "always" ? fill(text, this.room(level) - SIGIL_WIDTH) : [text];
    for (const [at, line] of lines.entries())
      this.output.line(level, printFragment(at === 0 ? sigil : "+", line));
  }

  private fits(content: string, level: number): boolean {
    return fits(content, this.room(level));
  }

  private room(level: number): number {
    return this.settings.printWidth - level * this.settings.tabWidth;
  }
}

function continuesParagraph(fragment: FragmentNode | undefined): boolean {
  return fragment?.sigil === "+" && fragment.leading.length === 0;
}
