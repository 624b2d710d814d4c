import { checkChoice, readDate, readInteger, readNumber, WORDS } from "@nice-data/cst/internal";
import { allows, type Kind, type Shape, type Shapes } from "./shapes.ts";

/** How scalars are spelled, where a schema asks for something other than text. */
export interface SpellingOptions {
  /** Default `true True yes on`. */
  readonly trueWords?: readonly string[] | undefined;
  /** Default `false False no off`. */
  readonly falseWords?: readonly string[] | undefined;
  /** Default `null nil None`. */
  readonly nullWords?: readonly string[] | undefined;
  /** Match those words in any case. */
  readonly ignoreCase?: boolean | undefined;
  /** Read strings as if they were scalars, so that `| 5` can be a number. */
  readonly stringsAsScalars?: boolean | undefined;
  /** Whether enum members and tags have a dot before them, as in `.second`. Default `"optional"`. */
  readonly enumDot?: "optional" | "required" | "never" | undefined;
}

/** A scalar, read as one kind. */
export interface ScalarReading {
  readonly value: unknown;
  /** False if it has the right type, but is not among the schema's values. */
  readonly isAllowed: boolean;
}

/** The order in which a union's types are tried. */
const ORDER = ["null", "boolean", "integer", "number", "bigint", "date"] as const;

/** Reads scalars as the types that a schema allows. */
export class ScalarReader {
  private readonly words: Record<"true" | "false" | "null", Set<string>>;

  constructor(private readonly options: SpellingOptions) {
    const { trueWords = WORDS.true, falseWords = WORDS.false, nullWords = WORDS.null, enumDot } = options;
    checkChoice("enumDot", enumDot, ["optional", "required", "never"]);
    const fold = (words: readonly string[]): Set<string> => new Set(words.map((word) => this.fold(word)));
    this.words = { true: fold(trueWords), false: fold(falseWords), null: fold(nullWords) };
  }

  /** The first reading that a shape lists and `accepts`; or else the first that has the right type. */
  read(
    text: string,
    isScalar: boolean,
    shapes: Shapes,
    accepts?: (value: unknown, shape: Shape) => boolean,
  ): ScalarReading | undefined {
    const isBare = isScalar || this.options.stringsAsScalars === true;
    let misfit: ScalarReading | undefined;
    for (const kind of isBare && text !== "" ? ORDER : []) {
      const candidates = shapes.filter((shape) => allows(shape, kind));
      const value = candidates.length > 0 ? this.readAs(kind, text, shapes) : undefined;
      if (value === undefined) continue;
      if (candidates.some((shape) => lists(shape, value) && (accepts?.(value, shape) ?? true)))
        return { value, isAllowed: true };
      misfit ??= { value, isAllowed: false };
    }
    const asText = this.readText(
      text,
      isBare,
      shapes.filter(
        (shape) =>
          (!shape.kinds || allows(shape, "string")) && (shape.values ?? accepts?.(text, shape) ?? true),
      ),
    );
    return asText?.isAllowed ? asText : (misfit ?? asText);
  }

  /** The names that an enum member or a tag written as `text` may stand for. */
  namesFor(text: string): string[] {
    const { enumDot = "optional" } = this.options;
    const undotted = enumDot !== "never" && text.startsWith(".") ? [text.slice(1)] : [];
    return enumDot === "required" ? undotted : [text, ...undotted];
  }

  /** True for a word that spells null. */
  isNull(text: string): boolean {
    return this.words.null.has(this.fold(text));
  }

  /** The boolean that a word spells, if any. */
  readBoolean(text: string): boolean | undefined {
    const word = this.fold(text);
    return this.words.true.has(word) ? true : this.words.false.has(word) ? false : undefined;
  }

  private readText(text: string, isBare: boolean, shapes: Shapes): ScalarReading | undefined {
    if (shapes.length === 0) return undefined;
    if (shapes.some(({ values }) => !values)) return { value: text, isAllowed: true };
    const name = (isBare ? this.namesFor(text) : [text]).find((candidate) =>
      shapes.some((shape) => lists(shape, candidate)),
    );
    return { value: name ?? text, isAllowed: name !== undefined };
  }

  private readAs(kind: Kind, text: string, shapes: Shapes): unknown {
    if (kind === "null") return this.isNull(text) ? null : undefined;
    if (kind === "boolean") return this.readBoolean(text);
    if (kind === "date") return readDate(text);
    if (kind === "bigint") return readInteger(text);
    const reading = readNumber(text);
    if (!reading?.exact) return undefined;
    const isInteger = /^-?\d+$/.test(text) || readInteger(text) !== undefined;
    if (isInteger && !Number.isSafeInteger(reading.value) && shapes.some((shape) => allows(shape, "bigint")))
      return undefined;
    return kind === "number" || isInteger ? reading.value : undefined;
  }

  private fold(word: string): string {
    return this.options.ignoreCase ? word.toLowerCase() : word;
  }
}

function lists({ values }: Shape, value: unknown): boolean {
  return !values || values.includes(value);
}
