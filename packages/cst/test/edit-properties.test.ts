import * as api from "@nice-data/cst";
import { getIn, locate, NiceError, parseCst, printCst, type DocumentNode } from "@nice-data/cst";
import fc from "fast-check";
import { expect, test } from "vitest";
import { commentsIn } from "../../../test/support/cases.ts";
import { documents, SEEDED, untidyDocuments } from "../../../test/support/documents.ts";
import {
  comparable,
  editFor,
  editSeeds,
  type Edit,
  type Path,
  type Plain,
} from "../../../test/support/edits.ts";
import { plainOf } from "./plain.ts";

const valueOf = (cst: DocumentNode): ReturnType<typeof plainOf> => plainOf(getIn(cst, [])!);

/** Gives nothing where the edit rightly refuses to open brackets that hold `+1` or `| s`. */
function apply(cst: DocumentNode, { call, path, args }: Edit): DocumentNode | undefined {
  try {
    return (api as unknown as Record<string, (...all: unknown[]) => DocumentNode>)[call]!(cst, path, ...args);
  } catch (error) {
    if (error instanceof NiceError && /can only stand in brackets|cannot be a bare scalar/.test(error.reason))
      return undefined;
    throw error;
  }
}

test("a run of edits gives the value that it gives on plain data, in a tree that equals a fresh parse", () => {
  fc.assert(
    fc.property(untidyDocuments, fc.array(editSeeds, { minLength: 1, maxLength: 6 }), ({ text }, seeds) => {
      let cst = parseCst(text);
      const wasValid = cst.diagnostics.length === 0;
      for (const seed of seeds) {
        const before = printCst(cst);
        const edit = editFor(valueOf(cst), seed);
        const next = edit && apply(cst, edit);
        expect(cst).toStrictEqual(parseCst(before));
        if (!next) continue;
        expect(comparable(valueOf(next))).toEqual(comparable(edit.expected));
        expect(next).toStrictEqual(parseCst(printCst(next)));
        expect(next.diagnostics.filter(({ repairable }) => wasValid || !repairable)).toEqual([]);
        cst = next;
      }
    }),
    { ...SEEDED, numRuns: 1000 },
  );
});

function pathsIn(value: Plain, path: Path = []): Path[] {
  if (typeof value === "string") return [path];
  return [path, ...[...value.entries()].flatMap(([step, child]) => pathsIn(child, [...path, step]))];
}

const holderOf = (root: Plain, path: Path): Plain =>
  path.reduce(
    (node, step) => (node instanceof Map ? node.get(step as string)! : (node as Plain[])[step as number]!),
    root,
  );

test("a move gives the same value by moveIn and by reconciling, and moveIn keeps every comment", () => {
  fc.assert(
    fc.property(documents, fc.nat(), fc.nat(), ({ text }, pick, place) => {
      const cst = parseCst(text);
      const value = valueOf(cst);
      const sources = pathsIn(value).slice(1);
      fc.pre(sources.length > 0);
      const from = sources[pick % sources.length]!;
      const [moved, source] = [holderOf(value, from), holderOf(value, from.slice(0, -1))];
      if (source instanceof Map) source.delete(from.at(-1) as string);
      else (source as Plain[]).splice(from.at(-1) as number, 1);
      const homes = pathsIn(value).filter((path) => typeof holderOf(value, path) !== "string");
      const home = homes[place % homes.length]!;
      const target = holderOf(value, home) as Plain[] | Map<string, Plain>;
      const to = [...home, target instanceof Map ? "new" : place % (target.length + 1)];
      fc.pre(!from.every((step, at) => step === home[at]));
      if (target instanceof Map) target.set("new", moved);
      else target.splice(to.at(-1) as number, 0, moved);

      const byMove = apply(cst, { call: "moveIn", path: from, args: [to], expected: value });
      const bySet = apply(cst, { call: "setIn", path: [], args: [value], expected: value });
      for (const next of [byMove, bySet].filter((tree) => tree !== undefined)) {
        expect(comparable(valueOf(next), true)).toEqual(comparable(value, true));
        expect(next).toStrictEqual(parseCst(printCst(next)));
        const notes = commentsIn(printCst(next)).filter((comment) => comment.startsWith("note"));
        expect(new Set(notes).size).toBe(notes.length);
      }
      if (byMove) expect(commentsIn(printCst(byMove)).sort()).toEqual(commentsIn(text).sort());
    }),
    { ...SEEDED, numRuns: 1500 },
  );
});

const linesOf = (text: string): string[] =>
  text
    .split("\n")
    .slice(0, -1)
    .map((line) => line.replace(/^[ \t]+#/, "#"));

/** The lines of the innermost entry or item that has lines of its own and holds all that the edit may touch. */
function editedLines(cst: DocumentNode, { call, path }: Edit): [first: number, last: number] {
  const text = printCst(cst);
  const isOnMember = call === "setIn" || call === "sortIn" || call === "renameIn";
  const scope = isOnMember && locate(cst, path) ? path : path.slice(0, -1);
  if (scope.length === 0) return [0, Infinity];
  const [start, end] = locate(cst, scope)!.value;
  const lines = linesOf(text);
  let first = text.slice(0, start).split("\n").length - 1;
  let last = text.slice(0, end).split("\n").length;
  // Its marker may be above it, and its closing comments below.
  do first--;
  while (first > 0 && /^#|^$/.test(lines[first]!));
  while (/^#|^$/.test(lines[last] ?? "end")) last++;
  return [Math.max(first, 0), last];
}

test("lines outside the edit keep their bytes, but for a comment's indentation", () => {
  fc.assert(
    fc.property(documents, editSeeds, ({ text }, seed) => {
      const cst = parseCst(text);
      const edit = editFor(valueOf(cst), seed);
      const next = edit && apply(cst, edit);
      fc.pre(next !== undefined);
      const [first, last] = editedLines(cst, edit!);
      const [before, after] = [linesOf(text), linesOf(printCst(next))];
      const tail = before.slice(last);
      expect(after.slice(0, first)).toEqual(before.slice(0, first));
      expect(after.slice(after.length - tail.length)).toEqual(tail);
    }),
    { ...SEEDED, numRuns: 1000 },
  );
});

test("no comment is invented or repeated, and only an edit that removes entries loses any", () => {
  fc.assert(
    fc.property(documents, editSeeds, ({ text }, seed) => {
      const cst = parseCst(text);
      const edit = seed.call === "setCommentIn" ? undefined : editFor(valueOf(cst), seed);
      const next = edit && apply(cst, edit);
      fc.pre(next !== undefined);
      const [before, after] = [commentsIn(text), commentsIn(printCst(next))];
      const mayLose =
        seed.call === "deleteIn" ||
        (edit!.call === "setIn" && /Block(?:Map|List)/.test(getIn(cst, edit!.path)?.type ?? ""));
      const isKept = (comment: string): boolean => !mayLose || comment === "@format";
      expect(after.filter(isKept).sort()).toEqual(before.filter(isKept).sort());
      const notes = after.filter((comment) => comment.startsWith("note"));
      expect(notes.toSorted()).toEqual(before.filter((comment) => notes.includes(comment)).sort());
    }),
    { ...SEEDED, numRuns: 1000 },
  );
});
