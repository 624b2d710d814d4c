import type { ValueNode } from "@nice-data/cst";
import { checkChoice, infer, readNumber, textOf, type CollectionNode } from "@nice-data/cst/internal";
import { emptyHint, habitHint, SIGIL_HINT } from "./describe.ts";
import { keepsLimits } from "./limits.ts";
import { COERCED } from "./marks.ts";
import { nearest, suggestion } from "./nearest.ts";
import { FITS, mismatch, pathKey, pathOfTrail, type Reading, type Trail } from "./problems.ts";
import { ScalarReader, type ScalarReading, type SpellingOptions } from "./scalars.ts";
import { allows, isMarked, type Shape, type Shapes, type ShapeTable } from "./shapes.ts";
import { emptyPayload } from "./tags.ts";

/** How scalars are read. */
export interface LeafOptions extends SpellingOptions {
  /** What a scalar is where the schema names no type: its text (the default), or what it spells in JSON. */
  readonly untyped?: "text" | "infer" | undefined;
}

/** Given for the second reading of a document, which also heeds constraints. */
export interface Retry {
  /** The `pathKey` of each value that the validator refused the first time. */
  readonly refused: ReadonlySet<string>;
}

type Leaf = Exclude<ValueNode, CollectionNode>;

/** Reads scalars and strings, and tells why one does not fit. */
export class LeafReader {
  readonly scalars: ScalarReader;

  constructor(
    private readonly table: ShapeTable,
    private readonly options: LeafOptions,
    private readonly retry: Retry | undefined,
  ) {
    checkChoice("untyped", options.untyped, ["text", "infer"]);
    this.scalars = new ScalarReader(options);
  }

  /** `isTrial` within a union or a condition, where a broken limit tells something. */
  read(node: Leaf, trail: Trail, shapes: Shapes, isTrial: boolean): Reading {
    const isScalar = node.type === "Scalar";
    const text = isScalar ? node.text : textOf(node);
    let reading = this.scalars.read(text, isScalar, shapes);
    if (this.retry && !isScalar && !reading?.isAllowed)
      reading =
        this.scalars.read(
          text,
          true,
          shapes.filter((shape) => isMarked(shape, COERCED)),
        ) ?? reading;
    else if (this.retry && reading?.isAllowed && (isTrial || isAmbiguous(shapes))) {
      const limited = this.readWithinLimits(text, isScalar, trail, shapes);
      if (!limited) return mismatch(node, trail, shapes, "limit", reading.value);
      reading = limited;
    }
    if (reading?.isAllowed) return this.accept(reading.value, isScalar, shapes);
    const tagged =
      isScalar && shapes.length > 1
        ? emptyPayload(this.scalars.namesFor(text), shapes, this.table)
        : undefined;
    return tagged
      ? { value: tagged, misfits: FITS, untyped: 0 }
      : this.refuse(node, text, trail, shapes, reading);
  }

  private accept(value: unknown, isScalar: boolean, shapes: Shapes): Reading {
    if (typeof value !== "string") return { value, misfits: FITS, untyped: 0 };
    const infers = isScalar && this.options.untyped === "infer" && shapes.some(({ kinds }) => !kinds);
    // A union's member that names a type knows better than one that leaves it to be inferred.
    return infers ? { value: infer(value), misfits: FITS, untyped: 2 } : { value, misfits: FITS, untyped: 1 };
  }

  private readWithinLimits(
    text: string,
    isScalar: boolean,
    trail: Trail,
    shapes: Shapes,
  ): ScalarReading | undefined {
    const number = isScalar ? readNumber(text)?.value : undefined;
    // Text is never a way past a bound that names no type.
    const keeps = (value: unknown, shape: Shape): boolean =>
      keepsLimits(value, shape, this.table) && (!!shape.kinds || keepsLimits(number, shape, this.table));
    const first = this.scalars.read(text, isScalar, shapes, keeps);
    if (!first?.isAllowed) return undefined;
    const { refused } = this.retry!;
    const wasRefused = (): boolean =>
      refused.size > 0 &&
      refused.has(pathKey(pathOfTrail(trail))) &&
      Object.is(first.value, this.scalars.read(text, isScalar, shapes)?.value);
    if (typeof first.value === "string" || !wasRefused()) return first;
    const next = this.scalars.read(
      text,
      isScalar,
      shapes,
      (value, shape) => !!shape.kinds && !Object.is(value, first.value) && keeps(value, shape),
    );
    return next?.isAllowed ? next : first;
  }

  private refuse(
    node: Leaf,
    text: string,
    trail: Trail,
    shapes: Shapes,
    reading: ScalarReading | undefined,
  ): Reading {
    const isScalar = node.type === "Scalar";
    // A validator would accept a member that lacks the dot which the options ask for.
    if (reading && shapes.some(({ values }) => values?.includes(reading.value)))
      return mismatch(node, trail, shapes, "type", reading.value, {
        hint: `Write \`.${text}\`.`,
        isFirm: true,
      });
    // Only the second reading's problems are ever shown.
    const hint =
      this.retry &&
      ((isScalar ? habitHint(text) : undefined) ??
        (reading ? hintAtMember(text, shapes) : this.hintFor(text, isScalar, shapes)));
    return mismatch(node, trail, shapes, reading ? "value" : "type", reading ? reading.value : text, {
      hint,
    });
  }

  private hintFor(text: string, isScalar: boolean, shapes: Shapes): string | undefined {
    if (!isScalar) return this.scalars.read(text, true, shapes) && SIGIL_HINT;
    if (text === "") return emptyHint((type) => shapes.some((shape) => allows(shape, type)));
    const number = shapes.some((shape) => allows(shape, "integer")) ? readNumber(text) : undefined;
    return number?.exact === false
      ? `A number would round it to ${number.value}: write fewer digits, or read it as a bigint or as text.`
      : undefined;
  }
}

function hintAtMember(text: string, shapes: Shapes): string | undefined {
  return suggestion(
    nearest(
      text,
      shapes.flatMap(({ values = [] }) => values.filter((value) => typeof value === "string")),
    ),
  );
}

function isAmbiguous(shapes: Shapes): boolean {
  return shapes.length > 1 || shapes.some(({ kinds = [] }) => kinds.length > 1);
}
