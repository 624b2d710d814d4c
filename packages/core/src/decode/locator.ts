import type { DocumentNode, Path, Range } from "@nice-data/cst";
import { isEntry, isMap, Positions, type Span } from "@nice-data/cst/internal";
import type { ReadOptions } from "../options.ts";

/** Where a path leads, or as near as the document gets. */
export interface PathLocation {
  /** The value at the path; if there is none, the last collection on the way. */
  readonly value: Span;
  readonly key: Range | undefined;
  /** How many of the path's steps the document has; -1 if it has no data. */
  readonly steps: number;
}

/** Finds the places of many paths in one document, as decoding read it. */
export class Locator {
  private root: Span | undefined;
  private readonly keyed = new Map<Span, Map<string, Span>>();

  constructor(
    private readonly document: DocumentNode,
    private readonly options: ReadOptions,
  ) {}

  find(path: Path): PathLocation {
    let holder = (this.root ??= Positions.rootSpanOf(this.document));
    if (!this.document.value) return { value: holder, key: undefined, steps: -1 };
    for (const [steps, step] of path.entries()) {
      const value = Positions.valueSpanOf(holder);
      const child = isMap(value.node)
        ? this.entry(value, String(step))
        : "items" in value.node
          ? value.children[Number(step)]
          : undefined;
      // A `preprocess` has made a list of this one item.
      if (!child && step === 0 && isMap(value.node)) continue;
      if (!child) return { value, key: undefined, steps };
      holder = child;
    }
    const { node, start } = holder;
    return {
      value: Positions.valueSpanOf(holder),
      key: isEntry(node) ? [start, start + node.key.length] : undefined,
      steps: path.length,
    };
  }

  private entry(map: Span, key: string): Span | undefined {
    let entries = this.keyed.get(map);
    if (!entries) {
      const children = this.options.duplicateKeys === "first" ? map.children.toReversed() : map.children;
      entries = new Map(children.map((child) => [(child.node as { key: string }).key, child]));
      this.keyed.set(map, entries);
    }
    // A tag loses its dot when it is read.
    return entries.get(key) ?? (entries.size === 1 ? entries.get(`.${key}`) : undefined);
  }
}
