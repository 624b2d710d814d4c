import type { Job } from "../job.ts";
import { fitsInline } from "../fits-inline.ts";
import { LINE_WIDTH, OutputLines } from "../output-lines.ts";
import { isCollection, type Literal, type ModelMember, type Model, type Text, type Value } from "../model.ts";
import { asText } from "../untyped.ts";
import { strip } from "./lines.ts";

const UNIT = "    ";

/** Writes NestedText 3.8. */
export function writeNestedText({ root, above, below }: Model, job: Job): string {
  const writer = new NestedTextWriter(job);
  writer.lines.notes(above, "");
  if (root.kind !== "null" && root.kind !== "absent") writer.block(root, "");
  writer.lines.notes(below, "");
  return writer.lines.toString();
}

function isOneCleanLine(text: string): boolean {
  return !text.includes("\n") && strip(text) === text;
}

function canBeInlineKey(key: string): boolean {
  return isOneCleanLine(key) && !/^(?:$|[#[{\ufeff]|[->] )|: /.test(key);
}

/** Brackets have no quotes or escapes, so they hold only text without their punctuation. */
function inlineWidth({ kind, text }: Text | Literal, inMap: boolean): number {
  const isVisible = text !== "" && kind !== "null" && kind !== "absent" && strip(text) === text;
  const isPlain = !/[[\]{},\p{Cc}\p{Cs}]/u.test(text) && !(inMap && text.includes(":"));
  return isVisible && isPlain ? text.length : Infinity;
}

class NestedTextWriter {
  readonly lines = new OutputLines({ mark: "#", unit: UNIT });

  constructor(private readonly job: Job) {}

  block(value: Value, indent: string): void {
    if (!isCollection(value)) return this.tagged(">", this.text(value), indent);
    if (
      value.members.length === 0 ||
      (indent !== "" && fitsInline(value, LINE_WIDTH - indent.length, inlineWidth))
    )
      return this.lines.add(indent + this.inline(value));
    for (const member of value.members) {
      this.job.enter(member.step, member.start);
      this.lines.notes(member.above, indent);
      this.member(member, indent);
      this.lines.notes(member.below, indent);
      this.job.leave();
    }
  }

  private member({ step, value: original }: ModelMember, indent: string): void {
    const value: Value = isCollection(original) ? original : { kind: "text", text: this.text(original) };
    const key = typeof step === "string" ? this.text({ kind: "text", text: step }) : undefined;
    if (key !== undefined && !canBeInlineKey(key)) this.tagged(":", key, indent);
    else {
      const head = indent + (key === undefined ? "-" : `${key}:`);
      if (value.kind === "text" && isOneCleanLine(value.text))
        return this.lines.add(value.text === "" ? head : `${head} ${value.text}`);
      this.lines.add(head);
    }
    this.block(value, indent + UNIT);
  }

  private inline(value: Value): string {
    if (!isCollection(value)) return this.text(value);
    const members = value.members.map(({ step, start, value: child }) => {
      this.job.enter(step, start);
      const text = (typeof step === "string" ? `${step}: ` : "") + this.inline(child);
      this.job.leave();
      return text;
    });
    return value.kind === "map" ? `{${members.join(", ")}}` : `[${members.join(", ")}]`;
  }

  private tagged(tag: string, text: string, indent: string): void {
    for (const line of text.split("\n")) this.lines.add(indent + tag + (line && ` ${line}`));
  }

  private text(value: Text | Literal): string {
    if (value.kind === "null" || value.kind === "absent") {
      this.job.warn("type-dropped", "NestedText has no null, so this became empty text.");
      return "";
    }
    if (value.text.includes("\r"))
      this.job.refuse("NestedText cannot hold a carriage return. Use line feeds alone.");
    return asText(value, "NestedText", this.job);
  }
}
