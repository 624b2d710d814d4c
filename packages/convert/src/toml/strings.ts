import { cutAtFolds } from "../folds.ts";
import type { Text } from "../model.ts";

/** Text in double quotes, on one line. */
export function basicString(text: string): string {
  return JSON.stringify(text).replaceAll("\x7f", "\\u007f");
}

/** A key: bare if it can be, and in single quotes if it holds double ones, as Cargo's `cfg(…)` does. */
export function spellKey(key: string): string {
  if (/^[\w-]+$/.test(key)) return key;
  return key.includes('"') && !/['\p{Cc}]/u.test(key) ? `'${key}'` : basicString(key);
}

/** Text in triple quotes, if its author wrote it over several lines. */
export function multilineString(value: Text): string | undefined {
  const { text, folds } = value;
  const pieces = cutAtFolds(value);
  if (!folds || (pieces.length === 1 && !text.includes("\n"))) return undefined;
  // Patterns and Windows paths are easier to read without escapes.
  if (pieces.length === 1 && text.includes("\\") && !/'''|'$|[^\P{Cc}\t\n]/u.test(text))
    return `'''\n${text}'''`;
  return `"""\n${pieces.map(escaped).join(" \\\n")}"""`;
}

/** A quote needs an escape only where it could become one of three. */
function escaped(text: string): string {
  return text.replace(/\\|"(?=""|"?$)|[^\P{Cc}\t\n]/gu, (character) => basicString(character).slice(1, -1));
}
