import type { BlockMapNode, EntryNode, InlineEntryNode, InlineMapNode, ValueNode } from "@nice-data/cst";
import {
  checkDepth,
  isCollection,
  isMap,
  readNumber,
  sizeOf,
  textOf,
  unwrap,
  valueAt,
  type CollectionNode,
} from "@nice-data/cst/internal";
import type { ReadOptions } from "../options.ts";
import { buildValue } from "../values/build.ts";
import { repeatedKey, setOwn, withoutRepeats } from "../values/entries.ts";
import { describeNode, describeShapes, EMPTY_HINT, habitHint, SIGIL_HINT } from "./describe.ts";
import { bestOf, pathOfTrail, type Misfit, type Reading, type Trail } from "./problems.ts";
import { ScalarReader, type SpellingOptions } from "./scalars.ts";
import { allows, FORGIVING, type Keywords, type Shape, type Shapes, type ShapeTable } from "./shapes.ts";
import { emptyPayload, requiredKeys, tagOf } from "./tags.ts";

const FITS: readonly Misfit[] = [];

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
  private readonly scalars: ScalarReader;
  /** How many unions or conditions are being tried. */
  private trying = 0;

  constructor(
    private readonly table: ShapeTable,
    private readonly options: ReadOptions & SpellingOptions,
  ) {
    this.scalars = new ScalarReader(options);
  }

  readRoot(node: ValueNode, shapes: Shapes): Reading {
    return this.read({ node, trail: undefined, depth: 0 }, shapes);
  }

  private read(spot: Spot, shapes: Shapes): Reading {
    let reading = spot.readings?.get(shapes);
    if (reading) return reading;
    reading = isCollection(spot.node)
      ? this.readCollection(spot, spot.node, shapes)
      : this.readLeaf(spot, shapes);
    if (reading.misfits.length > 0 && shapes.some(({ parts }) => parts.some((part) => part[FORGIVING])))
      reading = { ...reading, misfits: FITS };
    if (this.trying > 0 && isCollection(spot.node)) (spot.readings ??= new Map()).set(shapes, reading);
    return reading;
  }

  private readLeaf(spot: Spot, shapes: Shapes): Reading {
    const node = spot.node as Exclude<ValueNode, CollectionNode>;
    const isScalar = node.type === "Scalar";
    const text = isScalar ? node.text : textOf(node);
    const reading = this.scalars.read(text, isScalar, shapes);
    if (reading?.isAllowed)
      return { value: reading.value, misfits: FITS, untyped: typeof reading.value === "string" ? 1 : 0 };
    const tagged =
      isScalar && shapes.length > 1
        ? emptyPayload(this.scalars.namesFor(text), shapes, this.table)
        : undefined;
    if (tagged) return { value: tagged, misfits: FITS, untyped: 0 };
    // A validator would accept a member that lacks the dot which the options ask for.
    const lacksDot = shapes.some(({ values }) => values?.includes(reading?.value));
    let hint = isScalar ? habitHint(text) : undefined;
    if (lacksDot) hint = `Write \`.${text}\`.`;
    else if (!reading) hint ??= this.hintFor(text, isScalar, shapes);
    return this.mismatch(
      spot,
      shapes,
      reading && !lacksDot ? "value" : "type",
      reading ? reading.value : text,
      hint,
    );
  }

  private hintFor(text: string, isScalar: boolean, shapes: Shapes): string | undefined {
    if (!isScalar) return this.scalars.read(text, true, shapes) && SIGIL_HINT;
    if (text === "" && shapes.some((shape) => allows(shape, "array") || allows(shape, "object")))
      return EMPTY_HINT;
    const number = shapes.some((shape) => allows(shape, "integer")) ? readNumber(text) : undefined;
    return number?.exact === false
      ? `A number would round it to ${number.value}: write fewer digits, or read it as a bigint or as text.`
      : undefined;
  }

  private mismatch(
    { node, trail }: Spot,
    shapes: Shapes,
    kind: Misfit["kind"],
    value: unknown,
    hint?: string,
  ): Reading {
    const isUnwanted = shapes.length === 0;
    const expected = isUnwanted
      ? `no such ${typeof trail?.step === "number" ? "item" : "key"}`
      : describeShapes(shapes);
    return {
      value,
      misfits: [{ trail, kind: isUnwanted ? "unknown" : kind, expected, found: describeNode(node), hint }],
      untyped: 1,
    };
  }

  private readCollection(spot: Spot, node: CollectionNode, shapes: Shapes): Reading {
    checkDepth(spot.depth);
    const candidates = shapes.filter(
      (shape) => !shape.kinds || allows(shape, isMap(node) ? "object" : "array"),
    );
    if (candidates.length === 0) return this.mismatch(spot, shapes, "type", buildValue(node, this.options));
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
      const key = tag !== undefined && this.scalars.namesFor(written).includes(tag) ? tag : written;
      const reading = this.read(child, this.table.ofProperty(shape, key));
      setOwn(value, key, reading.value);
      for (const misfit of reading.misfits) misfits.push(misfit);
      untyped += reading.untyped;
    }
    for (const step of requiredKeys(shape)) {
      if (Object.hasOwn(value, step)) continue;
      misfits.push({
        trail: { parent: spot.trail, step },
        kind: "missing",
        expected: describeShapes(this.table.ofProperty(shape, step)),
        found: "no such key",
      });
    }
    return { value, misfits, untyped };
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
