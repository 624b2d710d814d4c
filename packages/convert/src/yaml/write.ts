import { Document } from "yaml";
import type { Job } from "../job.ts";
import { Lines } from "../lines.ts";
import { isCollection, type Collection, type Model, type Value } from "../model.ts";

/** A key longer than this must be marked with `?`. */
const LONGEST_IMPLICIT_KEY = 1000;

/** Writes YAML that reads the same in versions 1.1 and 1.2. The library spells the text; we lay out the blocks, with their comments. */
export function writeYaml({ root, above, below }: Model, job: Job): string {
  const writer = new YamlWriter(job);
  writer.lines.notes(above, "");
  if (isBlock(root)) writer.block(root, "");
  else writer.lines.add(writer.inline(root));
  writer.lines.notes(below, "");
  return writer.lines.toString();
}

function isBlock(value: Value): value is Collection {
  return isCollection(value) && value.members.length > 0;
}

/** YAML allows these only as escapes, or version 1.1 takes them for line breaks. */
const NEEDS_ESCAPE = /[\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]/g;

class YamlWriter {
  readonly lines = new Lines("#");
  private readonly speller = new Document(null, { compat: "yaml-1.1" });

  constructor(private readonly job: Job) {}

  /** `lead` takes the place of the first line's indentation, to put a `- ` there. */
  block({ members }: Collection, indent: string, lead = indent): void {
    for (const [at, { step, value, above, below }] of members.entries()) {
      this.job.enter(step);
      this.lines.notes(above, indent);
      this.member(
        this.head(step, at === 0 ? lead : indent, indent),
        value,
        `${indent}  `,
        typeof step === "number",
      );
      this.lines.notes(below, indent);
      this.job.leave();
    }
  }

  inline(value: Value): string {
    if (isCollection(value)) return value.kind === "map" ? "{}" : "[]";
    if (value.kind === "date")
      this.job.warn(
        "type-dropped",
        "YAML 1.2 has no dates or times, so some readers will take this as text.",
      );
    if (value.kind === "text") return this.spell(value.text);
    return value.kind === "number" ? value.text.replace(/inf|nan/, ".$&") : value.text;
  }

  private head(step: string | number, lead: string, indent: string): string {
    if (typeof step === "number") return `${lead}-`;
    const key = this.spell(step);
    return key.length > LONGEST_IMPLICIT_KEY ? `${lead}? ${key}\n${indent}:` : `${lead}${key}:`;
  }

  private member(head: string, value: Value, inner: string, isItem: boolean): void {
    if (value.kind === "text" && fitsLiteralBlock(value.text)) {
      this.lines.add(`${head} ${value.text.endsWith("\n") ? "|" : "|-"}`);
      for (const line of value.text.replace(/\n$/, "").split("\n")) this.lines.add(line && inner + line);
    } else if (!isBlock(value)) this.lines.add(`${head} ${this.inline(value)}`);
    else if (isItem && !value.members[0]!.above?.length) this.block(value, inner, `${head} `);
    else {
      this.lines.add(head);
      this.block(value, inner);
    }
  }

  /** On one line: plain if the library finds that safe, or else as JSON, which YAML reads too. */
  private spell(text: string): string {
    if (text !== "<<" && text !== "=" && !/[\p{Cc}\p{Cs}]/u.test(text) && text.search(NEEDS_ESCAPE) < 0) {
      this.speller.contents = this.speller.createNode(text);
      if (this.speller.toString({ lineWidth: 0 }) === `${text}\n`) return text;
    }
    return JSON.stringify(text).replace(
      NEEDS_ESCAPE,
      (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
    );
  }
}

/** True for text of several lines that `|` holds without any further indicator. */
function fitsLiteralBlock(text: string): boolean {
  return (
    text.includes("\n") &&
    !/^\s|[ \t]\n|[ \t]$|\n\n$|[^\P{Cc}\t\n]|\p{Cs}/u.test(text) &&
    text.search(NEEDS_ESCAPE) < 0
  );
}
