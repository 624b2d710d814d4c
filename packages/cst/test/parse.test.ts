import { NiceError, parseCst, printCst } from "@nice-data/cst";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { syntaxCases, thrownBy } from "../../../test/support/cases.ts";
import { brokenTexts, documents, SEEDED, untidyDocuments } from "../../../test/support/documents.ts";

const faultsOf = (text: string): string[] =>
  parseCst(text).diagnostics.map(({ code, line }) => `${line} ${code}`);

test.each(syntaxCases)("$name", ({ text, error, line, lenient }) => {
  const cst = parseCst(text);
  expect(printCst(cst)).toBe(text);
  const isSyntaxFault = error !== undefined && error !== "duplicate-key" && error !== "empty-document";
  expect(faultsOf(text)[0]).toBe(isSyntaxFault ? `${line} ${error}` : undefined);
  expect(cst.diagnostics.every(({ repairable }) => repairable)).toBe(!isSyntaxFault || lenient !== undefined);
});

describe("properties", () => {
  test("any text prints back, with its faults in line order and within the text", () => {
    fc.assert(
      fc.property(brokenTexts, (text) => {
        const cst = parseCst(text);
        expect(printCst(cst)).toBe(text);
        const lines = cst.diagnostics.map(({ line }) => line);
        expect(lines).toEqual(lines.toSorted((a, b) => a - b));
        expect(
          cst.diagnostics.filter(
            ({ range: [start, end], column }) => start > end || end > text.length || column < 1,
          ),
        ).toEqual([]);
      }),
      { ...SEEDED, numRuns: 3000 },
    );
  });

  test("a valid document has no faults", () => {
    fc.assert(
      fc.property(documents, ({ text }) => void expect(faultsOf(text)).toEqual([])),
      SEEDED,
    );
  });

  test("an untidy one has only repairable faults", () => {
    fc.assert(
      fc.property(
        untidyDocuments,
        ({ text }) =>
          void expect(parseCst(text).diagnostics.filter(({ repairable }) => !repairable)).toEqual([]),
      ),
      SEEDED,
    );
  });
});

describe("one slip is one fault", () => {
  test.each([
    ["a: |\n  one\n  two: http://x\n  #!/bin/sh\n    three\nb: 1\n", "2 unexpected-indent"],
    ["a: >-\n  one\n  k:v\nb: 1\n", "1 missing-space-after-sigil"],
    ["a:\n- b\n- c: d\n  e: f\n- g\nh: 1\n", "2 unexpected-line"],
    ["- a: b\n  c: d\n  e:\n    f: g\n- h\n", "2 unexpected-indent"],
    ["---\na: 1\nb:\n  c: 2\nd: 3\n", "2 unexpected-line"],
    ["a: [\n  b,\n  c\n]\nd: 1\n", "1 invalid-inline"],
    ["a:b\n  c: 1\n  d: 2\ne: 3\n", "1 missing-space-after-colon"],
    ["server\n  a: 1\nb: 2\nc: 3\n", "2 unexpected-indent"],
    ["  a: 1\n  b:\n    c: 2\n", "1 unexpected-indent"],
    ["a:\n    b: 1\n  c: 2\n  d: 3\ne: 4\n", "3 inconsistent-indentation"],
    ["a:\n  b: 1\nc:\n    d: 1\n    # e\n    f: 2\n", "4 inconsistent-indentation"],
    ["a:\n b: 1\nc:\n  d: 1\ne:\n  f: 1\n", "4 inconsistent-indentation"],
    ["a:\n  one\n  two\nb: 1\n", "2 own-line-scalar"],
  ])("%j", (text, fault) => expect(faultsOf(text)).toEqual([fault]));
});

test("one run reports every independent fault", () => {
  expect(faultsOf("a:b\n  c: [ 1\nd: +1\nstray\nalso stray\ne:\n  f : 1\n  - g\nh: 1 \n")).toEqual([
    "1 missing-space-after-colon",
    "2 invalid-inline",
    "3 missing-space-after-sigil",
    "4 unexpected-line",
    "5 unexpected-line",
    "7 space-before-colon",
    "8 unexpected-line",
    "9 trailing-whitespace",
  ]);
});

test("a line's characters are judged first, then its indentation, then its place", () => {
  expect(faultsOf("a:\n  b: 1\n   c: 2 \r\n")).toEqual([
    "3 carriage-return",
    "3 trailing-whitespace",
    "3 inconsistent-indentation",
  ]);
});

test("a diagnostic has its place, in UTF-16 units", () => {
  expect(parseCst("a: 1\n😀: b  \n").diagnostics).toEqual([
    {
      code: "trailing-whitespace",
      message: "The line ends in whitespace. Remove it.",
      line: 2,
      column: 6,
      range: [10, 12],
      repairable: true,
    },
  ]);
});

test.each([
  ["a: |\n  text\n", "start each line below it with `> `"],
  ["a: |-\n  text\n", "Nice has no `|-` block scalars"],
  ["a:\n- b\n", "indent the `- ` lines one level deeper than `a:`"],
  ["- a: b\n  c: d\n", "Put the `-` on a line of its own"],
  ["---\na: b\n", "Nice has no `---`"],
  ["a: [\n  b\n]\n", "stands on one line"],
  ["a: [draft] title\n", "`| [draft] title`"],
  ["a: [ b ] # c\n", "A comment needs a line of its own"],
  ["a: &x\n  b: 1\n", "Nice has no anchors"],
  ["a: >=2\n", "`| >=2`"],
  ["---\na: 1\n", "the marker above this line"],
  ["a:\u00a01\n", "U+00A0"],
  ['"a:b": 1\n', "no quoting"],
  ["a = 1\nb = 2\n", "not an `=`"],
])("%j gets a hint", (text, hint) => expect(parseCst(text).diagnostics[0]?.message).toContain(hint));

describe("limits", () => {
  test.each([
    ["inline", `${"[{:".repeat(50_000)}${"}]".repeat(50_000)}\n`],
    ["block", Array.from({ length: 6000 }, (_, level) => `${"\t".repeat(level)}-\n`).join("")],
  ])("%s nesting has none", (_, text) => {
    const cst = parseCst(text);
    expect(cst.diagnostics).toEqual([]);
    expect(printCst(cst) === text).toBe(true);
  });

  test.each([
    ["faults", "\r".repeat(4_000_001), "too-large"],
    ["brackets open", "[".repeat(1_000_001), "too-deep"],
  ])("too many %s are refused by name", (name, text, code) => {
    expect(thrownBy(() => parseCst(text))).toMatchObject({ code, message: expect.stringContaining(name) });
  });

  test("input over maxLength is too-large", () => {
    expect(printCst(parseCst("a: 1\n", { maxLength: 5 }))).toBe("a: 1\n");
    const error = thrownBy(() => parseCst("a: 1\n", { maxLength: 4 }));
    expect(error).toBeInstanceOf(NiceError);
    expect(error.code).toBe("too-large");
    expect(thrownBy(() => parseCst("a".repeat(32 * 1024 * 1024 + 1))).code).toBe("too-large");
  });
});
