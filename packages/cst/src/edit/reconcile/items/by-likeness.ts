// Knows a changed scalar by its likeness to an old one: `tool@4.17.20` and `tool@4.17.21`.
import { groupBy } from "../groups.ts";
import type { Candidate, Pairing } from "./pairing.ts";
import { unicode, unicodeAll } from "../../../unicode-pattern.ts";

/** The texts of a list's items; nothing for a collection. */
type Texts = readonly (string | undefined)[];

/** How much of the longer text must be in common. */
const MIN_LIKENESS = 0.6;
/** Beside a letter, a digit or a sign says little: many things share a version. */
const NON_LETTER_WEIGHT = 0.1;
/** How many neighbours in sorted order are tried on each side. */
const REACH = 3;
/** Of a longer text, only the ends are compared. */
const END_LENGTH = 100;

const letterPattern = (): RegExp => unicode`\p{L}`;

/** Pairs the free scalars and strings that are alike. */
export function pairAlike(pairing: Pairing, oldTexts: Texts, freshTexts: Texts): void {
  const hasText = (texts: Texts) => (at: number) => texts[at] !== undefined;
  if (!pairing.freeOld().some(hasText(oldTexts)) || !pairing.freeFresh().some(hasText(freshTexts))) return;
  const [old, fresh] = [oldTexts.map(shortened), freshTexts.map(shortened)];
  for (const nameOf of [lettersOf, headOf]) {
    const names = old.map((text) => (text === undefined ? undefined : nameOf(text)));
    const holders = groupBy(names.keys(), (at) => names[at]);
    pairing.pairUnique(
      (at) => (holders.get(names[at]!)?.length === 1 ? names[at] : undefined),
      (at) => (fresh[at] === undefined ? undefined : nameOf(fresh[at])),
    );
  }
  if (!pairing.isComplete) pairing.pairBest(candidatesByEnds(pairing, old, fresh));
}

/** True for `pad@1.0.0` and `check@2.3.0`: each has a name of its own, and they differ in the rest too. */
export function areOtherThings(a: string, b: string): boolean {
  const [headA = a, headB = b] = [headOf(a), headOf(b)];
  return headA !== a && headB !== b && headA !== headB && a.slice(headA.length) !== b.slice(headB.length);
}

function shortened(text: string | undefined): string | undefined {
  return text && text.length > 2 * END_LENGTH ? text.slice(0, END_LENGTH) + text.slice(-END_LENGTH) : text;
}

function lettersOf(text: string): string | undefined {
  return text.replace(unicodeAll`\P{L}+`, "") || undefined;
}

/** The name in `name=value`, `name@version`, `name:tag` or `name >= 2`. */
function headOf(text: string): string | undefined {
  const head = /^(.[^=@:<>~^ ]*)(?:$| *[=@<>~^]|:(?!\/\/))/.exec(text)?.[1];
  return head && letterPattern().test(head) ? head : undefined;
}

function reversed(text: string | undefined): string | undefined {
  return text?.split("").reverse().join("");
}

/** Texts that start alike are neighbours once sorted, and those that end alike once reversed too. */
function candidatesByEnds(pairing: Pairing, old: Texts, fresh: Texts): Candidate[] {
  const directions = [
    new Direction(old, fresh),
    new Direction(old.map(reversed), fresh.map(reversed)),
  ] as const;
  const [forward, backward] = directions;
  const likeness = (oldAt: number, freshAt: number): number => {
    const [a, b] = [old[oldAt]!, fresh[freshAt]!];
    const start = sharedLength(a, b);
    const end = Math.min(
      sharedLength(backward.old[oldAt]!, backward.fresh[freshAt]!),
      a.length - start,
      b.length - start,
    );
    // What other old items have too, such as a host name, is no sign of this one.
    const [skipStart, skipEnd] = [
      Math.min(start, forward.common[oldAt]!),
      Math.min(end, backward.common[oldAt]!),
    ];
    const whole = Math.max(...[a, b].map((text) => weigh(text.slice(skipStart, text.length - skipEnd))));
    const isOneWord = !unicode`\P{L}`.test(a + b);
    const [head, tail] = [a.slice(skipStart, start), a.slice(a.length - end, a.length - skipEnd)];
    if (isOneWord) return weigh(head + tail) / whole;
    // Among several words, a part of one does not count.
    const isCut = (at: number, other: number): boolean =>
      letterPattern().test(a.charAt(at) + b.charAt(other));
    const wholeHead = isCut(start, start) ? head.replace(unicode`\p{L}+$`, "") : head;
    const wholeTail = isCut(a.length - end - 1, b.length - end - 1)
      ? tail.replace(unicode`^\p{L}+`, "")
      : tail;
    return weigh(wholeHead + wholeTail) / whole;
  };
  return directions
    .flatMap((direction) => direction.neighbours(pairing))
    .filter(([oldAt, freshAt]) => !areOtherThings(old[oldAt]!, fresh[freshAt]!))
    .map(([oldAt, freshAt]) => ({ old: oldAt, fresh: freshAt, score: likeness(oldAt, freshAt) }))
    .filter(({ score }) => score >= MIN_LIKENESS);
}

/** The texts as they read from one end. */
class Direction {
  /** For each old text, how much of its start another old text has too. */
  readonly common: number[];

  constructor(
    readonly old: Texts,
    readonly fresh: Texts,
  ) {
    const sorted = sortedBy([...old.keys()], old);
    this.common = new Array<number>(old.length).fill(0);
    for (const [rank, at] of sorted.entries()) {
      const others = [sorted[rank - 1], sorted[rank + 1]].map((other) =>
        other === undefined ? "" : old[other]!,
      );
      this.common[at] = Math.max(...others.map((other) => sharedLength(old[at]!, other)));
    }
  }

  /** For each free new text, the free old ones that are next to it in sorted order. */
  neighbours(pairing: Pairing): [old: number, fresh: number][] {
    const olds = sortedBy(pairing.freeOld(), this.old);
    let rank = 0;
    return sortedBy(pairing.freeFresh(), this.fresh).flatMap((fresh) => {
      while (rank < olds.length && this.old[olds[rank]!]! < this.fresh[fresh]!) rank++;
      return olds.slice(Math.max(0, rank - REACH), rank + REACH).map((old): [number, number] => [old, fresh]);
    });
  }
}

function sortedBy(indexes: readonly number[], texts: Texts): number[] {
  return indexes
    .filter((at) => texts[at] !== undefined)
    .sort((a, b) => (texts[a]! < texts[b]! ? -1 : texts[a] === texts[b] ? 0 : 1));
}

function sharedLength(a: string, b: string): number {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return length;
}

function weigh(text: string): number {
  const letters = lettersOf(text)?.length ?? 0;
  return letters + NON_LETTER_WEIGHT * (text.length - letters);
}
