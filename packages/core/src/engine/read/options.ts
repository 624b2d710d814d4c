import type { ReadOptions } from "../../options.ts";
import type { Spot } from "../data/spot.ts";
import type { SpellingOptions } from "./spelling.ts";

/** How scalars get their types. */
export interface TypingOptions extends SpellingOptions {
  /** What a scalar is where the schema names no type: its text (the default), or what it spells in JSON. */
  readonly untyped?: "text" | "infer" | undefined;
}

/**
 * Given if the rules only describe the schema of a validation library. The library's validator then decides
 * what is valid. It takes the first member of a union that fits, and it has no `if`, so nothing is needed
 * to keep a scalar from escaping a condition as text.
 */
export interface LibraryReading {
  /** Given once the validator has refused a reading: true for each value that it objected to. */
  readonly wasRefused?: ((spot: Spot) => boolean) | undefined;
}

/** All that a `Reader` can be told. */
export interface ReaderOptions extends ReadOptions, TypingOptions {
  readonly library?: LibraryReading | undefined;
  /** With `untyped: "infer"`, this function reads each untyped scalar instead of `Scalars.infer`. */
  readonly readUntyped?: ((text: string) => unknown) | undefined;
}
