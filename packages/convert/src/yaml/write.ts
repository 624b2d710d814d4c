import { brief } from "@nice-data/cst/internal";
import { Document } from "yaml";
import { fitsInline } from "../inline.ts";
import type { Job } from "../job.ts";
import { LINE_WIDTH, Lines } from "../lines.ts";
import { isCollection, type Collection, type Literal, type Model, type Text, type Value } from "../model.ts";
import { typedSpelling } from "../numbers.ts";
import { blockScalar, NEEDS_ESCAPE } from "./block-scalar.ts";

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

/** YAML 1.1 takes an exponent only after a fraction, and only with a sign. */
function spellNumber(number: Literal): string {
  return typedSpelling(number)
    .replace(/inf|nan/, ".$&")
    .replace(/^(-?\d+)(?=e)/i, "$1.0")
    .replace(/(e)(?=\d)/i, "$1+");
}

class YamlWriter {
  readonly lines = new Lines({ mark: "#", unit: "  ", schemaLine: "# yaml-language-server: $schema=" });
  private readonly speller = new Document(null, { compat: "yaml-1.1" });

  constructor(private readonly job: Job) {}

  /** `lead` takes the place of the first line's indentation, to put a `- ` there. */
  block({ members }: Collection, indent: string, lead = indent): void {
    for (const [at, { step, start, value, above, below }] of members.entries()) {
      this.job.enter(step, start);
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

  inline(value: Value, inBrackets = false): string {
    if (isCollection(value)) return this.flow(value);
    const text = this.leaf(value, inBrackets);
    if (value.kind === "date")
      this.job.warn(
        "type-dropped",
        "YAML 1.2 has no dates or times, so some readers will take this as text.",
      );
    if (value.kind === "number" && /e/i.test(text) && text !== value.text)
      this.job.warn(
        "number-rewritten",
        `The number \`${brief(value.text)}\` was rewritten as \`${brief(text)}\`, which YAML 1.1 reads too.`,
      );
    return text;
  }

  private flow({ kind, members }: Collection): string {
    const texts = members.map(({ step, start, value }) => {
      this.job.enter(step, start);
      const text = (typeof step === "string" ? `${this.spell(step, true)}: ` : "") + this.inline(value, true);
      this.job.leave();
      return text;
    });
    if (kind === "list") return `[${texts.join(", ")}]`;
    return texts.length === 0 ? "{}" : `{ ${texts.join(", ")} }`;
  }

  private leaf(value: Text | Literal, inBrackets: boolean): string {
    if (value.kind === "text")
      return value.origin === "word" ? value.text : this.spell(value.text, inBrackets);
    return value.kind === "number" ? spellNumber(value) : value.text;
  }

  private fitsFlow(value: Collection, head: string): boolean {
    // Some YAML 1.1 readers refuse a bare colon in brackets, and a time in quotes would be text.
    const widthOf = (leaf: Text | Literal): number =>
      leaf.kind === "date" && leaf.text.includes(":") ? Infinity : this.leaf(leaf, true).length;
    return fitsInline(value, LINE_WIDTH - head.length - 1, widthOf, 1);
  }

  private head(step: string | number, lead: string, indent: string): string {
    if (typeof step === "number") return `${lead}-`;
    const key = this.spell(step);
    return key.length > LONGEST_IMPLICIT_KEY ? `${lead}? ${key}\n${indent}:` : `${lead}${key}:`;
  }

  private member(head: string, value: Value, inner: string, isItem: boolean): void {
    const scalar = value.kind === "text" ? blockScalar(value) : undefined;
    if (scalar) {
      this.lines.add(`${head} ${scalar.header}`);
      this.lines.addText(scalar.lines, inner);
    } else if (!isBlock(value) || this.fitsFlow(value, head)) this.lines.add(`${head} ${this.inline(value)}`);
    else if (isItem && !value.members[0]!.above?.length) this.block(value, inner, `${head} `);
    else {
      this.lines.add(head);
      this.block(value, inner);
    }
  }

  /** On one line: plain if the library finds that safe, or else as JSON, which YAML reads too. */
  private spell(text: string, inBrackets = false): string {
    const isSyntax = text === "<<" || text === "=" || (inBrackets && /[,[\]{}:?]|^-$|\s-$/.test(text));
    if (!isSyntax && !/[\p{Cc}\p{Cs}]/u.test(text) && text.search(NEEDS_ESCAPE) < 0) {
      this.speller.contents = this.speller.createNode(text);
      if (this.speller.toString({ lineWidth: 0 }) === `${text}\n`) return text;
    }
    return JSON.stringify(text).replace(
      NEEDS_ESCAPE,
      (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
    );
  }
}
