import * as api from "@nice-data/cst";
import {
  deleteIn,
  getCommentIn,
  getIn,
  insertIn,
  parseCst,
  printCst,
  renameIn,
  scalar,
  setCommentIn,
  setIn,
  sortIn,
  string,
  type DocumentNode,
} from "@nice-data/cst";
import { describe, expect, test } from "vitest";
import { editCases, thrownBy } from "../../../test/support/cases.ts";

type Edit = (cst: DocumentNode) => DocumentNode;

function expectEdit(text: string, edit: Edit, output: string): void {
  const result = edit(parseCst(text));
  expect(printCst(result)).toBe(output);
  expect(result).toStrictEqual(parseCst(output));
}

function cases(table: [name: string, text: string, edit: Edit, output: string][]): void {
  test.each(table)("%s", (_, text, edit, output) => expectEdit(text, edit, output));
}

test.each(editCases)("$name", ({ text, call, args, output, error }) => {
  const edit: Edit = (cst) =>
    (api as unknown as Record<string, (...all: unknown[]) => DocumentNode>)[call]!(cst, ...args);
  if (output === undefined) expect(thrownBy(() => edit(parseCst(text))).code).toBe(error);
  else expectEdit(text, edit, output);
});

describe("forms", () => {
  cases([
    ["scalar() forces a scalar", "a: | x\n", (cst) => setIn(cst, ["a"], scalar("yes")), "a: yes\n"],
    ["string() forces a string", "a: x\n", (cst) => setIn(cst, ["a"], string("x")), "a: | x\n"],
    ["string() keeps a block", "a:\n  > x\n", (cst) => setIn(cst, ["a"], string("y")), "a:\n  > y\n"],
    ["bareText", "a: x\n", (cst) => setIn(cst, ["a"], ["80", "no"], { bareText: true }), "a: [ 80, no ]\n"],
    [
      "numbers read back",
      "",
      (cst) => setIn(cst, ["a"], [1e20, -0, Infinity, NaN, 5n]),
      "a: [ 1e20, -0, inf, nan, 5 ]\n",
    ],
    [
      "a number that only rounds to the old one",
      "a: 9007199254740993\n",
      (cst) => setIn(cst, ["a"], 9007199254740992),
      "a: 9.007199254740992e15\n",
    ],
    [
      "the same instant",
      "a: 2026-01-01T01:00:00+01:00\n",
      (cst) => setIn(cst, ["a"], new Date("2026-01-01")),
      "a: 2026-01-01T01:00:00+01:00\n",
    ],
    [
      "brackets hold what a block cannot",
      "a: [ <1, b ]\n",
      (cst) => setIn(cst, ["a", 1], ">=2"),
      "a: [ <1, >=2 ]\n",
    ],
    [
      "the scalar that needed the brackets goes",
      "a: [ +1, b ]\n",
      (cst) => setIn(cst, ["a", 0], "x, y"),
      "a:\n  - x, y\n  - b\n",
    ],
    [
      "no lone character after a bracket",
      "a: [one, two]\n",
      (cst) => setIn(cst, ["a", 0], 1),
      "a: [ 1, two ]\n",
    ],
    [
      "nor after one that becomes outermost",
      "a: [[1, 2], b]\n",
      (cst) => setIn(cst, ["a", 1], ""),
      "a:\n  - [ 1, 2 ]\n  -\n",
    ],
    ["a file's tight brackets", "a: [one]\n", (cst) => setIn(cst, ["b"], ["two"]), "a: [one]\nb: [two]\n"],
    ["a signed key opens the map", "{ a: 1 }\n", (cst) => setIn(cst, ["-1"], 2), "a: 1\n-1: 2\n"],
    ["a block stays a block", "a:\n  b: 1\n", (cst) => setIn(cst, ["a"], [1]), "a:\n  - 1\n"],
    ["inline stays inline", "a: [ 1 ]\n", (cst) => setIn(cst, ["a"], { b: 1 }), "a: { b: 1 }\n"],
    [
      "an own-line collection stays there",
      "a:\n  # c\n  [ 1 ]\n",
      (cst) => setIn(cst, ["a", 1], 2),
      "a:\n  # c\n  [ 1, 2 ]\n",
    ],
    ["the root keeps its header", "# h\nold\n", (cst) => setIn(cst, [], "a: b"), "# h\n| a: b\n"],
    [
      "a renamed key keeps the column",
      "a:    1\nlong: 2\n",
      (cst) => renameIn(cst, ["a"], "abc"),
      "abc:  1\nlong: 2\n",
    ],
    [
      "only the changed fragment",
      "a:\n  | one two\n  + three\n  + four\n",
      (cst) => setIn(cst, ["a"], "one two 3 four"),
      "a:\n  | one two\n  + 3\n  + four\n",
    ],
    [
      "a first key that looks like a mark",
      "a: 1\n\ufeffb: 2\n",
      (cst) => deleteIn(cst, ["a"]),
      "\n\ufeffb: 2\n",
    ],
  ]);
});

