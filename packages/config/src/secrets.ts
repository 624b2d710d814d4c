// A check of one value may compare it with another, and quote that in its message or its path.
import type { Outline, Problem } from "@nice-data/core/internal";
import { hasIn, type DocumentNode, type Path } from "@nice-data/cst";
import type { Variable } from "./layers.ts";

/** A shorter word, such as `on`, is inside many others. */
const MIN_WORD_LENGTH = 4;
/** So many characters in a row give a longer word away. */
const TELLING_LENGTH = 8;

/** True if what a validator says of a problem has part of a variable's value in it. */
export function quotesVariable(
  { expected, path, discreet }: Problem,
  variables: readonly Variable[],
  document: DocumentNode,
  outline: Outline,
): boolean {
  // A problem without a discreet wording is in our own words, which quote no other value.
  const said = [discreet ? expected : "", ...madeUpSteps(path, document, outline)].join(" ").toLowerCase();
  // A message about a list or a map may quote only one of its members.
  const valuesOf = ({ text }: Variable): string[] =>
    /^\s*[[{]/.test(text) ? text.split(/[[\]{},:]/) : [text];
  // A number loses its leading zeros when it is read.
  const spellingsOf = (value: string): string[] => [value.toLowerCase(), value.replace(/^0+(?=\d+$)/, "")];
  return variables
    .flatMap(valuesOf)
    .flatMap(spellingsOf)
    .some((value) => isQuotedIn(said, value));
}

/** The steps of a path that neither the settings nor the schema have. */
function madeUpSteps(path: Path, document: DocumentNode, top: Outline): Path {
  let outline = top;
  return path.filter((step, at) => {
    const isKnown = outline.keys.includes(String(step)) || hasIn(document, path.slice(0, at + 1));
    outline = outline.below(step);
    return !isKnown;
  });
}

/** Only the words are compared, since a message may escape what stands between them. */
function isQuotedIn(message: string, value: string): boolean {
  const words = wordsOf(value);
  if (words.length === 0) return value.trim() !== "" && message.includes(value.trim());
  const said = wordsOf(message);
  if (words.every((word) => (words.length > 1 ? message : said).includes(word))) return true;
  return words.flatMap(tellingPartsOf).some((part) => message.includes(part));
}

function wordsOf(text: string): string[] {
  return text.match(/[\p{L}\p{N}]+/gu) ?? [];
}

function tellingPartsOf(word: string): string[] {
  if (word.length < MIN_WORD_LENGTH) return [];
  const count = Math.max(1, word.length - TELLING_LENGTH + 1);
  return Array.from({ length: count }, (_, at) => word.slice(at, at + TELLING_LENGTH));
}
