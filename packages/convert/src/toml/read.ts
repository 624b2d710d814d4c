import { ParseError, parseTOML, type AST } from "toml-eslint-parser";
import { afterMarks, withSchemaLine } from "../comment-text.ts";
import { Comments, type Anchor } from "../comments.ts";
import { looksLikeDate } from "../dates.ts";
import { findFolds } from "../folds.ts";
import type { Job } from "../job.ts";
import { NULL, type Collection, type ModelMember, type Model, type Text, type Value } from "../model.ts";
import { numberFrom } from "../numbers.ts";
import { decodeString, MaskedSource } from "./masked-source.ts";

const SCHEMA_LINE = /^:schema[ \t]+(\S.*)$/;

/** Reads TOML 1.1, which includes 1.0. */
export function readToml(job: Job): Model {
  const comments = new Comments(job);
  const strings = new MaskedSource(job, (comment, offset) =>
    comments.add(offset, [withSchemaLine(afterMarks(comment), SCHEMA_LINE)]),
  );
  const [top] = parse(strings.masked, job).body;
  const root: Collection = { kind: "map", members: [], layout: "block" };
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

/** An array with its items on several lines is TOML's block list. */
function layoutOf(node: AST.TOMLArray | AST.TOMLInlineTable): Collection["layout"] {
  const last = node.type === "TOMLArray" ? node.elements.at(-1) : undefined;
  return last && last.loc.start.line > node.loc.start.line ? "block" : "inline";
}

class TomlReader {
  private readonly indexes = new Map<Collection, Map<string | number, ModelMember>>();

  constructor(
    private readonly job: Job,
    private readonly comments: Comments,
    private readonly strings: MaskedSource,
  ) {}

  table(root: Collection, { resolvedKey, range, body }: AST.TOMLTable): void {
    const anchor = this.enter(root, resolvedKey, undefined, range[0], "block");
    anchor.isHeader = true;
    anchor.end = range[1];
    for (const node of body) this.keyValue(anchor.member.value as Collection, node, anchor);
    for (let left = resolvedKey.length; left > 0; left--) this.job.leave();
  }

  keyValue(table: Collection, { key, value, range }: AST.TOMLKeyValue, parent: Anchor | undefined): void {
    const steps = key.keys.map((part) => (part.type === "TOMLBare" ? part.name : part.value));
    const anchor = this.enter(
      table,
      steps,
      parent,
      range[0],
      table.layout === "inline" ? "inline" : "dotted",
    );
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
    layout: Collection["layout"],
  ): Anchor {
    let collection = from;
    let member: ModelMember | undefined;
    let outermost: ModelMember | undefined;
    for (const [at, masked] of steps.entries()) {
      const step = typeof masked === "string" ? this.strings.restore(masked) : masked;
      this.job.enter(step);
      const index = this.indexes.get(collection) ?? new Map<string | number, ModelMember>();
      this.indexes.set(collection, index);
      member = index.get(step);
      if (!member) {
        const kind = typeof steps[at + 1] === "number" ? "list" : "map";
        member = { step, start, value: { kind, members: [], layout } };
        outermost ??= member;
        index.set(step, member);
        collection.members.push(member);
      }
      collection = member.value as Collection;
    }
    const anchor = this.comments.anchor(member!, parent, start);
    anchor.outermost = outermost;
    return anchor;
  }

  private value(node: AST.TOMLContentNode, anchor: Anchor): Value {
    if (node.type === "TOMLValue") return this.leaf(node);
    const kind = node.type === "TOMLArray" ? "list" : "map";
    const collection: Collection = { kind, members: [], layout: layoutOf(node) };
    if (node.type === "TOMLInlineTable")
      for (const child of node.body) this.keyValue(collection, child, anchor);
    else for (const element of node.elements) this.element(collection, element, anchor);
    return collection;
  }

  private element({ members }: Collection, node: AST.TOMLContentNode, parent: Anchor): void {
    const member: ModelMember = { step: members.length, value: NULL };
    const anchor = this.comments.anchor(member, parent, node.range[0]);
    anchor.end = node.range[1];
    members.push(member);
    this.job.enter(member.step);
    member.value = this.value(node, anchor);
    this.job.leave();
  }

  private leaf(node: AST.TOMLValue): Value {
    if (node.kind === "string") return this.text(node);
    const written = this.job.text.slice(...node.range);
    if (node.kind === "integer" || node.kind === "float")
      return numberFrom(written, node.kind === "integer" ? node.bigint : node.value, this.job);
    return { kind: node.kind === "boolean" ? "boolean" : "date", text: written };
  }

  private text({ value, range }: AST.TOMLStringValue): Text {
    const text = this.strings.restore(value);
    const written = this.strings.writtenAt(range);
    const folds = written.includes("\n")
      ? findFolds(text, written, (source) => decodeString(source) ?? "")
      : undefined;
    return { kind: "text", text, origin: looksLikeDate(text) ? "string" : undefined, folds };
  }
}
