import { Parsing } from "@nice-data/cst/internal";
import { afterMarks } from "../comment-text.ts";
import { Comments, type Anchor } from "../comments.ts";
import type { Job } from "../job.ts";
import { ABSENT, type Collection, type ModelMember, type Model, type Value } from "../model.ts";
import { readQuoted } from "./quoted.ts";

/** Reads CONL. An empty document is an empty map. */
export function readConl(job: Job): Model {
  const comments = new Comments(job);
  return comments.finish(new ConlReader(job, comments).section("", undefined));
}

const MULTILINE = '"""';

class ConlReader {
  private readonly text: string;
  // The current line, and the position in it.
  private indent = "";
  private at = 0;
  private lineEnd = -1;

  constructor(
    private readonly job: Job,
    private readonly comments: Comments,
  ) {
    this.text = job.text;
    this.nextLine();
    this.skipEmptyLines();
  }

  /** Reads the lines that are indented by `indent`, with all below them. */
  section(indent: string, parent: Anchor | undefined): Collection {
    const kind = this.text[this.at] === "=" ? "list" : "map";
    const members: ModelMember[] = [];
    const keys = new Map<string, number>();
    while (!this.isDone && this.indent.startsWith(indent)) {
      const start = this.at;
      if (this.indent !== indent)
        throw this.job.errorAt(
          start,
          "This indentation fits no level. Line it up with a line above; only a key or `=` without a value can have lines below it.",
        );
      if ((this.text[start] === "=") !== (kind === "list"))
        throw this.job.errorAt(
          start,
          "List items and map keys cannot share a level. Indent this line below a key or `=` that has no value.",
        );
      const member: ModelMember = {
        step: kind === "list" ? members.length : this.scalar("=;"),
        value: ABSENT,
      };
      if (typeof member.step === "string") this.job.claimKey(keys, member.step, start);
      this.job.enter(member.step);
      member.value = this.value(indent, this.comments.anchor(member, parent, start));
      this.job.leave();
      members.push(member);
    }
    return { kind, members, layout: "block" };
  }

  private value(indent: string, anchor: Anchor): Value {
    anchor.end = this.lineEnd;
    if (this.text[this.at] === "=") this.at = Parsing.skipWhitespace(this.text, this.at + 1, this.lineEnd);
    let text: string | undefined;
    const folds = this.text.startsWith(MULTILINE, this.at) ? [] : undefined;
    if (folds) text = this.multiline(indent);
    else if (this.at < this.lineEnd && this.text[this.at] !== ";") text = this.scalar(";");
    this.skipEmptyLines();
    if (text !== undefined) return { kind: "text", text, origin: "untyped", folds };
    return this.isDeeperThan(indent) ? this.section(this.indent, anchor) : ABSENT;
  }

  /** Reads up to one of `stops` or the line's end. */
  private scalar(stops: string): string {
    const start = this.at;
    if (this.text[start] !== '"')
      return this.text.slice(start, Parsing.trimmedEnd(this.text, start, this.skipTo(stops)));
    const { text, next } = readQuoted(this.job, start, this.lineEnd);
    const after = (this.at = Parsing.skipWhitespace(this.text, next, this.lineEnd));
    if (this.skipTo(stops) !== after)
      throw this.job.errorAt(
        after,
        "Nothing may follow the closing quote. Move this text inside the quotes.",
      );
    return text;
  }

  private multiline(indent: string): string {
    const start = this.at;
    this.at = Parsing.skipWhitespace(this.text, start + MULTILINE.length, this.lineEnd);
    if (this.text[this.at] === '"')
      throw this.job.errorAt(this.at, 'A hint after `"""` cannot start with a quote. Remove it.');
    if (this.at < this.skipTo(";"))
      this.job.warn("tag-dropped", "The hint for syntax highlighters was dropped.");
    this.passComment();
    do this.nextLine();
    while (!this.isDone && this.at === this.lineEnd);
    if (!this.isDeeperThan(indent))
      throw this.job.errorAt(start, 'No text follows this `"""`. Indent some below it, or write `""`.');

    const own = this.indent;
    const lines: string[] = [];
    for (; !this.isDone && (this.at === this.lineEnd || this.indent.startsWith(own)); this.nextLine()) {
      lines.push(
        this.indent.startsWith(own)
          ? this.text.slice(this.at - this.indent.length + own.length, this.lineEnd)
          : "",
      );
    }
    while (Parsing.trimmedEnd(lines.at(-1)!, 0, lines.at(-1)!.length) === 0) lines.pop();
    const text = lines.join("\n");
    return text.slice(0, Parsing.trimmedEnd(text, 0, text.length));
  }

  private skipTo(stops: string): number {
    while (this.at < this.lineEnd && !stops.includes(this.text[this.at]!)) this.at++;
    return this.at;
  }

  private passComment(): void {
    if (this.text[this.at] !== ";") return;
    this.comments.add(this.at, [afterMarks(this.text.slice(this.at, this.lineEnd))]);
    this.at = this.lineEnd;
  }

  /** Moves on to the next data, past the rest of this line if that holds none. */
  private skipEmptyLines(): void {
    for (this.passComment(); !this.isDone && this.at === this.lineEnd; this.passComment()) this.nextLine();
  }

  private nextLine(): void {
    const start = this.lineEnd + 1;
    const found = this.text.indexOf("\n", start);
    this.lineEnd = found >= 0 ? found : Math.max(start, this.text.length);
    this.at = Parsing.skipWhitespace(this.text, start, this.lineEnd);
    this.indent = this.text.slice(start, this.at);
  }

  private get isDone(): boolean {
    return this.at >= this.text.length;
  }

  private isDeeperThan(indent: string): boolean {
    return !this.isDone && this.indent.length > indent.length && this.indent.startsWith(indent);
  }
}
