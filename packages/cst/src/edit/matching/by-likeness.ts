// Matches a changed scalar with the old one that it is like: `tool@4.17.20` and `tool@4.17.21`.
import { unicodeAll } from "../../unicode-pattern.ts";
import { addTo, groupBy } from "./group-by.ts";
import type { Candidate, Pairing } from "./pairing.ts";

/** The texts of a list's items; nothing for a collection. */
type Texts = readonly (string | undefined)[];

/** Pairs the free scalars and strings that have the same letters, then the same name, then mostly the same words. */
export function pairAlike(pairing: Pairing, old: Texts, fresh: Texts): void {
  for (const keyOf of [lettersOf, nameOf]) {
    // In a series such as `db1`, `db2` and `db3`, the letters do not tell which item `db4` is.
    const keys = old.map((text) => keyOf(text ?? ""));
    const holders = groupBy(keys.keys(), (at) => keys[at]);
    pairing.pairUnique(
      (at) => (holders.get(keys[at]!)?.length === 1 ? keys[at] : undefined),
      (at) => keyOf(fresh[at] ?? ""),
    );
  }
  if (!pairing.isComplete) pairing.pairBest(candidatesByWords(pairing, old, fresh));
}

/** For each old text, the new one that keeps most of the words that no other old text has. */
function candidatesByWords(pairing: Pairing, old: Texts, fresh: Texts): Candidate[] {
  const oldWords = old.map(wordsOf);
  const holders = new Map<string, number[]>();
  for (const [at, words] of oldWords.entries()) for (const word of words) addTo(holders, word, at);
  const ownerOf = (word: string): number | undefined =>
    holders.get(word)?.length === 1 ? holders.get(word)![0] : undefined;
  const ownWords = groupBy(holders.keys(), ownerOf);

  const rivals = new Map<number, Candidate[]>();
  for (const at of pairing.freeFresh()) {
    const words = [...wordsOf(fresh[at])];
    for (const [owner, kept] of groupBy(words, ownerOf)) {
      // The lengths are compared first, so that one huge text is not searched for each old one.
      if (2 * kept.length <= ownWords.get(owner)!.length || 2 * oldWords[owner]!.size < words.length)
        continue;
      const score = words.filter((word) => oldWords[owner]!.has(word)).length / words.length;
      if (score >= 0.5 && !differInNameAndValue(old[owner]!, fresh[at]!))
        addTo(rivals, owner, { old: owner, fresh: at, score: kept.length + score });
    }
  }
  return [...rivals.values()].flatMap((candidates) => {
    const [best, next] = candidates.sort((a, b) => b.score - a.score);
    return best!.score === next?.score ? [] : [best!];
  });
}

function wordsOf(text: string | undefined): Set<string> {
  return new Set(text?.match(unicodeAll`\p{L}+`));
}

/** True for `pad@1.0.0` and `check@2.3.0`, which differ both in name and in what follows the name. */
export function differInNameAndValue(a: string, b: string): boolean {
  const [nameA = a, nameB = b] = [nameOf(a), nameOf(b)];
  return nameA !== a && nameB !== b && nameA !== nameB && a.slice(nameA.length) !== b.slice(nameB.length);
}

function lettersOf(text: string): string | undefined {
  return text.replace(unicodeAll`\P{L}+`, "") || undefined;
}

/** The name in `name=value`, `name@version`, `name:tag` or `name >= 2`. */
function nameOf(text: string): string | undefined {
  const name = /^(.[^=@:<>~^ ]*)(?:$| *[=@<>~^]|:(?!\/\/))/.exec(text)?.[1];
  return name && lettersOf(name) ? name : undefined;
}
