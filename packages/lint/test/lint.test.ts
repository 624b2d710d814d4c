import { parseCst } from "@nice-data/cst";
import { fix, lint, type LintOptions } from "@nice-data/lint";
import { SchemaStore } from "@nice-data/schema";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { lintCases, thrownBy } from "../../../test/support/cases.ts";
import { brokenTexts, SEEDED } from "../../../test/support/documents.ts";

const found = (text: string, options?: LintOptions): string[] =>
  lint(text, options).map(({ line, column, rule }) => `${line}:${column} ${rule}`);

test.each(lintCases)("$name", ({ text, isReported }) => expect(found(text).length > 0).toBe(isReported));

test.each([
  ['- git commit -m"chore: release"\n', []],
  ["- git commit -am'fix: x'\n", []],
  ["run:\n  | ruff check .\n  | mypy .\n", ["3:3 no-glued-words"]],
  ["m: { a: x größe: 2 }\n", ["1:11 no-swallowed-entries"]],
])("%j gives %j", (text, places) => expect(found(text)).toEqual(places));

test("a finding has its range, fix and suggestions, past a byte-order mark", () => {
  const text = "\ufeffa: 'x'\n";
  expect(lint(text)).toMatchObject([
    { rule: "valid-whitespace", fault: "byte-order-mark", fix: { range: [0, 1], text: "" } },
    {
      rule: "no-quoted-scalars",
      line: 1,
      column: 4,
      range: [4, 7],
      suggestions: [{ edit: { range: [4, 7], text: "x" } }, {}],
    },
  ]);
  expect(fix(text).text).toBe("a: 'x'\n");
});

describe("on a broken file", () => {
  test.each([
    ["a:1\nb: 1\nb: 'x'\n", ["1:2 syntax", "3:1 no-duplicate-keys", "3:4 no-quoted-scalars"]],
    ["a:1\n", ["1:2 syntax"]],
    ["s: |\n  #!/bin/sh\n  ls\n", ["3:3 syntax"]],
    ["- a: b\n  c: d\n- e: f\n", ["2:3 syntax", "3:3 no-yaml-syntax"]],
    ["a: # why\n  b: 1\n", ["2:3 syntax"]],
    ["a:\n- b\nc:\n  d\n", ["2:1 syntax", "4:3 syntax"]],
  ])("%j has no follow-on findings", (text, places) =>
    expect(found(text, { rules: { "no-empty-values": "error" } })).toEqual(places),
  );

  test("nothing is thrown, and nothing is fixed", () => {
    const options = {
      rules: { "sort-keys": "error", "key-casing": "error", "first-sigil": "error" },
    } as const;
    fc.assert(
      fc.property(brokenTexts, (text) => {
        const { text: fixed, findings } = fix(text, options);
        if (findings.some(({ rule }) => rule === "syntax")) expect(fixed).toBe(text);
      }),
      { ...SEEDED, numRuns: 2000 },
    );
  });
});

test.each([
  ["a:b\n", "a: b\n"],
  ["a:\u00a0b\n", "a: b\n"],
  ["k: >=2\n", "k: | >=2\n"],
  ["k:>=2\n", "k: | >=2\n"],
  ["--- # config\na: 1\n", "# config\na: 1\n"],
  ["- +a|\n", "- | +a||\n"],
  ["t: [draft] title\n", "t: | [draft] title\n"],
  ["l: [ a ] # why\n", "# why\nl: [ a ]\n"],
  ["a: # why\n  b: 1\n", "# why\na:\n  b: 1\n"],
  ["- a: 1\n  # c\n  b:\n    c: 2\n- d\n", "-\n  a: 1\n  # c\n  b:\n    c: 2\n- d\n"],
  ["l:\n    - a: 1\n      b: 2\n", "l:\n    -\n        a: 1\n        b: 2\n"],
  ["- a:\n    x: 1\n  b: 2\n", "-\n  a:\n    x: 1\n  b: 2\n"],
  [
    "l:\r\n- a\r\n# b\r\n-\r\n  c: 1\r\n# z\r\nz: 1\r\n",
    "l:\r\n  - a\r\n  # b\r\n  -\r\n    c: 1\r\n# z\r\nz: 1\r\n",
  ],
  ["s: |\n  one\n\n    # two|\n  k: v\n\nz: 1\n", "s:\n  | one\n  >\n  >   # two||\n  > k: v\n\nz: 1\n"],
  ["s: |\n  #!/bin/sh\n  ls\n", "s:\n  | #!/bin/sh\n  > ls\n"],
  ["a:\n\t- >-\n\t\tone\n\t\ttwo\n\n\t\tthree\n", "a:\n\t-\n\t\t| one\n\t\t+ two\n\t\t> three\n"],
  ["# c\n---\na: 1\n", "# c\na: 1\n"],
  ["a: 1\n...\n", "a: 1\n"],
])("the remedy for %j", (text, mended) => {
  const [fault, ...others] = lint(text).filter(({ rule }) => rule === "syntax");
  const { range, text: inserted } = fault!.suggestions[0]!.edit;
  expect([text.slice(0, range[0]) + inserted + text.slice(range[1]), fault!.fix, others]).toEqual([
    mended,
    undefined,
    [],
  ]);
  expect(parseCst(mended).diagnostics.filter(({ code }) => code !== "carriage-return")).toEqual([]);
});

test.each(["a: 1\nhttp://x\n", "a: [ 1,\n", "a:[b\n"])("%j has no clear remedy", (text) =>
  expect(lint(text)).toMatchObject([{ rule: "syntax", suggestions: [] }]),
);

test("comments set rules and their options, and a wrong one is a finding", () => {
  expect(
    found("# eslint nice/sort-keys: [error, desc, { natural: true }], other/x: off\na10: 1\na9: 1\nb: 1\n"),
  ).toEqual(["4:1 sort-keys"]);
  expect(found("# eslint nice/key-casing: [error, { casing: x }], nice/nope: off\na: 1\n")).toEqual([
    "1:1 directive",
    "1:1 directive",
  ]);
});

test("a wrong setting is refused", () => {
  expect(thrownBy(() => lint("", { rules: { "first-sigil": ["error", "x"] } })).code).toBe("invalid-option");
});

test("with schemas, it follows the file's line", () => {
  const read = (path: string): string | undefined =>
    path === "/d/s.json" ? '{ "required": ["n"] }' : undefined;
  const text = "# $schema: s.json\na: 1\n";
  expect([found(text, { schemas: new SchemaStore({ read }), fileName: "/d/a.nice" }), found(text)]).toEqual([
    ["2:1 schema"],
    [],
  ]);
});

test("a tree gets the findings of its text", () => {
  const text = "\ufeffa: [ 'x', 'x' ]\na: 'x'\n";
  for (const source of [text, text.slice(1)]) expect(lint(parseCst(source))).toEqual(lint(source));
  expect(lint(text)).toHaveLength(5);
});

test("a comment with a pattern that is none is a finding", () =>
  expect(
    lint('# eslint nice/key-casing: [error, { ignore: ["("] }]\na: 1\n').map(({ rule }) => rule),
  ).toEqual(["directive"]));

test("fix refuses a tree, which has no text to edit", () => {
  expect(() => fix(parseCst("a: 1\n") as never)).toThrow(/Print a tree/);
});
