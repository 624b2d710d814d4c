import { Comments, type Anchor } from "../comments.ts";
import type { Job } from "../job.ts";
import { ABSENT, type Collection, type ModelMember, type Model, type Text, type Value } from "../model.ts";
import { readInline } from "./inline.ts";
import { linesOf, type NestedTextLine } from "./lines.ts";

/** Reads NestedText 3.8. */
export function readNestedText(job: Job): Model {
  const comments = new Comments(job);
  return comments.finish(new NestedTextReader(job, comments).document());
}

function untyped(text: string): Text {
  return { kind: "text", text, origin: "untyped" };
}

class NestedTextReader {
  private readonly lines: Generator<NestedTextLine, undefined>;
  private next: NestedTextLine | undefined;
  /** Where the last line that was taken ends. */
  private end = 0;

  constructor(
    private readonly job: Job,
    private readonly comments: Comments,
  ) {
    this.lines = linesOf(job, comments);
    this.next = this.lines.next().value;
  }

  document(): Value {
    const first = this.next;
    if (!first) return ABSENT;
    if (first.depth > 0)
      throw this.job.errorAt(first.start, "The first line cannot be indented. Move it to the left margin.");
    return this.block(first, -1, undefined);
  }

  /** Reads the value that starts at `first`. Throws if a line deeper than `outerDepth` is left after it. */
  private block(first: NestedTextLine, outerDepth: number, parent: Anchor | undefined): Value {
    let value: Value;
    if (first.type === "inline") {
      value = readInline(first, this.job);
      this.take();
    } else
      value =
        first.type === "string"
          ? { ...untyped(this.joined(first).text), folds: [] }
          : this.collection(first, parent);
    const stray = this.next;
    if (!stray || stray.depth <= outerDepth) return value;
    const reason =
      stray.depth === first.depth
        ? "This line is of another kind than those above it. Make it the same, or indent it below a key or `-` that has no value."
        : "This indentation fits no level. Line it up with a line above; only a key or `-` without a value can have lines below it.";
    throw this.job.errorAt(stray.start, reason);
  }

  private collection({ type, depth }: NestedTextLine, parent: Anchor | undefined): Collection {
    const isList = type === "item";
    const members: ModelMember[] = [];
    const keys = new Map<string, number>();
    for (
      let line = this.next;
      line?.depth === depth && (isList ? line.type === "item" : line.type === "entry" || line.type === "key");
      line = this.next
    ) {
      const { text, last } = line.type === "key" ? this.joined(line) : { text: line.key, last: line };
      if (!isList) this.job.claimKey(keys, text, line.start);
      if (line.type !== "key") this.take();
      const member: ModelMember = { step: isList ? members.length : text, value: ABSENT };
      const anchor = this.comments.anchor(member, parent, line.start);
      this.job.enter(member.step);
      member.value = this.valueOf(last, anchor);
      anchor.end = this.end;
      this.job.leave();
      members.push(member);
    }
    return { kind: isList ? "list" : "map", members, layout: "block" };
  }

  private valueOf(line: NestedTextLine, anchor: Anchor): Value {
    const below = this.next;
    if (line.type !== "key" && line.text !== "") return untyped(line.text);
    if (below && below.depth > line.depth) return this.block(below, line.depth, anchor);
    if (line.type === "key")
      throw this.job.errorAt(line.start, "A key on `:` lines needs a value. Indent one below it.");
    return untyped("");
  }

  /** The text of the lines like `first` that follow each other. */
  private joined(first: NestedTextLine): { text: string; last: NestedTextLine } {
    const lines: NestedTextLine[] = [];
    while (this.next?.type === first.type && this.next.depth === first.depth) lines.push(this.take());
    return { text: lines.map(({ text }) => text).join("\n"), last: lines.at(-1)! };
  }

  private take(): NestedTextLine {
    const line = this.next!;
    this.end = line.end;
    this.next = this.lines.next().value;
    return line;
  }
}
