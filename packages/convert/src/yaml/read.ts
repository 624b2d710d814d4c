import { brief } from "@nice-data/cst/internal";
import {
  isAlias,
  isMap,
  isPair,
  isScalar,
  type Alias,
  type Pair,
  type ParsedNode,
  type Scalar,
  type YAMLMap,
  type YAMLSeq,
} from "yaml";
import { Comments, type Anchor } from "../comments.ts";
import type { Job } from "../job.ts";
import { isCollection, NULL, type Collection, type Member, type Model, type Value } from "../model.ts";
import { numberFrom } from "../numbers.ts";
import { YamlSource } from "./source.ts";

/** Aliases may add this many characters, or as many times the source's length, whichever is more. */
const EXPANSION = { characters: 4_000_000, times: 10 };
/** What a value counts for, besides its text. */
const VALUE_COST = 8;

/** Reads one YAML document. Aliases and merge keys are expanded. */
export function readYaml(job: Job): Model {
  const comments = new Comments(job);
  const source = new YamlSource(job, comments);
  return comments.finish(new YamlReader(job, comments, source).read(source.root, undefined));
}

type YamlPair = Pair<ParsedNode, ParsedNode | null>;

class YamlReader {
  /** `undefined` while the anchored value is still being read. */
  private readonly anchored = new Map<string, Value | undefined>();
  private budget: number;

  constructor(
    private readonly job: Job,
    private readonly comments: Comments,
    private readonly source: YamlSource,
  ) {
    this.budget = Math.max(EXPANSION.characters, EXPANSION.times * job.text.length);
  }

  read(node: ParsedNode | null, anchor: Anchor | undefined): Value {
    if (node === null) return NULL;
    if (isAlias(node)) return this.expand(node);
    if (node.tag && !/^(?:!|tag:yaml\.org,2002:(?:str|int|float|bool|null|map|seq))$/.test(node.tag)) {
      this.job.warn(
        "tag-dropped",
        `The tag \`${brief(node.tag.replace("tag:yaml.org,2002:", "!!"))}\` was dropped.`,
      );
    }
    if (node.anchor) this.anchored.set(node.anchor, undefined);
    const whole = this.source.whole(node);
    const value = isScalar(whole)
      ? this.scalar(whole)
      : isMap(whole)
        ? this.map(whole.items, anchor)
        : this.list(whole, anchor);
    if (node.anchor && !this.anchored.get(node.anchor)) this.anchored.set(node.anchor, value);
    return value;
  }

  private scalar({ value, source = "" }: Scalar): Value {
    if (typeof value === "number" || typeof value === "bigint") return numberFrom(source, value, this.job);
    if (typeof value === "boolean") return { kind: "boolean", text: String(value) };
    if (value === null) return NULL;
    return value instanceof Date
      ? { kind: "date", text: source }
      : { kind: "text", text: typeof value === "string" ? value : source };
  }

  private list({ items, srcToken }: YAMLSeq.Parsed, parent: Anchor | undefined): Collection {
    const dashes =
      srcToken?.type === "block-seq"
        ? srcToken.items.flatMap(({ start }) => start.filter(({ type }) => type === "seq-item-ind"))
        : [];
    const members: Member[] = [];
    for (const [step, item] of (items as (ParsedNode | YamlPair)[]).entries()) {
      // YAML 1.1's `!!omap` and `!!pairs` hold bare pairs.
      if (isPair(item)) members.push({ step, value: this.map([item], parent) });
      else members.push(this.member(step, item, dashes[step]?.offset ?? item.range[0], parent));
    }
    return { kind: "list", members };
  }

  private map(pairs: YAMLMap.Parsed["items"], parent: Anchor | undefined): Collection {
    const keys = new Map<string, number>();
    const members: Member[] = [];
    const merges = new Set<Member>();
    for (const { key, value } of pairs) {
      const step = this.key(key);
      const isMerge = isScalar(key) && key.type === "PLAIN" && step === "<<" && !key.tag;
      if (!isMerge) this.job.claimKey(keys, step, key.range[0]);
      const member = this.member(step, value, key.range[0], parent, key.range[1] + 1);
      members.push(member);
      if (isMerge) merges.add(member);
    }
    return {
      kind: "map",
      members:
        merges.size > 0
          ? members.flatMap((member) => (merges.has(member) ? this.merge(member, keys) : member))
          : members,
    };
  }

  private member(
    step: string | number,
    node: ParsedNode | null,
    start: number,
    parent: Anchor | undefined,
    markerEnd = start + 1,
  ): Member {
    const member: Member = { step, value: NULL };
    const anchor = this.comments.anchor(member, parent, start);
    anchor.end = Math.max(markerEnd, node?.range[1] ?? 0);
    this.job.enter(step);
    member.value = this.read(node, anchor);
    this.job.leave();
    return member;
  }

  private key(node: ParsedNode): string {
    if (isScalar(node) && typeof node.value !== "string" && typeof node.value !== "symbol") {
      this.job.warnOnce(
        "type-dropped",
        "Keys that were numbers, booleans or null became text, spelled as they were written.",
      );
      if (node.anchor) this.read(node, undefined);
      return node.source;
    }
    const value = this.read(node, undefined);
    if (isCollection(value))
      throw this.job.unrepresentable(
        "A key here is a list or a map, which only YAML can hold. Make it text.",
      );
    return value.text;
  }

  /** The entries that `<<` brings in: those whose keys the map does not have yet. */
  private merge(holder: Member, keys: Map<string, number>): Member[] {
    const sources =
      holder.value.kind === "list" ? holder.value.members.map(({ value }) => value) : [holder.value];
    if (!sources.every((source): source is Collection => source.kind === "map")) return [holder];
    this.job.warn("alias-expanded", "The merge key `<<` was expanded.");
    const merged = sources
      .flatMap(({ members }) => members)
      .filter(({ step }) => !keys.has(step as string) && keys.set(step as string, 0));
    this.comments.handOver(holder, merged[0]);
    return merged;
  }

  private expand({ source, range }: Alias.Parsed): Value {
    const value = this.anchored.get(source);
    if (!this.anchored.has(source))
      throw this.job.errorAt(
        range[0],
        `No anchor \`&${brief(source)}\` comes before this alias. Add it, or quote this text.`,
      );
    if (!value)
      throw this.job.unrepresentable(
        `The alias \`*${brief(source)}\` is inside its own anchor, so it would expand without end. Break the cycle.`,
      );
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
    const members: Member[] = [];
    for (const { step, value: child } of value.members) {
      this.budget -= String(step).length;
      this.job.enter(step);
      members.push({ step, value: this.copy(child, offset) });
      this.job.leave();
    }
    return { kind: value.kind, members };
  }
}
