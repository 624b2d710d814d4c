import { brief } from "@nice-data/cst/internal";
import {
  isAlias,
  isMap,
  isScalar,
  type Alias,
  type Pair,
  type ParsedNode,
  type YAMLMap,
  type YAMLSeq,
} from "yaml";
import { afterMarks, withSchemaLine } from "../comment-text.ts";
import { Comments, type Anchor } from "../comments.ts";
import type { Job, YamlVersion } from "../job.ts";
import { isCollection, NULL, type Collection, type ModelMember, type Model, type Value } from "../model.ts";
import { readScalar, typeOf } from "./scalars.ts";
import { YamlSource, type YamlDocument } from "./source.ts";
import { checkTag, standardTagOf } from "./tags.ts";
import { isTemplateAt, templateReason } from "./templates.ts";

/** Aliases may add this many characters, or as many times the source's length, whichever is more. */
const EXPANSION = { characters: 4_000_000, times: 10 };
/** The characters that each copied value is charged against `EXPANSION`, on top of its text. */
const VALUE_COST = 8;

const SCHEMA_LINE = /^[ \t]*yaml-language-server[ \t]*:[ \t]*\$schema=(\S+)[ \t]*$/;

/** Reads YAML. Aliases and merge keys are expanded, and empty documents are skipped. */
export function readYaml(job: Job): Model {
  const source = new YamlSource(job);
  const [first, second] = source.documents;
  const comments = new Comments(job);
  for (const [start, comment] of source.comments) {
    // With several documents, a schema line stays an ordinary comment, since its schema would not fit the
    // list of them.
    comments.add(start, [second ? afterMarks(comment) : withSchemaLine(afterMarks(comment), SCHEMA_LINE)]);
  }
  const reader = new YamlReader(job, comments, source);
  if (!second) return comments.finish(first ? reader.document(first) : NULL);
  if ((job.settings.documents ?? "single") === "single")
    job.refuseAt(second.start, [
      "A second YAML document starts here, but a file can hold only one. Split the file",
      { option: "documents", text: ', or set `documents` to "list"' },
      ".",
    ]);
  return comments.finish(reader.documentList(source.documents));
}

function layoutOf({ flow }: YAMLMap.Parsed | YAMLSeq.Parsed): Collection["layout"] {
  return flow ? "inline" : "block";
}

/** The maps that a merge key's value stands for, or nothing if it is anything else. */
function mergeSources(value: Value): Collection[] | undefined {
  const sources = value.kind === "list" ? value.members.map((member) => member.value) : [value];
  return sources.every((source): source is Collection => source.kind === "map") ? sources : undefined;
}

function isMergeKey(key: ParsedNode): boolean {
  if (key.tag) return standardTagOf(key) === "merge";
  return isScalar(key) && key.type === "PLAIN" && key.source === "<<";
}

/** Where an entry starts: at the tag, anchor or `?` before its key, if there is one. */
function keyStart({ key, srcToken }: Pair<ParsedNode, ParsedNode | null>): number {
  const mark = srcToken?.start.find(
    ({ type }) => type === "tag" || type === "anchor" || type === "explicit-key-ind",
  );
  return mark?.offset ?? key.range[0];
}

class YamlReader {
  /** `undefined` while the anchored value is still being read. */
  private readonly anchored = new Map<string, Value | undefined>();
  private budget: number;
  private version: YamlVersion = "1.2";

  constructor(
    private readonly job: Job,
    private readonly comments: Comments,
    private readonly source: YamlSource,
  ) {
    this.budget = Math.max(EXPANSION.characters, EXPANSION.times * job.text.length);
  }

  document({ root, version }: YamlDocument): Value {
    this.version = version;
    return this.read(root, undefined);
  }

  documentList(documents: readonly YamlDocument[]): Collection {
    const members = documents.map(({ root, version }, step) => {
      this.anchored.clear();
      this.version = version;
      return this.member(step, root, root.range[0], undefined);
    });
    return { kind: "list", members, layout: "block" };
  }

  private read(node: ParsedNode | null, anchor: Anchor | undefined): Value {
    if (node === null) return NULL;
    if (isAlias(node)) return this.expand(node);
    checkTag(node, this.job);
    if (node.anchor) this.anchored.set(node.anchor, undefined);
    const whole = this.source.whole(node);
    const value = isScalar(whole)
      ? readScalar(whole, this.version, this.job)
      : isMap(whole)
        ? this.map(whole, anchor)
        : this.list(whole, anchor);
    if (node.anchor && !this.anchored.get(node.anchor)) this.anchored.set(node.anchor, value);
    return value;
  }

