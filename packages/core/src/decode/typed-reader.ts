import type { BlockMapNode, EntryNode, InlineEntryNode, InlineMapNode, ValueNode } from "@nice-data/cst";
import {
  checkDepth,
  isCollection,
  isMap,
  sizeOf,
  unwrap,
  valueAt,
  type CollectionNode,
} from "@nice-data/cst/internal";
import type { ReadOptions } from "../options.ts";
import { buildValue } from "../values/build.ts";
import { repeatedKey, setOwn, withoutRepeats } from "../values/entries.ts";
import { excuse } from "./excuse.ts";
import type { Guide } from "./guide.ts";
import { collapsingKeys, missingKeys, withMeantKey } from "./keys.ts";
import { LeafReader, type LeafOptions, type Retry } from "./leaf-reader.ts";

import { bestOf, mismatch, pathOfTrail, type Misfit, type Reading, type Trail } from "./problems.ts";
import { allows, type Keywords, type Shape, type Shapes, type ShapeTable } from "./shapes.ts";
import { tagOf } from "./tags.ts";

/** A node with its place. There is one for each node, whichever member of a union is being tried. */
interface Spot {
  readonly node: ValueNode;
  readonly trail: Trail;
  readonly depth: number;
  children?: readonly Spot[];
  /** Kept inside unions, where nested ones would otherwise take exponential time. */
  readings?: Map<Shapes, Reading>;
}

/** Reads a tree as the types that a JSON Schema asks for. */
export class TypedReader {
  private readonly table: ShapeTable;
  private readonly leaves: LeafReader;
  /** How many unions or conditions are being tried. */
  private trying = 0;

  constructor(
    private readonly guide: Guide,
    private readonly options: ReadOptions & LeafOptions,
    private readonly retry: Retry | undefined,
  ) {
    this.table = guide.table;
    this.leaves = new LeafReader(guide.table, options, retry);
  }

  readRoot(node: ValueNode, shapes: Shapes): Reading {
    return this.read({ node, trail: undefined, depth: 0 }, shapes);
  }

  private read(spot: Spot, shapes: Shapes): Reading {
    let reading = spot.readings?.get(shapes);
    if (reading) return reading;
    reading = isCollection(spot.node)
      ? this.readCollection(spot, spot.node, shapes)
      : this.leaves.read(spot.node, spot.trail, shapes, this.trying > 0);
    if (this.retry && this.trying > 0 && reading.misfits.length === 0 && this.isRuledOut(spot, shapes))
      reading = mismatch(spot.node, spot.trail, shapes, "limit", reading.value);
    if (reading.misfits.length > 0) reading = excuse(reading, shapes);
    if (this.trying > 0 && isCollection(spot.node)) (spot.readings ??= new Map()).set(shapes, reading);
    return reading;
  }

  /** True if each of the shapes has a `not` that the value fits. */
  private isRuledOut(spot: Spot, shapes: Shapes): boolean {
    return shapes.every(({ parts }) =>
      parts.some(({ not }) => not !== undefined && this.read(spot, this.table.of(not)).misfits.length === 0),
    );
  }

  private readCollection(spot: Spot, node: CollectionNode, shapes: Shapes): Reading {
    checkDepth(spot.depth);
    const candidates = shapes.filter(
      (shape) => !shape.kinds || allows(shape, isMap(node) ? "object" : "array"),
    );
    if (candidates.length === 0)
      return mismatch(node, spot.trail, shapes, "type", buildValue(node, this.options));
    if (candidates.length === 1) return this.readShape(spot, candidates[0]!, shapes.length > 1);
    this.trying++;
    const readings: Reading[] = [];
    for (const shape of candidates) readings.push(this.readShape(spot, shape, true));
    this.trying--;
    return bestOf(readings, spot.trail);
  }

  private readShape(spot: Spot, shape: Shape, inUnion: boolean): Reading {
    if (shape.parts.some(isConditional)) return this.read(spot, this.settle(spot, shape));
    return isMap(spot.node) ? this.readMap(spot, spot.node, shape, inUnion) : this.readList(spot, shape);
  }

