// Each item carries a comment that names it, and keeps that one or none.
import { parseCst, printCst, setIn } from "@nice-data/cst";
import fc from "fast-check";
import { expect, test } from "vitest";
import { SEEDED } from "../../../test/support/documents.ts";
import { ITEM_SHAPES, listEdits, tallyComments } from "../../../test/support/lists.ts";

test.each(Object.keys(ITEM_SHAPES))("%s keep their own comments", (shape) => {
  const edits = fc.sample(listEdits(shape), { ...SEEDED, numRuns: 1000 });
  const { survivors, kept, misplaced } = tallyComments(edits, (text, value) =>
    printCst(setIn(parseCst(text), [], value)),
  );
  expect(kept).toBe(survivors);
  // What is left is a new item in a deleted one's place, which nothing tells from a renamed one.
  expect(misplaced / survivors).toBeLessThan(0.005);
});

test("with matchBy, no comment ends on another item", () => {
  const edits = fc.sample(listEdits("named maps"), { ...SEEDED, numRuns: 1000 });
  const tally = tallyComments(edits, (text, value) =>
    printCst(setIn(parseCst(text), [], value, { matchBy: ["name"] })),
  );
  expect(tally).toMatchObject({ kept: tally.survivors, misplaced: 0 });
});
