import {
  MAX_LENGTH,
  Mending,
  NiceError,
  OpenLevels,
  TextBuilder,
  ToolComments,
  type TriviaNode,
} from "@nice-data/cst/internal";

/** The formatted lines so far. It places comments and empty lines among the lines with data. */
export class Output {
  /** The source's blocks that are open at the last line with data. */
  readonly open = new OpenLevels();
  private readonly text = new TextBuilder();
  private length = 0;
  private readonly indents: string[] = [""];
  /** The deepest level at which a comment can stay. */
  private deepest = 0;
  /** The level of the last line, or -1 at the start. An empty line cannot come first in a block. */
  private lastLevel = -1;

  constructor(
    private readonly unit: string,
    private readonly maxLength: number | undefined,
  ) {}

  indent(level: number): string {
    return (this.indents[level] ??= this.unit.repeat(level));
  }

  /** Writes a line with data. `isOpen` is for an entry or item below which comments may stand deeper. */
  line(level: number, content: string, isOpen = false): void {
    // At the very start, U+FEFF would read as a byte-order mark.
    if (this.length === 0 && content.startsWith("\ufeff")) this.add("");
    this.add(this.indent(level) + content);
    this.lastLevel = level;
    this.deepest = isOpen ? level + 1 : level;
  }

  /** Writes comments and empty lines, each where the source has it. */
  triviaAsWritten(run: readonly TriviaNode[]): void {
    for (const node of run)
      this.add(node.type === "Comment" ? this.comment(node.text, this.open.levelOfComment(node.indent)) : "");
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
      const own = Math.max(level, Math.min(this.open.levelOfComment(node.indent), this.deepest));
      this.add(this.comment(node.text, own));
      isIgnored ||= own === level && ToolComments.isPrettierIgnore(node.text);
    }
    if (wantsEmptyLine && !isEnd) this.add("");
    return isIgnored;
  }

  toString(): string {
    return this.text.toString();
  }

  private add(line: string): void {
    checkOutputLength((this.length += line.length + 1), this.maxLength);
    this.text.add(`${line}\n`);
  }

  private comment(text: string, level: number): string {
    return `${this.indent(level)}#${Mending.mendComment(text)}`;
  }
}

/** Indentation can make formatted text far longer than its source. */
const MAX_GROWTH = 8;

/** Throws `too-large` if text that is being written is far over the limit for its source. */
function checkOutputLength(length: number, maxLength = MAX_LENGTH): void {
  const limit = MAX_GROWTH * Math.max(maxLength, MAX_LENGTH);
  if (length <= limit) return;
  throw new NiceError(
    "too-large",
    `The result would be longer than the limit of ${limit} characters. Split the input, or indent it less.`,
  );
}
