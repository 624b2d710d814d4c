// A check of one value may compare it with another, and quote that in its message or its path.
import type { Outline, Problem } from "@nice-data/core/internal";
import type { Path } from "@nice-data/cst";
import { entriesOf, type Setting, type Variable } from "./layers.ts";

/** A shorter word, such as `on`, is inside many others. */
const MIN_WORD_LENGTH = 4;
/** So many characters in a row give a longer word away. */
const TELLING_LENGTH = 8;

/** True if what a validator says of a problem has part of a variable's value in it. */
export function quotesVariable(
  { expected, path, discreet }: Problem,
  variables: readonly Variable[],
  top: Setting,
  outline: Outline,
): boolean {
  if (discreet === undefined) return false;
  const said = [expected, ...madeUpSteps(path, top, outline)].join(" ").toLowerCase();
  // A message about a list or a map may quote only one of its members.
  const valuesOf = ({ text }: Variable): string[] =>
    /^\s*[[{]/.test(text) ? text.split(/[[\]{},:]/) : [text];
  return variables.flatMap(valuesOf).some((value) => isQuotedIn(said, value.toLowerCase()));
}

/** The keys of a path that neither a layer nor the schema has. */
function madeUpSteps([step, ...rest]: Path, setting: Setting | undefined, outline: Outline): Path {
  if (step === undefined) return [];
  const below = entriesOf(setting)?.get(String(step));
  const isKnown = below !== undefined || typeof step === "number" || outline.keys.includes(step);
  return [...(isKnown ? [] : [step]), ...madeUpSteps(rest, below, outline.below(step))];
}

/** Only the words are compared, since a message may escape what stands between them. */
function isQuotedIn(message: string, value: string): boolean {
  const words = wordsOf(value);
  if (words.length === 0) return value.trim() !== "" && message.includes(value.trim());
  const said = wordsOf(message);
  if (words.every((word) => (words.length > 1 ? message : said).includes(word))) return true;
  return words.flatMap(tellingPartsOf).some((part) => message.includes(part));
}

/** A number loses its leading zeros when it is read. */
function wordsOf(text: string): string[] {
  return (text.match(/[\p{L}\p{N}]+/gu) ?? []).map((word) => word.replace(/^0+(?=\d+$)/, ""));
}

function tellingPartsOf(word: string): string[] {
  if (word.length < MIN_WORD_LENGTH) return [];
  const count = Math.max(1, word.length - TELLING_LENGTH + 1);
  return Array.from({ length: count }, (_, at) => word.slice(at, at + TELLING_LENGTH));
}
