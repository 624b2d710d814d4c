// Our own keywords, for what a library's schema does and JSON Schema cannot say.

/** Takes the place of `type` where the value may be a bigint or a date, which JSON Schema lacks. */
export const NATIVE_TYPE = "x-nice-type";
/** The validator replaces the value if it is wrong. */
export const FORGIVING = "x-nice-forgiving";
/** The library passes the value through a function first. The other keywords describe that function's result. */
export const PREPROCESSED = "x-nice-preprocessed";
/** The validator converts whatever it gets, by JavaScript's rules. */
export const COERCED = "x-nice-coerced";
/** The numbers that the validator refuses, of `NaN` and `Infinity`. */
export const REFUSED_NUMBERS = "x-nice-refused-numbers";
/** A record that may change its keys. The value is an index into `ConvertedSchema.keyReaders`. */
export const KEY_READER = "x-nice-key-reader";

/** The mark for a library's type, if it needs one. */
export function markNative(type: string): Record<string, unknown> | undefined {
  return type === "bigint" || type === "date" ? { [NATIVE_TYPE]: type } : undefined;
}
