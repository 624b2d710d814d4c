// The TOML libraries write plain objects, which keep neither comments, nor
// the order of all keys, nor the spelling of numbers. So this is our own.
import type { Job } from "../job.ts";
import { LINE_WIDTH, OutputLines } from "../output-lines.ts";
import {
  hasComment,
  hasNotes,
  holdsComments,
  isCollection,
  type Collection,
  type Literal,
  type ModelMember,
  type Model,
  type Note,
  type Value,
} from "../model.ts";
import { typedSpelling } from "../numbers.ts";
import { wellFormed } from "../untyped.ts";
import { firstSectionOf, staysInline } from "./sections.ts";
import { basicString, multilineString, spellKey } from "./strings.ts";

/** Writes TOML 1.0, with every key in its order. */
export function writeToml({ root, above, below }: Model, job: Job): string {
  const writer = new TomlWriter(job);
  writer.lines.notes(above, "");
  if (root.kind === "map") writer.table(root, "", firstSectionOf(root, true));
  else job.refuse("A TOML file is a map. Put this value under a key.");
  writer.lines.notes(below, "");
  return writer.lines.toString();
}

/** How many notes there are up to the last comment that is deeper than their member. */
function countIndented(notes: readonly Note[]): number {
  return notes.findLastIndex((note) => note !== null && typeof note !== "string") + 1;
}

class TomlWriter {
  readonly lines = new OutputLines({ mark: "#", unit: "", schemaLine: "#:schema " });
  /** The comments of a table without a header were just written, so the next header is theirs. */
  private isIntroduced = false;

  constructor(private readonly job: Job) {}

  table({ members }: Collection, prefix: string, firstSection: number): void {
    for (const [at, member] of members.entries()) {
      if (at < firstSection) this.keyValue(member, "");
      else this.section(member, prefix + this.key(member.step));
    }
  }

  private section({ step, start, value, above, below }: ModelMember, name: string): void {
    const collection = value as Collection;
    this.job.enter(step, start);
    if (!this.isIntroduced) this.lines.separate();
    this.lines.notes(above, "");
    this.isIntroduced ||= hasComment(above);
    if (collection.kind === "list") for (const item of collection.members) this.section(item, name);
    else {
      const firstSection = firstSectionOf(collection, false);
      // A table of nothing but tables needs no header of its own.
      if (typeof step === "number") this.header(`[[${name}]]`);
      else if (firstSection > 0 || collection.members.length === 0) this.header(`[${name}]`);
      this.table(collection, `${name}.`, firstSection);
    }
    this.lines.notes(below, "");
    this.job.leave();
  }

  private header(line: string): void {
    this.lines.add(line);
    this.isIntroduced = false;
  }

  private keyValue({ step, start, value, above, below = [] }: ModelMember, prefix: string): void {
    this.job.enter(step, start);
    const key = prefix + this.key(step);
    // Commented-out items go inside the brackets of their empty list.
    const inner = value.kind === "list" && value.members.length === 0 ? countIndented(below) : 0;
    this.lines.notes(above, "");
    if (value.kind === "map" && value.members.length > 0 && !staysInline(value))
      for (const member of value.members) this.keyValue(member, `${key}.`);
    else if (value.kind === "list") this.list(key, value, below.slice(0, inner));
    else this.lines.add(`${key} = ${this.inline(value)}`);
    this.lines.notes(below.slice(inner), "");
    this.job.leave();
  }

  private list(key: string, list: Collection, closing: readonly Note[]): void {
    const items = this.inlineMembers(list);
    const line = `${key} = [${items.join(", ")}]`;
    if (list.members.some(({ value }) => holdsComments(value))) {
      this.job.warn(
        "comments-dropped",
        "The comments inside this list's items were dropped, since TOML writes each on one line.",
      );
    }
    const needsLines = list.layout === "block" || closing.length > 0 || list.members.some(hasNotes);
    if (!needsLines && line.length <= LINE_WIDTH && !line.includes("\n")) return this.lines.add(line);
    this.lines.add(`${key} = [`);
    for (const [at, { above, below }] of list.members.entries()) {
      this.lines.notes(above, "  ");
      this.lines.add(`  ${items[at]},`);
      this.lines.notes(below, "  ");
    }
    this.lines.notes(closing, "  ");
    this.lines.add("]");
  }

  private inline(value: Value): string {
    if (value.kind === "text") {
      const text = wellFormed(value.text, "TOML", this.job);
      return multilineString(value) ?? basicString(text);
    }
    if (!isCollection(value)) return this.literal(value);
    const members = this.inlineMembers(value).join(", ");
    return value.kind === "list" ? `[${members}]` : members === "" ? "{}" : `{ ${members} }`;
  }

  private inlineMembers({ members }: Collection): string[] {
    const texts: string[] = [];
    for (const { step, start, value } of members) {
      this.job.enter(step, start);
      texts.push((typeof step === "string" ? `${this.key(step)} = ` : "") + this.inline(value));
      this.job.leave();
    }
    return texts;
  }

  private literal(literal: Literal): string {
    const { kind } = literal;
    const text = typedSpelling(literal);
    if (kind === "null" || kind === "absent")
      this.job.refuse("TOML has no null. Remove this value, or give it another.");
    // Of the dates that YAML 1.1 takes, TOML takes only the regular ones.
    if (
      kind === "date" &&
      !/^(?:\d{4}-\d\d-\d\d(?:[Tt ](?=\d)|$))?(?:\d\d:\d\d(?::\d\d(?:\.\d+)?)?(?:[Zz]|[+-]\d\d:\d\d)?)?$/.test(
        text,
      )
    ) {
      this.job.warn("type-dropped", "TOML has no date spelled like this, so it became text.");
      return basicString(text);
    }
    const isTooLarge = /^-?\d+$/.test(text)
      ? BigInt.asIntN(64, BigInt(text)) !== BigInt(text)
      : Math.abs(Number(text)) === Infinity;
    if (isTooLarge) this.job.refuse("This number does not fit in TOML's 64 bits. Make it text.");
    return text;
  }

  private key(step: string | number): string {
    return spellKey(wellFormed(String(step), "TOML", this.job));
  }
}