  private list(node: YAMLSeq.Parsed, parent: Anchor | undefined): Collection {
    const dashes =
      node.srcToken?.type === "block-seq"
        ? node.srcToken.items.flatMap(({ start }) => start.filter(({ type }) => type === "seq-item-ind"))
        : [];
    const members: ModelMember[] = [];
    for (const [step, item] of node.items.entries())
      members.push(this.member(step, item, dashes[step]?.offset ?? item.range[0], parent));
    return { kind: "list", members, layout: layoutOf(node) };
  }

  private map(node: YAMLMap.Parsed, parent: Anchor | undefined): Collection {
    const keys = new Map<string, number>();
    const members: ModelMember[] = [];
    const merges = new Set<ModelMember>();
    for (const pair of node.items) {
      const { key, value } = pair;
      const step = this.key(key);
      if (step === undefined) continue;
      const member = this.member(step, value, keyStart(pair), parent, key.range[1] + 1);
      members.push(member);
      if (this.merges(key, member)) merges.add(member);
      else this.job.claimKey(keys, step, key.range[0]);
    }
    const merged =
      merges.size > 0
        ? members.flatMap((member) => (merges.has(member) ? this.merge(member, keys) : member))
        : members;
    return { kind: "map", members: merged, layout: layoutOf(node) };
  }

  private member(
    step: string | number,
    node: ParsedNode | null,
    start: number,
    parent: Anchor | undefined,
    markerEnd = start + 1,
  ): ModelMember {
    const member: ModelMember = { step, value: NULL };
    const anchor = this.comments.anchor(member, parent, start);
    anchor.end = Math.max(markerEnd, node?.range[1] ?? 0);
    this.job.enter(step);
    member.value = this.read(node, anchor);
    this.job.leave();
    return member;
  }

  /** The text of a key, or nothing if the key is refused. */
  private key(node: ParsedNode): string | undefined {
    const { job } = this;
    if (isScalar(node) && typeOf(node, this.version)) {
      job.warnOnce(
        "type-dropped",
        "Keys that were numbers, booleans or null became text, spelled as they were written.",
      );
      if (node.anchor) this.read(node, undefined);
      return node.source;
    }
    const brace = node.range[0] - 1;
    if (isMap(node) && isTemplateAt(job.text, brace))
      return void job.refuse(templateReason(job.text, brace), brace);
    const value = this.read(node, undefined);
    if (!isCollection(value)) return value.text;
    job.refuse("A key here is a list or a map, which only YAML can hold. Make it text.", node.range[0]);
    return undefined;
  }

  /**
   * True if the entry is a merge. A `<<` whose value is neither a map nor a list of maps is an ordinary key,
   * or is refused if it has the tag `!!merge`.
   */
  private merges(key: ParsedNode, { value }: ModelMember): boolean {
    if (!isMergeKey(key)) return false;
    if (mergeSources(value)) return true;
    if (key.tag)
      this.job.refuseAt(
        key.range[0],
        "A key with the tag `!!merge` takes a map or a list of maps. Correct the value, or remove the tag.",
      );
    return false;
  }

  /** The entries that `<<` brings in: those whose keys the map does not have yet. */
  private merge(holder: ModelMember, keys: Map<string, number>): ModelMember[] {
    this.job.warn("alias-expanded", "The merge key `<<` was expanded.");
    const merged = mergeSources(holder.value)!
      .flatMap(({ members }) => members)
      .filter(({ step }) => !keys.has(step as string) && keys.set(step as string, 0));
    this.comments.handOver(holder, merged);
    return merged;
  }

  private expand({ source, range }: Alias.Parsed): Value {
    const value = this.anchored.get(source);
    if (!this.anchored.has(source))
      throw this.job.errorAt(
        range[0],
        `No anchor \`&${brief(source)}\` comes before this alias. Add it, or quote this text.`,
      );
    if (!value) {
      this.job.refuse(
        `The alias \`*${brief(source)}\` is inside its own anchor, so it would expand without end. Break the cycle.`,
        range[0],
      );
      return NULL;
    }
    this.job.warn("alias-expanded", `The alias \`*${brief(source)}\` was expanded.`);
    return this.copy(value, range[0]);
  }

  private copy(value: Value, offset: number): Value {
    this.budget -= VALUE_COST + (isCollection(value) ? 0 : value.text.length);
    if (this.budget < 0)
      throw this.job.errorAt(
        offset,
        "The aliases expand to far more than the file holds. Use fewer of them, or nest them less.",
        "too-large",
      );
    if (!isCollection(value)) return value;
    const members: ModelMember[] = [];
    for (const { step, start, value: child } of value.members) {
      this.budget -= String(step).length;
      this.job.enter(step);
      members.push({ step, start, value: this.copy(child, offset) });
      this.job.leave();
    }
    return { ...value, members };
  }
}
