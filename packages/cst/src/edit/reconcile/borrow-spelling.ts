// A new map with the same keys as an old one borrows the spelling of its scalars: `yes`, not `| yes`.
// The old value that lends its spelling is called the model.
import { infer } from "../../spelling/infer.ts";
import { spellNumber } from "../../spelling/numbers.ts";
import { apparentType } from "../../spelling/typed.ts";
import { isCollection, isMap, sizeOf, textOf, unwrap, valueAt } from "../../tree/access.ts";
import type { BlockMapNode, DocumentNode, InlineMapNode } from "../../tree/nodes.ts";
import type { CollectionNode, Path, ValueNode } from "../../tree/types.ts";
import { isCollectionData, type CollectionData, type Data, type Member } from "../../write/data.ts";
import { membersIn } from "../matching/content.ts";
import { addTo } from "../matching/group-by.ts";

type MapNode = BlockMapNode | InlineMapNode;

/** The old maps that have one set of keys. */
interface MapsWithSameKeys {
  readonly maps: MapNode[];
  /** Those of them that have an entry, by its key and meaning. */
  holders?: Map<string, MapNode[]>;
}

/** Each entry of a new map votes for the old maps that have it too, but for no more than this many. */
const MAX_VOTES = 8;
/** The search for models stops here, so that a very deep part cannot make an edit elsewhere fail. */
const MAX_DEPTH = 200;

/** The maps of a document, as models for new ones. Nothing is looked at until a new map asks. */
export class SpellingLender {
  private families: Map<string, MapsWithSameKeys> | undefined;

  /** Of models that are equally like a new map, the one nearest to `path` wins. */
  constructor(
    private readonly document: DocumentNode,
    private readonly path: Path,
  ) {}

  /** `data`, with the spellings of its models. */
  respell(data: Data): Data {
    return this.respellMember({ step: 0, value: data }, () => undefined).value;
  }

  /** As `respell`. A member for which `override` gives another is replaced by that instead. */
  respellMember(member: Member, override: (member: Member) => Member | undefined, model?: ValueNode): Member {
    const { value } = member;
    if (!isCollectionData(value)) return model ? { ...member, value: spelledLike(value, model) } : member;
    const overridden = override(member);
    if (overridden) return overridden;
    const modelOf = value.kind === "map" ? this.entryModels(value, model) : itemModels(model);
    const members = value.members.map((inner) => this.respellMember(inner, override, modelOf(inner)));
    return { ...member, value: { ...value, members } };
  }

  private entryModels(
    data: CollectionData,
    suggested: ValueNode | undefined,
  ): (entry: Member) => ValueNode | undefined {
    const family = this.familyOf(data);
    if (!family) return () => undefined;
    const holders = (family.holders ??= holdersIn(family.maps));
    const votes = new Map<ValueNode, number>();
    for (const { step, value } of data.members) {
      const maps = holders.get(`${step}:${meaningOfData(value)}`) ?? [];
      for (const map of maps.slice(-MAX_VOTES)) votes.set(map, (votes.get(map) ?? 0) + 1 / maps.length);
    }
    // If the parent's model has a map in this position, that map wins without a vote.
    let best: ValueNode = suggested && isMap(suggested) ? suggested : family.maps.at(-1)!;
    if (best !== suggested) for (const [map, count] of votes) if (count >= (votes.get(best) ?? 0)) best = map;
    const values = new Map(membersIn(best) as [string | number, ValueNode][]);
    return ({ step, value }) => {
      const own = values.get(step);
      if (isCollectionData(value) || (own && meaningOf(own) === meaningOfData(value))) return own;
      const other = holders.get(`${step}:${meaningOfData(value)}`)?.at(-1);
      return (
        other &&
        valueAt(
          other,
          other.entries.findIndex(({ key }) => key === step),
        )
      );
    };
  }

  private familyOf({ members }: CollectionData): MapsWithSameKeys | undefined {
    if (!this.families) {
      this.families = new Map();
      const root = this.document.value && unwrap(this.document.value);
      if (root && isCollection(root) && hasUnusualSpelling(root, 0)) this.gather(root, 0, true);
    }
    return this.families.size > 0 ? this.families.get(signature(members.map(({ step }) => step))) : undefined;
  }

