// Folds are the spaces of a text at which its source went on to a new line.
import type { Text } from "./model.ts";

/** From the private use area. */
const MARK = "\ue000";

/**
 * The folds of `text`, which `decode` reads from `source`. A mark at the start of each line
 * shows where that line went, so that no format's rules for escapes and joins are written twice.
 */
export function findFolds(text: string, source: string, decode: (source: string) => string): number[] {
  const pieces = decode(source.replace(/\n[ \t]*(?=[^ \t\n])/g, `$&${MARK}`)).split(MARK);
  if (pieces.join("") !== text) return [];
  const folds: number[] = [];
  let end = 0;
  for (const piece of pieces) {
    end += piece.length;
    const fold = piece.endsWith(" ") ? end - 1 : end;
    if (
      text[fold] === " " &&
      endsInWord(piece) &&
      /[^\n]/.test(text.charAt(fold + 1)) &&
      fold !== folds.at(-1)
    )
      folds.push(fold);
  }
  return folds;
}

/** False if the piece ends in a line feed and indentation, which no fold put there. */
function endsInWord(piece: string): boolean {
  return piece.slice(piece.lastIndexOf("\n") + 1).trim() !== "";
}

/** The text cut at its folds, but for those next to whitespace, which YAML and TOML would not read back. */
export function cutAtFolds({ text, folds = [] }: Text): string[] {
  const clean = folds.filter((at) => at > 0 && /^\S \S$/.test(text.slice(at - 1, at + 2)));
  return [-1, ...clean].map((fold, index) => text.slice(fold + 1, clean[index]));
}