describe("comments", () => {
  cases([
    [
      "a block takes its closing comment along",
      "a:\n  b: 1\n  # c\nd: 2\n",
      (cst) => deleteIn(cst, ["a"]),
      "d: 2\n",
    ],
    ["also when sorted", "b:\n  x: 1\n  # c\na: 2\n", (cst) => sortIn(cst, []), "a: 2\nb:\n  x: 1\n  # c\n"],
    [
      "one that stays is re-indented",
      "a:\n  b: 1\n    # deep\nc: 2\n",
      (cst) => deleteIn(cst, ["a", "b"]),
      "a: {}\n  # deep\nc: 2\n",
    ],
    [
      "one that would set another width too",
      "a:\n  b: 1\n    # deep\nc:\n  d: 1\n",
      (cst) => setIn(cst, ["a"], 1),
      "a: 1\n  # deep\nc:\n  d: 1\n",
    ],
    [
      "those between fragments stay",
      "a:\n  | x\n  # 1\n  > y\n  # 2\n  > z\n",
      (cst) => setIn(cst, ["a"], "p\nq"),
      "a:\n  | p\n  # 1\n  > q\n  # 2\n",
    ],
    [
      "also for a scalar",
      "a:\n  | x\n  # 1\n  > y\nb: 1\n",
      (cst) => setIn(cst, ["a"], 5),
      "a: 5\n  # 1\nb: 1\n",
    ],
    [
      "file directives never go",
      "# @format\n# own\na: 1\nb: 2\n",
      (cst) => deleteIn(cst, ["a"]),
      "# @format\nb: 2\n",
    ],
    [
      "nor move",
      "# eslint-disable\n# prettier-ignore\nb: 1\na: 2\n",
      (cst) => sortIn(cst, []),
      "# eslint-disable\na: 2\n# prettier-ignore\nb: 1\n",
    ],
    [
      "a new first key goes below them",
      "# @format\nb: 1\n",
      (cst) => insertIn(cst, ["a"], 0, { before: "b" }),
      "# @format\na: 0\nb: 1\n",
    ],
    [
      "after a key means before the next section",
      "a: 1\n\n# c\nc: 3\n",
      (cst) => insertIn(cst, ["b"], 2, { after: "a" }),
      "a: 1\nb: 2\n\n# c\nc: 3\n",
    ],
    [
      "a comment opens brackets",
      "a: [ 1, 2 ]\n",
      (cst) => setCommentIn(cst, ["a", 1], "two"),
      "a:\n  - 1\n  # two\n  - 2\n",
    ],
    [
      "removing one",
      "# x\n# prettier-ignore\na: 1\n",
      (cst) => setCommentIn(cst, ["a"], undefined),
      "# prettier-ignore\na: 1\n",
    ],
    ["a header", "# own\na: 1\n", (cst) => setCommentIn(cst, [], "head"), "# head\n\n# own\na: 1\n"],
    ["removing a header", "# head\n\na: 1\n", (cst) => setCommentIn(cst, [], undefined), "a: 1\n"],
  ]);

  test("getCommentIn reads only an entry's own", () => {
    const cst = parseCst(
      "# head\n\n# one\n#\n# prettier-ignore\n#  two\na:\n  b: [ 1 ]\n  # closing\nc: 1\n",
    );
    expect([[], ["a"], ["c"], ["a", "b", 0], ["x"]].map((path) => getCommentIn(cst, path))).toEqual([
      "head",
      "one\n\n two",
      undefined,
      undefined,
      undefined,
    ]);
  });
});