  /** Replaces a shape's `if` and `dependentSchemas` with the schemas that apply to this value. */
  private settle(spot: Spot, shape: Shape): Shapes {
    const { table } = this;
    let shapes: Shapes = [
      {
        ...shape,
        parts: shape.parts.map((part) => ({ ...part, if: undefined, dependentSchemas: undefined })),
      },
    ];
    this.trying++;
    for (const part of shape.parts) {
      if (part.if !== undefined)
        shapes = table.both(
          shapes,
          table.of(this.read(spot, table.of(part.if)).misfits.length === 0 ? part.then : part.else),
        );
      for (const [key, schema] of Object.entries(part.dependentSchemas ?? {})) {
        if (this.childrenOf(spot).some(({ trail }) => trail!.step === key))
          shapes = table.both(shapes, table.of(schema));
      }
    }
    this.trying--;
    return shapes;
  }

  private readMap(spot: Spot, node: BlockMapNode | InlineMapNode, shape: Shape, inUnion: boolean): Reading {
    const value: Record<string, unknown> = {};
    const misfits: Misfit[] = [];
    let untyped = 0;
    const tag = inUnion && node.entries.length === 1 ? tagOf(shape) : undefined;
    for (const child of this.childrenOf(spot)) {
      const written = child.trail!.step as string;
      const key = tag !== undefined && this.leaves.scalars.namesFor(written).includes(tag) ? tag : written;
      const reading = this.read(child, this.table.ofProperty(shape, key));
      setOwn(value, key, reading.value);
      for (const misfit of reading.misfits) misfits.push(misfit);
      untyped += reading.untyped;
    }
    const { trail } = spot;
    const all = (
      this.retry ? misfits.map((misfit) => withMeantKey(misfit, value, trail, shape)) : misfits
    ).concat(
      missingKeys(value, trail, shape, this.table),
      collapsingKeys(value, trail, shape, this.guide.keyReaders),
    );
    return { value, misfits: all, untyped };
  }

  private readList(spot: Spot, shape: Shape): Reading {
    const value: unknown[] = [];
    const misfits: Misfit[] = [];
    let untyped = 0;
    for (const child of this.childrenOf(spot)) {
      const reading = this.read(child, this.table.ofItem(shape, value.length));
      value.push(reading.value);
      for (const misfit of reading.misfits) misfits.push(misfit);
      untyped += reading.untyped;
    }
    for (const { minItems = 0, maxItems = Infinity } of shape.parts) {
      const bound =
        value.length < minItems
          ? `at least ${minItems}`
          : value.length > maxItems
            ? `at most ${maxItems}`
            : undefined;
      if (bound)
        misfits.push({
          trail: spot.trail,
          kind: "length",
          expected: `a list of ${bound}`,
          found: `a list of ${value.length}`,
        });
    }
    return { value, misfits, untyped };
  }

  private childrenOf(spot: Spot): readonly Spot[] {
    if (spot.children) return spot.children;
    const collection = spot.node as CollectionNode;
    const child = (step: string | number, node: ValueNode): Spot => ({
      node,
      trail: { parent: spot.trail, step },
      depth: spot.depth + 1,
    });
    const children = isMap(collection)
      ? this.entriesOf(collection, spot.trail).map(({ key, value }) => child(key, unwrap(value)))
      : Array.from({ length: sizeOf(collection) }, (_, index) => child(index, valueAt(collection, index)));
    if (this.trying > 0) spot.children = children;
    return children;
  }

  private entriesOf(
    map: BlockMapNode | InlineMapNode,
    trail: Trail,
  ): readonly (EntryNode | InlineEntryNode)[] {
    const entries: readonly (EntryNode | InlineEntryNode)[] = map.entries;
    const repeated = repeatedKey(entries);
    return repeated === undefined
      ? entries
      : withoutRepeats(entries, repeated, () => pathOfTrail(trail), this.options);
  }
}

function isConditional(part: Keywords): boolean {
  return part.if !== undefined || part.dependentSchemas !== undefined;
}
