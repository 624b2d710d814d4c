// No other format keeps all of a Nice text's spelling and layout, so a change to one is made as an edit of that text.
import { convert, type Conversion, type Format } from "@nice-data/convert";
import {
  getIn,
  parseCst,
  printCst,
  setIn,
  sortIn,
  string,
  type DocumentNode,
  type Path,
  type ValueNode,
} from "@nice-data/cst";
import {
  isCollection,
  isMap,
  isString,
  Scalars,
  sizeOf,
  stepAt,
  textOf,
  valueAt,
} from "@nice-data/cst/internal";
import { mergeComments } from "./merge-comments.ts";
import { exportTyped } from "./typed-export.ts";

/** The Nice text, with the changes that have been made to it in another format. */
export function merge(source: string, from: Format, nice: string, schema: string): Conversion {
  const read = (text: string): Conversion => convert(text, { from, to: "nice" });
  const roundTrip = (text: string): string => read(exportTyped(text, schema, from).text).text;
  const { text: edited, warnings } = read(source);
  const [cst, data] = [parseCst(nice), dataIn(edited)];
  const set = setIn(cst, [], keepSpelling(data, dataIn(roundTrip(nice)), getIn(cst, [])));
  const text = printCst(correct(set, [], data, dataIn(roundTrip(printCst(set)))));
  // JSON shows no comments, so it cannot have changed any.
  return { text: from === "json" ? text : mergeComments(text, roundTrip(text), edited), warnings };
}

function dataIn(nice: string): unknown {
  return dataOf(getIn(parseCst(nice), [])!);
}

/** The node that each map or list of `dataOf` was made from. */
const sources = new WeakMap<object, ValueNode>();

/** Text is a plain string, so that `setIn` writes it in the style of what it replaces. */
function dataOf(node: ValueNode): unknown {
  if (isString(node)) return textOf(node);
  if (!isCollection(node)) return Scalars.apparentType(node.text) ? node : node.text;
  const members = [...childrenOf(node)].map(([step, child]) => [step, dataOf(child)] as const);
  const data = isMap(node) ? new Map(members) : members.map(([, inner]) => inner);
  sources.set(data, node);
  return data;
}

function childrenOf(node: Parameters<typeof sizeOf>[0]): Map<unknown, ValueNode> {
  return new Map(Array.from({ length: sizeOf(node) }, (_, at) => [stepAt(node, at), valueAt(node, at)]));
}

/** Puts the file's own spelling back wherever the data is unchanged, so that `no` does not become `false`. */
function keepSpelling(edited: unknown, shown: unknown, node: ValueNode | undefined): unknown {
  if (!node || !isCollection(node) || sizeOf(node) === 0) {
    // A map or a list that had no members so far gets the layout in which it was typed.
    if (!node || fingerprint(edited) !== fingerprint(shown)) return sources.get(edited as object) ?? edited;
    return isString(node) ? textOf(node) : node;
  }
  const children = childrenOf(node);
  if (edited instanceof Map && shown instanceof Map) {
    const oldKeys = oldKeysOf(edited, shown);
    return new Map(
      [...edited].map(([key, value], at) => [
        key,
        keepSpelling(value, shown.get(oldKeys[at]), children.get(oldKeys[at])),
      ]),
    );
  }
  if (!Array.isArray(edited) || !Array.isArray(shown)) return edited;
  return originsOf(edited, shown).map((from, at) =>
    keepSpelling(edited[at], shown[from], children.get(from)),
  );
}

/**
 * Mends what still differs after `setIn`, where `shown` is the export of its result. It leaves a map's keys in
 * their order, and a spelling that was kept may have another type now, as `1.10` has once its key is renamed.
 */
function correct(cst: DocumentNode, path: Path, edited: unknown, shown: unknown): DocumentNode {
  if (!sources.has(edited as object) && fingerprint(edited) !== fingerprint(shown))
    return setIn(cst, path, typeof edited === "string" ? string(edited) : edited);
  if (Array.isArray(edited) && Array.isArray(shown))
    return edited.reduce<DocumentNode>(
      (tree, item, at) => correct(tree, [...path, at], item, shown[at]),
      cst,
    );
  if (!(edited instanceof Map && shown instanceof Map)) return cst;
  const keys = [...edited.keys()] as string[];
  const places = new Map(keys.map((key, at) => [key, at]));
  const isMoved = [...shown.keys()].some((key, at) => key !== keys[at]);
  const sorted = isMoved ? sortIn(cst, path, (a, b) => places.get(a)! - places.get(b)!) : cst;
  return keys.reduce((tree, key) => correct(tree, [...path, key], edited.get(key), shown.get(key)), sorted);
}

/** Each entry's old key. A new key in the place of one that has gone is that one, renamed. */
function oldKeysOf(edited: Map<unknown, unknown>, shown: Map<unknown, unknown>): unknown[] {
  const [keys, old] = [[...edited.keys()], [...shown.keys()]];
  return originsOf(keys, old).map((from, at) => (edited.has(old[from]) ? keys[at] : old[from]));
}

/** Each item's old index: that of an equal item, or else its own, counted from the last item that was found. */
function originsOf(edited: unknown[], shown: unknown[]): number[] {
  const prints = shown.map(fingerprint);
  const indexes = new Map(prints.map((print, at) => [print, at]));
  let last = -1;
  return edited.map(fingerprint).map((print) => {
    const next = last + 1;
    return (last = prints[next] === print ? next : (indexes.get(print) ?? next));
  });
}

function fingerprint(value: unknown): string {
  return JSON.stringify(value, (_, part: unknown) => (part instanceof Map ? { entries: [...part] } : part));
}
