import { checkChoice, Scalars } from "@nice-data/cst/internal";
import { leafOf, type Leaf } from "../data/datum.ts";
import type { Spot } from "../data/spot.ts";
import type { ValueType } from "../rules/rule.ts";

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

/** Tells what a scalar spells. */
export class Speller {
  private readonly words: Record<"true" | "false" | "null", Set<string>>;

  /**
   * `numbers` is `"json"` for JSON Schema, whose numbers may have any length. It is `"javascript"` for a
   * validation library, where text that a number would round is not read as a number.
   */
  constructor(
    private readonly options: SpellingOptions,
    private readonly numbers: "json" | "javascript" = "json",
  ) {
    const {
      trueWords = Scalars.WORDS.true,
      falseWords = Scalars.WORDS.false,
      nullWords = Scalars.WORDS.null,
      enumDot,
    } = options;
    checkChoice("enumDot", enumDot, ["optional", "required", "never"]);
    const fold = (words: readonly string[]): Set<string> => new Set(words.map((word) => this.fold(word)));
    this.words = { true: fold(trueWords), false: fold(falseWords), null: fold(nullWords) };
  }

  /** True if the spot's text may be read as another type. */
  isBare({ node }: Spot): boolean {
    return node.type === "Scalar" || this.options.stringsAsScalars === true;
  }

  /** What the text spells of these types, text left out, in the order in which they are tried. */
  typed(spot: Spot, types: ReadonlySet<ValueType>): Leaf[] {
    const { text } = spot;
    let leaves: Leaf[] = [];
    if (text === "") return leaves;
    if (types.has("null") && this.isNull(text)) leaves = [leafOf(spot, "null", null)];
    const boolean = types.has("boolean") ? this.readBoolean(text) : undefined;
    if (boolean !== undefined) leaves = plus(leaves, leafOf(spot, "boolean", boolean));
    const bigint = types.has("bigint") ? Scalars.readInteger(text) : undefined;
    const number = types.has("number") ? this.number(spot, types.has("string")) : undefined;
    if (number && (bigint === undefined || Number.isSafeInteger(number.value))) leaves = plus(leaves, number);
    if (bigint !== undefined) leaves = plus(leaves, leafOf(spot, "bigint", bigint));
    const date = types.has("date") ? Scalars.readDate(text) : undefined;
    if (date) leaves = plus(leaves, leafOf(spot, "date", date));
    return leaves;
  }

  /** The text as it is written. */
  text(spot: Spot): Leaf {
    const leaf = leafOf(spot, "string", spot.text);
    leaf.lacksDot = this.options.enumDot === "required" && this.isBare(spot);
    return leaf;
  }

  /** The name after the dot, if the text has a dot that the options allow. */
  withoutDot(text: string): string | undefined {
    return text[0] === "." && this.options.enumDot !== "never" ? text.slice(1) : undefined;
  }

  /** The names that a tag written as `text` may stand for. */
  namesFor(text: string): string[] {
    const names = [this.options.enumDot === "required" ? undefined : text, this.withoutDot(text)];
    return names.filter((name) => name !== undefined);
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

  /** Reads the text as an integer or another number. The spelling decides: `1.0` is not an integer in Nice. */
  private number(spot: Spot, mayBeText: boolean): Leaf | undefined {
    const { text } = spot;
    const reading = Scalars.readNumber(text);
    if (!reading || (!reading.exact && this.numbers === "javascript")) return undefined;
    const { value, exact } = reading;
    if (/^-?\d{1,15}$/.test(text)) return leafOf(spot, "integer", value);
    const integer = Scalars.readInteger(text);
    if (integer !== undefined) return leafOf(spot, "integer", exact ? value : integer);
    // Text that overflows or underflows, such as the commit hash `1234e567`, is not taken for a number.
    if (!exact && (value === 0 || !Number.isFinite(value))) return undefined;
    // As an exception, `1e100` is an integer, since that is how JSON's writers spell one so large. Where text
    // is allowed, `1234e56` is more likely a commit hash.
    const isHuge = exact && Math.abs(value) > Number.MAX_SAFE_INTEGER && /e/i.test(text);
    const leaf = leafOf(spot, isHuge && this.numbers === "json" && !mayBeText ? "integer" : "number", value);
    leaf.isRounded = !exact;
    return leaf;
  }

  private fold(word: string): string {
    return this.options.ignoreCase ? word.toLowerCase() : word;
  }
}

/** Appends by copying. This runs for each scalar, and `push` would allocate room for sixteen more items. */
function plus(leaves: readonly Leaf[], leaf: Leaf): Leaf[] {
  return leaves.length === 0 ? [leaf] : [...leaves, leaf];
}