describe("reconciling", () => {
  const ROUTES = "# A\n-\n  path: /a\n  on: yes\n# B\n-\n  path: /b\n  on: yes\n";
  cases([
    [
      "items move with their comments",
      "# 1\n- a\n# 2\n- b\n",
      (cst) => setIn(cst, [], ["b", "a"]),
      "# 2\n- b\n# 1\n- a\n",
    ],
    [
      "a new item does not get the comment of a deleted one that is only a little like it",
      "# admin\n- { name: ana, role: x, on: true }\n- { name: bo }\n",
      (cst) => setIn(cst, [], [{ name: "bo" }, { name: "cy", role: "y", on: true }]),
      "- { name: bo }\n- { name: cy, role: y, on: true }\n",
    ],
    [
      "a changed item is known by what it kept",
      ROUTES,
      (cst) => setIn(cst, [], [{ path: "/b", on: false }]),
      "# B\n-\n  path: /b\n  on: false\n",
    ],
    [
      "a changed scalar keeps its comment",
      "- a\n# 2\n- b\n",
      (cst) => setIn(cst, [], ["x", "a", "c"]),
      "- x\n- a\n# 2\n- c\n",
    ],
    [
      "3.10 is not 3.1",
      "# old\n- 3.1\n# new\n- 3.10\n",
      (cst) => setIn(cst, [], ["3.10"]),
      "# new\n- 3.10\n",
    ],
    ["undefined is absent", "a: 1\nb: 2\n", (cst) => setIn(cst, [], { a: undefined, b: 2 }), "b: 2\n"],
  ]);
});

describe("nodes as values", () => {
  const source = parseCst(
    "x:\r\n\t# own\r\n\tk :   [  1,  2 ]\r\n\ts:\r\n\t\t> a\r\n\t# closing\r\ny: 1\r\n",
  );
  cases([
    [
      "are copied as written",
      "a: 1\nb: 2\n",
      (cst) => setIn(cst, ["a"], getIn(source, ["x"])),
      "a:\n  # own\n  k:   [  1,  2 ]\n  s:\n    > a\n  # closing\nb: 2\n",
    ],
    [
      "a look-alike is data",
      "",
      (cst) => setIn(cst, [], { ...getIn(source, ["y"]) }),
      "type: Scalar\ntext: | 1\n",
    ],
    [
      "a document over itself",
      "# h\n\na: 1\n# end\n",
      (cst) => setIn(cst, [], parseCst("# h\n\na: 2\n# end\n")),
      "# h\n\na: 2\n# end\n",
    ],
  ]);
});

describe("repairable faults", () => {
  cases([
    [
      "are left as they are",
      "\ufeff#x\r\na : 1 \r\nb: 2",
      (cst) => setIn(cst, ["b"], 3),
      "\ufeff#x\r\na : 1 \r\nb: 3",
    ],
    ["but not after a new string", "a: 1 \n", (cst) => setIn(cst, ["a"], "no"), "a: | no\n"],
    ["a last line that moves gets its newline", "b: 1\na: 2", (cst) => sortIn(cst, []), "a: 2\nb: 1\n"],
    [
      "siblings keep their odd indentation",
      "a:\n  b: 1\nc:\n    d: 1\n",
      (cst) => setIn(cst, ["c", "e"], 2),
      "a:\n  b: 1\nc:\n    d: 1\n    e: 2\n",
    ],
  ]);
});

test("sortIn orders lists by text, or by a function", () => {
  expectEdit("[ b, a, c ]\n", (cst) => sortIn(cst, []), "[ a, b, c ]\n");
  expectEdit("- 10\n- 9\n", (cst) => sortIn(cst, [], (a, b) => Number(a) - Number(b)), "- 9\n- 10\n");
});

test("an edit shares what it does not touch, and no change is the same tree", () => {
  const cst = parseCst("a:\n  b: 1\nc:\n  d: 2\n");
  expect(getIn(setIn(cst, ["a", "b"], 2), ["c"])).toBe(getIn(cst, ["c"]));
  expect(setIn(cst, [], { c: { d: 2 }, a: { b: "1" } })).toBe(cst);
});

