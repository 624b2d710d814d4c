// A case for each rule by which a new item is matched with an old one. The fixtures have the others.
import { getIn, parseCst, printCst, setIn } from "@nice-data/cst";
import { expect, test } from "vitest";
import { plainOf } from "./plain.ts";

/** `kept` has a character for each new item: the index of the old item whose comment it gets, or `-`. */
type Case = [rule: string, old: string[], fresh: string[], kept: string];

const cells = (flag: string): string[] =>
  Array.from({ length: 81 }, (_, at) => `{ os: o${at % 9}, arch: a${Math.floor(at / 9)}, up: ${flag} }`);

const HOSTS = ["{ s: up, h: a }", "{ s: down, h: b }"];

const CASES: Case[] = [
  ["spelling before meaning", ["3.1", "3.10"], ["3.10", "3.1"], "10"],
  ["repeated items at the start", ["a", "a"], ["a"], "0"],
  ["repeated items at the end", ["a", "b", "a"], ["b", "a"], "12"],
  ["repeated items in their places", ["a", "a", "b"], ["c", "a", "d"], "012"],
  ["the same letters", ["img-1.png"], ["other", "img-2.png"], "-0"],
  ["the same letters, but two of them", ["v1", "x"], ["x", "v2", "v3"], "1--"],
  ["a scalar in another's place", ["a", "b"], ["a", "c"], "01"],
  ["two scalars in one's place", ["a", "b"], ["a", "c", "d"], "0--"],
  ["another package in one's place", ["react@7.0.0"], ["vue@9.1.0"], "-"],
  ["a renamed package", ["react@7.0.0"], ["preact@7.0.0"], "0"],
  ["an emptied item", ["[ a ]", "[ b ]"], ["[]", "[ b, a ]"], "01"],
  ["most of its words", ["npm run test"], ["lint", "npm run test --ci"], "-0"],
  ["the words of its own", ["src/a.js", "src/utils.js"], ["src/utils.ts", "src/zip.ts"], "1-"],
  ["more of its words than another", ["npm run test"], ["npm run lint", "npm run test --ci"], "-0"],
  ["as many of its words as another", ["npm run test"], ["npm run lint", "npm run build"], "--"],
  ["its words among many others", ["test"], ["lint", "build and test it"], "--"],
  ["the first text of its own", ["{ u: a, t: x }", "{}"], ["{}", "{ u: a, t: y }"], "10"],
  ["a tie of two texts, in place", HOSTS, ["{ s: down, h: a }", "{ s: up, h: b }"], "01"],
  ["a tie, shifted by a new item", HOSTS, ["x", "{ s: down, h: a }", "{ s: up, h: b }"], "-01"],
  [
    "a tie, in place rather than shifted",
    [...HOSTS, "{ s: off, h: c }"],
    ["{ s: down, h: a }", "{ s: off, h: b }", "{ s: up, h: c }"],
    "012",
  ],
  [
    "a tie, where a mostly new item has taken a place",
    ["{ h: a, v: x, p: 80 }", "{ h: b, v: y, p: 53 }"],
    ["{ h: c, v: z, p: 80 }", "{ h: a, v: y, p: 22 }"],
    "-0",
  ],
  [
    "a tie of a number and one of several texts",
    ["{ p: 80, h: a, v: x }", "{ p: 53, h: b, v: x }"],
    ["{ p: 80, h: b, v: x }"],
    "1",
  ],
  [
    "a field that never repeats",
    ["{ s: new, h: a }", "{ s: old, h: b }", "{ s: old, h: c }"],
    ["{ s: new, h: b }", "{ s: old, h: a }", "{ s: old, h: c }"],
    "102",
  ],
  [
    "text of its own, where every field repeats",
    ["{ s: x, h: a }", "{ s: y, h: b, p: 5 }", "{ s: y, h: b, p: 6 }"],
    ["{ s: y, h: b, p: 5 }", "{ s: y, h: b, p: 6 }", "{ s: x, h: c }"],
    "120",
  ],
  ["most of its text", ["{ a: p, b: q, c: r }", "{}"], ["{}", "{ a: z, b: q, c: r }"], "10"],
  ["too little of its text", ["{ a: p, b: q, c: r }", "{}"], ["{}", "{ a: z, b: y, c: r }"], "1-"],
  ["another name, whatever the text", ["{ id: p, b: q }", "{}"], ["{}", "{ id: z, b: q }"], "1-"],
  ["a number, where there is no text", ["{ p: 80, w: 5 }", "{}"], ["{}", "{ p: 80, w: 6 }"], "10"],
  ["a flag", ["{ up: true, p: 80 }", "{}"], ["{}", "{ up: true, p: 81 }"], "1-"],
  ["a counter", ["{ n: 1, p: 80 }", "{ n: 2, p: 90 }"], ["{ n: 1, p: 90 }", "{ n: 2, p: 80 }"], "10"],
  [
    "an id that counts, beside a name",
    ["{ id: 0, name: a }", "{ id: 1, name: b }"],
    ["{ id: 0, name: b }", "{ id: 1, name: a }"],
    "10",
  ],
  [
    "an id that counts, alone",
    ["{ id: 1, t: a }", "{ id: 2, t: b }"],
    ["{ id: 1, t: b }", "{ id: 2, t: a }"],
    "01",
  ],
  ["a name before text", ["{ id: a, b: p, c: q }"], ["{ b: p, c: q }", "{ id: a }"], "-0"],
  [
    "text before numbers",
    ["{ h: a, t: x, p: 5, w: 6 }"],
    ["{ h: a, p: 5, w: 6 }", "{ h: a, t: x, u: y }"],
    "-0",
  ],
  ["most of its numbers", ["{ p: 80, w: 5, h: 3 }", "{}"], ["{}", "{ p: 81, w: 5, h: 3 }"], "10"],
  [
    "text that others have too",
    ["{ h: a, k: x, l: y }", "{ h: b, k: x, l: y }"],
    ["{ h: b, k: x, l: y }", "{ h: c, k: x, l: y }"],
    "1-",
  ],
  ["a renamed item after a new one", ["{ id: a, t: x }", "k"], ["n", "m", "{ id: b, t: x }", "k"], "--01"],
  ["a renamed item before a new one", ["k", "{ id: a, t: x }"], ["j", "k", "{ id: b, t: x }", "n"], "-01-"],
  ["a renamed item at its index", ["j", "{ id: a, t: x }", "k"], ["k", "{ id: b, t: x }", "j"], "210"],
  ["a name alone, among new items", ["{ id: a }"], ["{ id: b }", "{ id: c }"], "--"],
];

