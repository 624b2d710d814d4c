import { ParseError, parseTOML, type AST } from "toml-eslint-parser";
import { Comments, type Anchor } from "../comments.ts";
import type { Job } from "../job.ts";
import { NULL, type Collection, type Member, type Model, type Value } from "../model.ts";
import { numberFrom } from "../numbers.ts";
import { LongStrings } from "./long-strings.ts";

/** Reads TOML 1.1, which includes 1.0. */
export function readToml(job: Job): Model {
  const strings = new LongStrings(job);
  const {
    body: [top],
    comments: found,
  } = parse(strings.masked, job);
  const comments = new Comments(job);
  for (const { range, value } of found) comments.add(range[0], [value]);
  const root: Collection = { kind: "map", members: [] };
  const reader = new TomlReader(job, comments, strings);
  for (const node of top.body) {
    if (node.type === "TOMLTable") reader.table(root, node);
    else reader.keyValue(root, node, undefined);
  }
  return comments.finish(root);
}

function parse(text: string, job: Job): AST.TOMLProgram {
  try {
    return parseTOML(text, { tomlVersion: "1.1" });
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    const code = /multiple times/.test(error.message) ? "duplicate-key" : "invalid-syntax";
    throw job.errorAt(
      error.index,
      `This is not valid TOML: ${error.message.replace(/\.$/, "")}. Correct it here.`,
      code,
    );
  }
}

class TomlReader {
  private readonly indexes = new Map<Collection, Map<string | number, Member>>();

  constructor(
    private readonly job: Job,
    private readonly comments: Comments,
    private readonly strings: LongStrings,
  ) {}

  table(root: Collection, { resolvedKey, range, body }: AST.TOMLTable): void {
    const anchor = this.enter(root, resolvedKey, undefined, range[0]);
    anchor.end = range[1];
    for (const node of body) this.keyValue(anchor.member.value as Collection, node, anchor);
    for (let left = resolvedKey.length; left > 0; left--) this.job.leave();
  }

  keyValue(table: Collection, { key, value, range }: AST.TOMLKeyValue, parent: Anchor | undefined): void {
    const steps = key.keys.map((part) => (part.type === "TOMLBare" ? part.name : part.value));
    const anchor = this.enter(table, steps, parent, range[0]);
    anchor.end = range[1];
    anchor.member.value = this.value(value, anchor);
    for (let left = steps.length; left > 0; left--) this.job.leave();
  }

  /** Goes down `steps`, making the members that are not there yet. */
  private enter(
    from: Collection,
    steps: readonly (string | number)[],
    parent: Anchor | undefined,
    start: number,
  ): Anchor {
    let collection = from;
    let member: Member | undefined;
    let outermost: Member | undefined;
    for (const [at, masked] of steps.entries()) {
      const step = typeof masked === "string" ? this.strings.restore(masked) : masked;
      this.job.enter(step);
      const index = this.indexes.get(collection) ?? new Map<string | number, Member>();
      this.indexes.set(collection, index);
      member = index.get(step);
      if (!member) {
        member = { step, value: { kind: typeof steps[at + 1] === "number" ? "list" : "map", members: [] } };
        outermost ??= member;
        index.set(step, member);
        collection.members.push(member);
      }
      collection = member.value as Collection;
    }
    return this.comments.anchor(member!, parent, start, outermost);
  }

  private value(node: AST.TOMLContentNode, anchor: Anchor): Value {
    if (node.type === "TOMLValue") return this.leaf(node);
    const collection: Collection = { kind: node.type === "TOMLArray" ? "list" : "map", members: [] };
    if (node.type === "TOMLInlineTable")
      for (const child of node.body) this.keyValue(collection, child, anchor);
    else for (const element of node.elements) this.element(collection, element, anchor);
    return collection;
  }

  private element({ members }: Collection, node: AST.TOMLContentNode, parent: Anchor): void {
    const member: Member = { step: members.length, value: NULL };
    const anchor = this.comments.anchor(member, parent, node.range[0]);
    anchor.end = node.range[1];
    members.push(member);
    this.job.enter(member.step);
    member.value = this.value(node, anchor);
    this.job.leave();
  }

  private leaf(node: AST.TOMLValue): Value {
    const written = this.job.text.slice(...node.range);
    if (node.kind === "string") return { kind: "text", text: this.strings.restore(node.value) };
    if (node.kind === "integer" || node.kind === "float")
      return numberFrom(written, node.kind === "integer" ? node.bigint : node.value, this.job);
    return { kind: node.kind === "boolean" ? "boolean" : "date", text: written };
  }
}
