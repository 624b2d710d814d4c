// JSON has no comments, so a change to it is made as an edit of the Nice text, which keeps that text's own.
import { convert, type Conversion } from "@nice-data/convert";
import { getIn, parseCst, printCst, setIn } from "@nice-data/cst";
import { isCollection, isString, sizeOf, stepAt, textOf, valueAt } from "@nice-data/cst/internal";
import { fromJson } from "@nice-data/cst/internal/edit";
import { exportTyped } from "./typed-export.ts";

type Node = ReturnType<typeof getIn>;

/** The Nice text, with the changes that have been made to its JSON. */
export function merge(json: string, nice: string, schema: string): Conversion {
  const cst = parseCst(nice);
  // This drops any comments from the JSON, and words its faults as the other tabs do.
  const { text, warnings } = convert(json, { from: "json", to: "nice" });
  const edited = fromJson(convert(text, { from: "nice", to: "json" }).text);
  const shown = fromJson(exportTyped(nice, schema, "json").text);
  return { text: printCst(setIn(cst, [], keepSpelling(edited, shown, getIn(cst, [])))), warnings };
}

/** Puts the file's own spelling back wherever the JSON is unchanged, so that `no` does not become `false`. */
function keepSpelling(edited: unknown, shown: unknown, node: Node): unknown {
  if (!node) return edited;
  if (!isCollection(node)) {
    if (fingerprint(edited) !== fingerprint(shown)) return edited;
    return isString(node) ? textOf(node) : node;
  }
  const children = new Map<unknown, Node>(
    Array.from({ length: sizeOf(node) }, (_, at) => [stepAt(node, at), valueAt(node, at)]),
  );
  if (edited instanceof Map && shown instanceof Map)
    return new Map(
      [...edited].map(([key, value]) => [key, keepSpelling(value, shown.get(key), children.get(key))]),
    );
  if (!Array.isArray(edited) || !Array.isArray(shown)) return edited;
  return originsOf(edited, shown).map((from, at) =>
    keepSpelling(edited[at], shown[from], children.get(from)),
  );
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
