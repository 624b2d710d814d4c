import { brief } from "@nice-data/cst/internal";
import { Document } from "yaml";
import { fitsInline } from "../fits-inline.ts";
import type { Job } from "../job.ts";
import { LINE_WIDTH, OutputLines } from "../output-lines.ts";
import { isCollection, type Collection, type Literal, type Model, type Text, type Value } from "../model.ts";
import { typedSpelling } from "../numbers.ts";
import { isSymbolName, isTypedInRuby } from "../ruby-types.ts";
import { blockScalar, NEEDS_ESCAPE } from "./block-scalar.ts";

/** A key longer than this must be marked with `?`. */
const LONGEST_IMPLICIT_KEY = 1000;

const STYLE = { mark: "#", unit: "  " };
const SCHEMA_LINE = "# yaml-language-server: $schema=";

/** Writes YAML that reads the same in versions 1.1 and 1.2. The library spells the text; we lay out the blocks, with their comments. */
export function writeYaml({ root, above, below }: Model, job: Job): string {
  const isSplit = job.settings.documents === "split" && root.kind === "list";
  // A split list gets no `yaml-language-server` line, since the list's schema would not fit the single
  // documents.
  const writer = new YamlWriter(
    job,
    new OutputLines(isSplit ? STYLE : { ...STYLE, schemaLine: SCHEMA_LINE }),
  );
  writer.lines.notes(above, "");
  if (isSplit) writer.documents(root);
  else writer.document(root);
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
  private readonly speller = new Document(null, { compat: "yaml-1.1" });

  constructor(
    private readonly job: Job,
    readonly lines: OutputLines,
  ) {}

  document(root: Value): void {
    if (isBlock(root)) this.block(root, "");
    else this.lines.add(this.inline(root));
  }

  /** Writes each item as a document of its own, with the item's comments at the top. */
  documents({ members }: Collection): void {
    for (const { step, start, value, above = [], below } of members) {
      this.job.enter(step, start);
      if (step !== 0) this.lines.add("---");
      this.lines.notes(above[0] === null ? above.slice(1) : above, "");
      this.document(value);
      this.lines.notes(below, "");
      this.job.leave();
    }
  }

  /** `lead` takes the place of the first line's indentation, to put a `- ` there. */
  private block({ members }: Collection, indent: string, lead = indent): void {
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

  private inline(value: Value, inBrackets = false): string {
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
      const text = (typeof step === "string" ? `${this.key(step, true)}: ` : "") + this.inline(value, true);
      this.job.leave();
      return text;
    });
    if (kind === "list") return `[${texts.join(", ")}]`;
    return texts.length === 0 ? "{}" : `{ ${texts.join(", ")} }`;
  }

  private leaf(value: Text | Literal, inBrackets: boolean): string {
    if (value.kind !== "text") return value.kind === "number" ? spellNumber(value) : value.text;
    if (value.origin === "word") return value.text;
    return !cameBare(value) && isTypedInRuby(value.text)
      ? quoted(value.text)
      : this.spell(value.text, inBrackets);
  }

  private fitsFlow(value: Collection, head: string): boolean {
    // Some values keep their collection out of brackets. Some YAML 1.1 readers refuse a bare colon there, and
    // quoting a time or a Ruby symbol would turn it into text.
    const mustStayBare = (leaf: Text | Literal): boolean =>
      leaf.kind === "text"
        ? cameBare(leaf) && isTypedInRuby(leaf.text) && this.leaf(leaf, true) !== this.leaf(leaf, false)
        : leaf.kind === "date" && leaf.text.includes(":");
    const widthOf = (leaf: Text | Literal): number =>
      mustStayBare(leaf) ? Infinity : this.leaf(leaf, true).length;
    return fitsInline(value, LINE_WIDTH - head.length - 1, widthOf, 1);
  }

  private head(step: string | number, lead: string, indent: string): string {
    if (typeof step === "number") return `${lead}-`;
    const key = this.key(step, false);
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

  /** A key such as `:day` is left a symbol, as Rails writes them. */
  private key(text: string, inBrackets: boolean): string {
    return !isSymbolName(text) && isTypedInRuby(text) ? quoted(text) : this.spell(text, inBrackets);
  }

  /**
   * Spells text on one line: plain if the library finds that safe, or else as a JSON string, which YAML reads
   * too.
   */
  private spell(text: string, inBrackets = false): string {
    const isSyntax = text === "<<" || text === "=" || (inBrackets && /[,[\]{}:?]|^-$|\s-$/.test(text));
    if (!isSyntax && !/[\p{Cc}\p{Cs}]/u.test(text) && text.search(NEEDS_ESCAPE) < 0) {
      this.speller.contents = this.speller.createNode(text);
      if (this.speller.toString({ lineWidth: 0 }) === `${text}\n`) return text;
    }
    return quoted(text);
  }
}

/**
 * True if the source had the text without quotes. It is then not quoted for Ruby's sake, so `:day` stays a
 * symbol in Rails.
 */
function cameBare({ origin }: Text): boolean {
  return origin === "scalar" || origin === "plain";
}

function quoted(text: string): string {
  return JSON.stringify(text).replace(
    NEEDS_ESCAPE,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}