  /** Records the maps in a collection, those on `path` last. It does not descend where there is no unusual spelling to borrow. */
  private gather(collection: CollectionNode, depth: number, isOnPath: boolean): void {
    if (isMap(collection)) {
      const keys = signatureOf(collection);
      const family = this.families!.get(keys) ?? { maps: [] };
      this.families!.set(keys, family);
      family.maps.push(collection);
    }
    if (depth > MAX_DEPTH || !hasUnusualSpelling(collection, depth)) return;
    let next: CollectionNode | undefined;
    for (const [step, value] of membersIn(collection) as [string | number, ValueNode][]) {
      if (!isCollection(value)) continue;
      if (isOnPath && String(step) === String(this.path[depth])) next = value;
      else this.gather(value, depth + 1, false);
    }
    if (next) this.gather(next, depth + 1, true);
  }
}

function itemModels(list: ValueNode | undefined): (item: Member) => ValueNode | undefined {
  if (!list || isMap(list)) return () => undefined;
  const items = membersIn(list).map(([, item]) => item as ValueNode);
  const byMeaning = new Map(items.map((item) => [meaningOf(item), item]));
  return ({ step, value }) => {
    const inPlace = items[step as number];
    if (isCollectionData(value)) return value.kind === "list" ? inPlace : undefined;
    return inPlace && meaningOf(inPlace) === meaningOfData(value)
      ? inPlace
      : byMeaning.get(meaningOfData(value));
  };
}

function spelledLike(data: Data, model: ValueNode): Data {
  if (model.type !== "Scalar" || meaningOf(model) !== meaningOfData(data)) return data;
  if (data.kind === "text") return { ...data, bare: true };
  return data.kind === "scalar" && data.typed !== undefined ? { ...data, text: model.text } : data;
}

/** What `scalars: "infer"` reads, with text marked by a quote. */
function meaningOf(node: ValueNode): string | undefined {
  if (isCollection(node)) return undefined;
  return node.type === "Scalar" ? meaningOfScalar(node.text) : `"${textOf(node)}`;
}

function meaningOfScalar(text: string): string {
  const value = infer(text);
  return typeof value === "string" ? `"${text}` : typeof value === "number" ? spellNumber(value) : text;
}

function meaningOfData(data: Data): string {
  return data.kind === "text" ? `"${data.text}` : data.kind === "scalar" ? data.text : "";
}

function holdersIn(maps: readonly MapNode[]): Map<string, MapNode[]> {
  const holders = new Map<string, MapNode[]>();
  for (const map of maps) {
    for (const [index, { key }] of map.entries.entries()) {
      const meaning = meaningOf(valueAt(map, index));
      if (meaning !== undefined) addTo(holders, `${key}:${meaning}`, map);
    }
  }
  return holders;
}

function signature(keys: readonly (string | number)[]): string {
  return keys.toSorted().join(":");
}

// Both are remembered by node, so a run of edits looks only at what has changed.
const signatures = new WeakMap<MapNode, string>();
const unusualSpellings = new WeakMap<CollectionNode, boolean>();

function signatureOf(map: MapNode): string {
  if (!signatures.has(map)) signatures.set(map, signature(map.entries.map(({ key }) => key)));
  return signatures.get(map)!;
}

/** True if it holds a scalar that, read and written again, would be spelled another way. */
function hasUnusualSpelling(node: ValueNode, depth: number): boolean {
  if (node.type === "Scalar")
    return apparentType(node.text) !== undefined && meaningOfScalar(node.text) !== node.text;
  if (!isCollection(node) || depth > MAX_DEPTH) return false;
  let answer = unusualSpellings.get(node);
  if (answer === undefined) {
    answer = false;
    for (let index = 0; !answer && index < sizeOf(node); index++)
      answer = hasUnusualSpelling(valueAt(node, index), depth + 1);
    unusualSpellings.set(node, answer);
  }
  return answer;
}
