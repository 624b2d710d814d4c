// What a scalar is when the application asks for something other than text.
import { looksLikeNumber, readInteger, readNumber } from "./numbers.ts";

/** The words that read as `true`, `false` and `null` by default. */
export const WORDS = {
  true: ["true", "True", "yes", "on"],
  false: ["false", "False", "no", "off"],
  null: ["null", "nil", "None"],
} as const;

const WORD_VALUES = new Map<string, boolean | null>([
  ...WORDS.true.map((word) => [word, true] as const),
  ...WORDS.false.map((word) => [word, false] as const),
  ...WORDS.null.map((word) => [word, null] as const),
]);

/** A value that is written as a scalar but is not text. */
export type Typed = number | bigint | boolean | null | Date;

/** What a reader might take the scalar for, if not text. */
export function apparentType(text: string): "number" | "boolean" | "null" | undefined {
  const word = WORD_VALUES.get(text);
  if (word !== undefined) return word === null ? "null" : "boolean";
  return looksLikeNumber(text) ? "number" : undefined;
}

const RFC_3339 =
  /^(\d{4}-\d\d-\d\d)(?:[T ]((?:[01]\d|2[0-3]):\d\d:\d\d)(?:\.(\d{1,3})0*)?(Z|[+-]\d\d:\d\d))?$/i;

/** Reads an RFC 3339 date, or date and time, that a `Date` can hold exactly. A date alone is midnight UTC. */
export function readDate(text: string): Date | undefined {
  const [, day, time = "00:00:00", fraction = "", zone = "Z"] = RFC_3339.exec(text) ?? [];
  if (day === undefined) return undefined;
  const date = new Date(`${day}T${time}.${fraction.padEnd(3, "0")}${zone.toUpperCase()}`);
  if (Number.isNaN(date.getTime())) return undefined;
  // `Date` rolls 30 February over into March.
  return new Date(day).toISOString().startsWith(day) ? date : undefined;
}

/** True if the scalar, read as the type of `value`, equals it. */
export function readsAs(text: string, value: Typed): boolean {
  if (typeof value === "bigint") return readInteger(text) === value;
  if (value === null || typeof value === "boolean") return WORD_VALUES.get(text) === value;
  if (typeof value !== "number") return readDate(text)?.getTime() === value.getTime();
  const reading = readNumber(text);
  // A fraction with too many digits counts as the nearest number. An integer must match exactly, since one
  // that does not fit is read as a bigint.
  return Object.is(reading?.value, value) && (reading!.exact || readInteger(text) === undefined);
}

/** One spelling for all scalars with the same typed reading. */
export function canonicalText(text: string): string {
  const word = WORD_VALUES.get(text);
  if (word !== undefined) return String(word);
  // Positive integers keep their digits, since two long ids could round to the same number.
  if (/^[1-9]\d*$/.test(text)) return text;
  return readDate(text)?.toISOString() ?? String(readNumber(text)?.value ?? text);
}
