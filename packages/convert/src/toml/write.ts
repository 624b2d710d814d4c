// The TOML libraries write plain objects, which keep neither comments, nor
// the order of all keys, nor the spelling of numbers. So this is our own.
import type { Job } from "../job.ts";
import { Lines } from "../lines.ts";
import {
  hasComment,
  holdsComments,
  isCollection,
  type Collection,
  type Literal,
  type Member,
  type Model,
  type Value,
} from "../model.ts";
import { wellFormed } from "../untyped.ts";

const LINE_WIDTH = 80;

/** Writes TOML 1.0, with every key in its order. */
export function writeToml({ root, above, below }: Model, job: Job): string {
  if (root.kind !== "map") throw job.unrepresentable("A TOML file is a map. Put this value under a key.");
  const writer = new TomlWriter(job);
  writer.lines.notes(above, "");
  writer.table(root, "");
  writer.lines.notes(below, "");
  return writer.lines.toString();
}

function canBeSection({ value }: Member): boolean {
  if (!isCollection(value) || value.members.length === 0) return false;
  return value.kind === "map" || value.members.every((item) => item.value.kind === "map");
}

class TomlWriter {
  readonly lines = new Lines("#");

  constructor(private readonly job: Job) {}

  /** Nothing can follow a section but sections, so only the tables at the end become those. */
  table({ members }: Collection, prefix: string): void {
    const firstSection = members.findLastIndex((member) => !canBeSection(member)) + 1;
    for (const [at, member] of members.entries()) {
      if (at < firstSection) this.keyValue(member, "");
      else this.section(member, prefix + this.key(member.step));
    }
  }

  private section({ step, value, above, below }: Member, name: string): void {
    this.job.enter(step);
    this.lines.separate();
    this.lines.notes(above, "");
    if (value.kind === "map") {
      // A table of nothing but tables needs no header of its own.
      if (typeof step === "number") this.lines.add(`[[${name}]]`);
      else if (!value.members.every(canBeSection) || hasComment(above)) this.lines.add(`[${name}]`);
      this.table(value, `${name}.`);
    } else for (const item of (value as Collection).members) this.section(item, name);
    this.lines.notes(below, "");
    this.job.leave();
  }

  private keyValue({ step, value, above, below }: Member, prefix: string): void {
    this.job.enter(step);
    const key = prefix + this.key(step);
    this.lines.notes(above, "");
    if (value.kind === "map" && value.members.length > 0)
      for (const member of value.members) this.keyValue(member, `${key}.`);
    else if (value.kind === "list") this.list(key, value);
    else this.lines.add(`${key} = ${this.inline(value)}`);
    this.lines.notes(below, "");
    this.job.leave();
  }

  private list(key: string, list: Collection): void {
    const items = this.inlineMembers(list);
    const line = `${key} = [${items.join(", ")}]`;
    if (list.members.some(({ value }) => holdsComments(value))) {
      this.job.warn(
        "comments-dropped",
        "The comments inside this list's items were dropped, since TOML writes each on one line.",
      );
    }
    if (line.length <= LINE_WIDTH && !list.members.some(({ above, below }) => above?.length || below?.length))
      return this.lines.add(line);
    this.lines.add(`${key} = [`);
    for (const [at, { above, below }] of list.members.entries()) {
      this.lines.notes(above, "  ");
      this.lines.add(`  ${items[at]},`);
      this.lines.notes(below, "  ");
    }
    this.lines.add("]");
  }

  private inline(value: Value): string {
    if (value.kind === "text") return this.quote(value.text);
    if (!isCollection(value)) return this.literal(value);
    const members = this.inlineMembers(value).join(", ");
    return value.kind === "list" ? `[${members}]` : members === "" ? "{}" : `{ ${members} }`;
  }

  private inlineMembers({ members }: Collection): string[] {
    const texts: string[] = [];
    for (const { step, value } of members) {
      this.job.enter(step);
      texts.push((typeof step === "string" ? `${this.key(step)} = ` : "") + this.inline(value));
      this.job.leave();
    }
    return texts;
  }

  private literal({ kind, text }: Literal): string {
    if (kind === "null" || kind === "absent")
      throw this.job.unrepresentable("TOML has no null. Remove this value, or give it another.");
    // Of the dates that YAML 1.1 takes, TOML takes only the regular ones.
    if (
      kind === "date" &&
      !/^(?:\d{4}-\d\d-\d\d(?:[Tt ](?=\d)|$))?(?:\d\d:\d\d(?::\d\d(?:\.\d+)?)?(?:[Zz]|[+-]\d\d:\d\d)?)?$/.test(
        text,
      )
    ) {
      this.job.warn("type-dropped", "TOML has no date spelled like this, so it became text.");
      return this.quote(text);
    }
    const isTooLarge = /^-?\d+$/.test(text)
      ? BigInt.asIntN(64, BigInt(text)) !== BigInt(text)
      : Math.abs(Number(text)) === Infinity;
    if (isTooLarge)
      throw this.job.unrepresentable("This number does not fit in TOML's 64 bits. Make it text.");
    return text;
  }

  private key(step: string | number): string {
    return /^[\w-]+$/.test(String(step)) ? String(step) : this.quote(String(step));
  }

  private quote(text: string): string {
    return JSON.stringify(wellFormed(text, "TOML", this.job)).replaceAll("\x7f", "\\u007f");
  }
}
