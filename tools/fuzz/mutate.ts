import { convert } from "@nice-data/convert";
import fc from "fast-check";
import { editCases, formatCases, syntaxCases } from "../../test/support/cases.ts";
import { PIECES, untidyDocuments } from "../../test/support/documents.ts";
import type { Random } from "../random.ts";

const INSERTS = [
  ...PIECES,
  ..."\"'=;\\&*",
  '"""',
  "\\{41}",
  " # ",
  "\n# prettier-ignore\n",
  "\n# @format\n",
  "\n\t",
  "\n    # c\n",
  "\u200b",
  "\u200d",
  "\u202e",
  "<<",
  "null",
  "1e9",
  "Ab_c",
];

/** The documents that mutation starts from, in each format. */
export function corpus(seed: number): Record<"nice" | "nestedtext" | "conl", string[]> {
  const generated = fc.sample(untidyDocuments, { seed, numRuns: 2000 }).map(({ text }) => text);
  const collections = generated.filter((text) => /^[-\w]/.test(text));
  const as = (to: "nestedtext" | "conl"): string[] =>
    collections.map((text) => convert(text, { from: "nice", to }).text);
  return {
    nice: [...syntaxCases, ...formatCases, ...editCases].map(({ text }) => text).concat(generated),
    // Much of Nice is NestedText too, and our writer uses no inline collections.
    nestedtext: as("nestedtext").concat(syntaxCases.map(({ text }) => text)),
    conl: as("conl"),
  };
}

/** One of the documents, with up to three changes. */
export function mutant(documents: readonly string[], random: Random): string {
  let text = random.pick(documents);
  for (let left = random.below(4); left > 0; left--)
    text = random.below(3) === 0 ? changeLine(text, documents, random) : changeCharacters(text, random);
  return text;
}

function changeCharacters(text: string, random: Random): string {
  const at = random.below(text.length + 1);
  return (
    text.slice(0, at) +
    (random.below(4) === 0 ? "" : random.pick(INSERTS)) +
    text.slice(at + random.pick([0, 0, 1, 3]))
  );
}

function changeLine(text: string, documents: readonly string[], random: Random): string {
  const lines = text.split("\n");
  const at = random.below(lines.length);
  const line = lines[at]!;
  const stranger = random.pick(random.pick(documents).split("\n"));
  return lines
    .toSpliced(
      at,
      1,
      ...random.pick([
        [],
        [line, line],
        [stranger, line],
        [`  ${line}`],
        [line.trimStart()],
        [line.replaceAll("  ", "\t")],
      ]),
    )
    .join("\n");
}

/** A short text that still fails, found by taking pieces away. */
export function shrink(text: string, fails: (candidate: string) => boolean): string {
  let best = text;
  for (let size = text.length >> 1; size > 0; size = size > 8 ? size >> 1 : size - 1) {
    for (let at = 0; at < best.length; at++) {
      const candidate = best.slice(0, at) + best.slice(at + size);
      if (fails(candidate)) [best, at] = [candidate, at - 1];
    }
  }
  return best;
}
