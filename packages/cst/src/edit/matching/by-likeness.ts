// Matches a changed scalar with the old one that it is like: `tool@4.17.20` and `tool@4.17.21`.
import { unicodeAll } from "../../unicode-pattern.ts";
import type { Pairing } from "./pairing.ts";

/** The texts of a list's items; nothing for a collection. */
type Texts = readonly (string | undefined)[];

/** Pairs the free scalars and strings that have the same letters, and then those with the same name. */
export function pairAlike(pairing: Pairing, old: Texts, fresh: Texts): void {
  for (const keyOf of [lettersOf, nameOf])
    pairing.pairUnique(
      (at) => keyOf(old[at] ?? ""),
      (at) => keyOf(fresh[at] ?? ""),
    );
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