test("a long run of edits on a large map finds every key", () => {
  const names = Array.from({ length: 100 }, (_, at) => `k${at}`);
  let cst = parseCst(names.map((name) => `${name}: 0\n`).join(""));
  for (const name of names) cst = setIn(setIn(setIn(cst, [name], 1), [`${name}x`], 1), [`${name}x`], 2);
  cst = setIn(deleteIn(renameIn(cst, ["k1"], "one"), ["k0"]), ["k2"], 3);
  expect(printCst(cst)).toBe(
    [
      "one: 1\nk2: 3\n",
      ...names.slice(3).map((name) => `${name}: 1\n`),
      ...names.map((name) => `${name}x: 2\n`),
    ].join(""),
  );
});

const cycle: unknown[] = [];
cycle.push(cycle);

test.each<[string, Edit, string, unknown]>([
  ["a cycle", (cst) => setIn(cst, ["x"], cycle), "unrepresentable", ["x", 0]],
  ["undefined", (cst) => setIn(cst, ["x"], undefined), "unrepresentable", ["x"]],
  ["a scalar that cannot be bare", (cst) => setIn(cst, ["a"], scalar("+1")), "unrepresentable", ["a"]],
  ["a broken node", (cst) => setIn(cst, ["x"], parseCst("a: 1\nb:c\n")), "unrepresentable", ["x"]],
  [
    "a comment that is a directive",
    (cst) => setCommentIn(cst, ["a"], "eslint-disable"),
    "unrepresentable",
    ["a"],
  ],
  ["a key on a list", (cst) => setIn(cst, ["l", "k"], 1), "invalid-path", ["l", "k"]],
  ["inserting what is there", (cst) => insertIn(cst, ["a"], 1), "duplicate-key", ["a"]],
  ["inserting next to nothing", (cst) => insertIn(cst, ["x"], 1, { after: "y" }), "invalid-path", ["x"]],
  ["renaming nothing", (cst) => renameIn(cst, ["x"], "y"), "invalid-path", ["x"]],
  ["sorting a scalar", (cst) => sortIn(cst, ["a"]), "invalid-path", ["a"]],
  ["deleting the root", (cst) => deleteIn(cst, []), "invalid-path", []],
])("%s is refused", (_, edit, code, path) => {
  expect(thrownBy(() => edit(parseCst("a: 1\nl: [ 1 ]\n")))).toMatchObject({ name: "NiceError", code, path });
});

describe("depth", () => {
  const nested = (depth: number, leaf: unknown): unknown =>
    Array.from({ length: depth }).reduce((inner) => [inner], leaf);
  const zeros = (depth: number): number[] => new Array<number>(depth).fill(0);

  test.each(["", `${"[".repeat(1000)}x${"]".repeat(1000)}`])(
    "1,000 levels can be written, reconciled, copied and edited",
    (text) => {
      const cst = setIn(setIn(parseCst(text), [], nested(1000, "x")), [], nested(1000, "y, z"));
      const copy = setIn(parseCst(""), [], getIn(setIn(cst, zeros(1000), "w"), []));
      expect(getIn(parseCst(printCst(copy)), zeros(1000))).toMatchObject({ text: "w" });
    },
  );

  test("far more is too-deep", () => {
    const deep = parseCst(`${"[".repeat(20_000)}${"]".repeat(20_000)}\n`);
    const edits: Edit[] = [
      (cst) => setIn(cst, [], nested(20_000, 1)),
      (cst) => setIn(cst, zeros(20_000), 1),
      (cst) => setIn(cst, [], [1]),
      (cst) => setIn(cst, [1], deep),
      (cst) => deleteIn(cst, zeros(19_000)),
    ];
    expect(edits.map((edit) => thrownBy(() => edit(deep)).code)).toEqual(edits.map(() => "too-deep"));
  });
});

describe("a line that becomes the first", () => {
  cases([
    [
      "of a string has no comment above it that is too deep",
      "a:\n  | x\n    # deep\n  > y\n",
      (cst) => setIn(cst, ["a"], "y"),
      "a:\n  # deep\n  | y\n",
    ],
    [
      "of the file does not start with a byte-order mark",
      "# header\n\n\ufeffx\n",
      (cst) => setCommentIn(cst, [], undefined),
      "\n\ufeffx\n",
    ],
  ]);
});
