import { parse, stringify } from "@nice-data/core";
import { format, type FormatOptions } from "@nice-data/format";
import fc from "fast-check";
import { expect, test } from "vitest";
import {
  commentsIn,
  EXACT,
  formatCases,
  syntaxCases,
  thrownBy,
  toExact,
} from "../../../test/support/cases.ts";
import { data, SEEDED, untidyDocuments } from "../../../test/support/documents.ts";

test.each(formatCases)("$name", ({ text, options, output }) => {
  expect(format(text, options)).toBe(output);
  expect(format(output, options)).toBe(output);
});

test.each<[string, string, FormatOptions, string]>([
  ["a wide root", "[ aaaa, bbbb ]\n", { printWidth: 10 }, "- aaaa\n- bbbb\n"],
  [
    "no block past half the width",
    "a:\n  b:\n    c: [ 1111, 2222 ]\n",
    { printWidth: 10 },
    "a:\n  b:\n    c: [ 1111, 2222 ]\n",
  ],
  [
    "a tab counts as tabWidth",
    "a:\n\tb: [ 1, 2 ]\n",
    { useTabs: true, tabWidth: 4, printWidth: 14 },
    "a:\n\tb: [ 1, 2 ]\n",
  ],
  ["combining marks take no room", "a: [ e\u0301e\u0301 ]\n", { printWidth: 9 }, "a: [ e\u0301e\u0301 ]\n"],
  ["a comment below a joined collection", "a:\n  [ 1 ]\n  # c\nb: 1\n", {}, "a: [ 1 ]\n# c\nb: 1\n"],
  [
    "an ignore that comes back applies",
    "a: 1\n  # prettier-ignore\nb:   2\n",
    {},
    "a: 1\n# prettier-ignore\nb:   2\n",
  ],
  [
    "one that closes a block does not",
    "a:\n  b: 1\n  # prettier-ignore\nc:   2\n",
    {},
    "a:\n  b: 1\n  # prettier-ignore\nc: 2\n",
  ],
  [
    "ignored lines are still mended",
    "# prettier-ignore\r\na :\t[1,\t2] \r\n",
    {},
    "# prettier-ignore\na: [1, 2]\n",
  ],
  [
    "wrapping breaks only at single spaces",
    "| aaa  bbb ccc|| ddd\n",
    { proseWrap: "always", printWidth: 8 },
    "| aaa  bbb\n+ ccc|||\n+ ddd\n",
  ],
  ["alignment inside maps", "a: {x:   1,  y: 2  }\n", { keepAlignment: true }, "a: { x:   1,  y: 2  }\n"],
  ["a first key that looks like a mark", "\n\n\ufeffa:  1\n", {}, "\n\ufeffa: 1\n"],
])("%s", (_, text, options, output) => expect(format(text, options)).toBe(output));

test.each(syntaxCases.filter(({ error, lenient }) => error && !lenient && !/duplicate|empty/.test(error)))(
  "$name is refused",
  ({ text, error, line }) => {
    expect(thrownBy(() => format(text))).toMatchObject({ name: "NiceError", code: error, line });
  },
);

const layouts = fc.record({
  tabWidth: fc.constantFrom(1, 2, 4),
  useTabs: fc.boolean(),
  printWidth: fc.constantFrom(0, 12, 30, 80),
});

test("it keeps the value and the comments, and a second run changes nothing", () => {
  fc.assert(
    fc.property(
      untidyDocuments,
      layouts,
      fc.constantFrom("preserve", "always", "never"),
      fc.boolean(),
      ({ text, value }, layout, proseWrap, keepAlignment) => {
        const options = { ...layout, proseWrap, keepAlignment };
        const formatted = format(text, options);
        expect(toExact(parse(formatted, EXACT))).toEqual(value);
        expect(commentsIn(formatted)).toEqual(commentsIn(text));
        expect(format(formatted, options)).toBe(formatted);
      },
    ),
    { ...SEEDED, numRuns: 2000 },
  );
});

test("it leaves what stringify writes", () => {
  fc.assert(
    fc.property(
      data,
      layouts,
      (value, layout) => void expect(format(stringify(value, layout), layout)).toBe(stringify(value, layout)),
    ),
    { ...SEEDED, numRuns: 2000 },
  );
});

test("1,000 levels are formatted, and far more is too-deep", () => {
  const blocks = (depth: number): string =>
    Array.from({ length: depth }, (_, level) => `${"\t".repeat(level)}-\n`).join("");
  const brackets = (depth: number): string => `${"[ ".repeat(depth)}+1${" ]".repeat(depth)}\n`;
  expect(format(blocks(1000), { useTabs: true })).toBe(blocks(1000));
  expect(format(brackets(1000), { printWidth: Infinity })).toBe(brackets(1000));
  const tooDeep = [blocks(3000), brackets(20_000), `# prettier-ignore\n${blocks(3000)}`];
  expect(tooDeep.map((text) => thrownBy(() => format(text)).code)).toEqual([
    "too-deep",
    "too-deep",
    "too-deep",
  ]);
});

test("an indentation of nothing is refused", () =>
  expect(thrownBy(() => format("a:\n  b: 1\n", { tabWidth: 0 })).code).toBe("invalid-option"));

test("a result far longer than the limit is refused by name", () => {
  const blocks = Array.from({ length: 1000 }, (_, level) => `${"\t".repeat(level)}a:\n`).join("");
  const text = `${blocks}${"#\n".repeat(5000)}${"\t".repeat(1000)}z: 1\n`;
  expect(() => format(text, { tabWidth: 64 })).toThrow(/result would be longer than the limit/);
});