function listOf(items: readonly string[], comments: readonly (string | number)[]): string {
  return items.map((item, at) => `${comments[at] === "-" ? "" : `# ${comments[at]}\n`}- ${item}\n`).join("");
}

function save(old: readonly string[], fresh: readonly string[]): string {
  const value = plainOf(getIn(parseCst(listOf(fresh, [])), [])!);
  return printCst(setIn(parseCst(listOf(old, [...old.keys()])), [], value, { bareText: true }));
}

test.each(CASES)("%s", (_, old, fresh, kept) => expect(save(old, fresh)).toBe(listOf(fresh, kept.split(""))));

test("all the text together, where no value is rare", () => {
  const [old, fresh] = [cells("yes"), cells("no").reverse()];
  expect(save(old, fresh)).toBe(listOf(fresh, [...old.keys()].reverse()));
});

test("an empty value names nothing", () => {
  const cst = parseCst("# A.\n-\n  id:\n  h: a\n- x\n");
  expect(printCst(setIn(cst, [], ["x", { id: "", h: "b" }]))).toBe("- x\n-\n  id:\n  h: b\n");
});

test("equal in meaning", () => {
  expect(printCst(setIn(parseCst("# Mode.\n- 0x10\n- a\n"), [], ["a", 16]))).toBe("- a\n# Mode.\n- 0x10\n");
});

test("matchBy compares spelling, and then meaning", () => {
  const cst = parseCst("# A.\n- { v: 3.1, n: a }\n# B.\n- { v: 3.10, n: b }\n# C.\n- { v: 0x10, n: c }\n");
  const value = [
    { v: 16, n: "x" },
    { v: "3.10", n: "y" },
  ];
  expect(printCst(setIn(cst, [], value, { matchBy: ["v"] }))).toBe(
    "# C.\n- { v: 0x10, n: x }\n# B.\n- { v: 3.10, n: y }\n",
  );
});

test.each(["status", "state", "order", "email", "colour"])("the key %s is like any other", (key) => {
  const old = [`{ ${key}: latest, h: a }`, `{ ${key}: old, h: b }`];
  const fresh = [`{ ${key}: old, h: a }`, `{ ${key}: latest, h: b }`];
  expect(save(old, fresh)).toBe(listOf(fresh, [0, 1]));
  expect(save(old, [fresh[0]!])).toBe(listOf([fresh[0]!], [1]));
});

test.each([
  [["{ team: a, username: ann }", "{ team: b, username: bob }"], "{ team: a, username: bob }"],
  [["{ role: primary, host: ash }", "{ role: replica, host: elm }"], "{ role: primary, host: elm }"],
])("of %j, the second is %s", (old, kept) => expect(save(old, [kept])).toBe(listOf([kept], [1])));

test.each([[["db1", "db2", "db3", "db4"]], [["node@18", "node@20", "node@22", "node@24"]]])(
  "the next of the series %j does not get the comment of the first",
  (series) => expect(save(series.slice(0, 3), series.slice(1))).toBe(listOf(series.slice(1), [1, 2, "-"])),
);
