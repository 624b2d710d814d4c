import {
  commentLevel,
  isPrettierIgnore,
  mendComment,
  TextBuilder,
  type TriviaNode,
} from "@nice-data/cst/internal";

/** The formatted lines so far. It places comments and empty lines among the lines with data. */
export class Output {
  /** The source indentation of each block that is open at the last line with data. */
  readonly open: string[] = [];
  private readonly text = new TextBuilder();
  private isEmpty = true;
  private readonly indents: string[] = [""];
  /** The deepest level at which a comment can stay. */
  private deepest = 0;
  /** The level of the last line, or -1 at the start. An empty line cannot come first in a block. */
  private lastLevel = -1;

  constructor(private readonly unit: string) {}

  indent(level: number): string {
    return (this.indents[level] ??= this.unit.repeat(level));
  }

  /** Notes the source indentation of the line that is about to be written. */
  enter(level: number, sourceIndent: string): void {
    if (this.open.length > level + 1) this.open.length = level + 1;
    this.open[level] = sourceIndent;
  }

  /** Writes a line with data. `isOpen` is for an entry or item with nothing after its marker. */
  line(level: number, content: string, isOpen = false): void {
    // At the very start, U+FEFF would read as a byte-order mark.
    if (this.isEmpty && content.startsWith("\ufeff")) this.add("");
    this.add(this.indent(level) + content);
    this.endAt(level, isOpen);
  }

  /** Writes lines as they are; the last of them is at `level`. */
  verbatim(text: string, level: number, isOpen: boolean): void {
    this.add(text.slice(0, -1));
    this.endAt(level, isOpen);
  }

  /**
   * Writes the comments and empty lines above a line at `level`, or above the file's end.
   * True if one of that line's comments is `# prettier-ignore`.
   */
  trivia(run: readonly TriviaNode[], level: number, isEnd = false): boolean {
    let isIgnored = false;
    let isAtStart = level > this.lastLevel;
    let wantsEmptyLine = false;
    for (const node of run) {
      if (node.type !== "Comment") {
        wantsEmptyLine = !isAtStart;
        continue;
      }
      if (wantsEmptyLine) this.add("");
      isAtStart = wantsEmptyLine = false;
      const own = Math.max(level, Math.min(commentLevel(node.indent, this.open), this.deepest));
      this.add(`${this.indent(own)}#${mendComment(node.text)}`);
      isIgnored ||= own === level && isPrettierIgnore(node.text);
    }
    if (wantsEmptyLine && !isEnd) this.add("");
    return isIgnored;
  }

  toString(): string {
    return this.text.toString();
  }

  private add(line: string): void {
    this.text.add(`${line}\n`);
    this.isEmpty = false;
  }

  private endAt(level: number, isOpen: boolean): void {
    this.lastLevel = level;
    this.deepest = isOpen ? level + 1 : level;
  }
}
