import { runInNewContext } from "node:vm";
import { parse, stringify } from "@nice-data/core";
import { scalar, string } from "@nice-data/cst";
import fc from "fast-check";
import { expect, test } from "vitest";
import { thrownBy } from "../../../test/support/cases.ts";
import { data, SEEDED } from "../../../test/support/documents.ts";

test("JSON data reads back the same", () => {
  fc.assert(
    fc.property(data, (value) => void expect(parse(stringify(value), { scalars: "infer" })).toEqual(value)),
    { ...SEEDED, numRuns: 2000 },
  );
});

test("any text reads back the same, or is refused", () => {
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom(...' \t\n:-#|+>[]{},a1"\ufeff') }), (text) => {
      for (const value of [text, [text], { a: [text] }, { a: text }])
        expect(parse(stringify(value), { scalars: "infer" })).toEqual(value);
      const isKey = !/^[ \t#[{]|^[-|+>] |[:\n]|[ \t]$/.test(text);
      if (isKey) expect(parse(stringify({ [text]: "x" }))).toEqual({ [text]: "x" });
      else expect(thrownBy(() => stringify({ [text]: "x" })).code).toBe("unrepresentable");
    }),
    { ...SEEDED, numRuns: 2000 },
  );
});

test("it takes Maps, bigints, dates and toJSON, and skips undefined", () => {
  const value = new Map<unknown, unknown>([
    [2, 10n ** 22n],
    [1, new Date(0)],
    ["url", new URL("https://example.org/")],
    ["gone", undefined],
    ["realm", runInNewContext("({ a: [1] })")],
    ["forms", [scalar("1.10"), string("x")]],
  ]);
  expect(stringify(value)).toBe(
    "2: 10000000000000000000000\n1: 1970-01-01T00:00:00.000Z\nurl: https://example.org/\nrealm:\n  a: [ 1 ]\nforms:\n  - 1.10\n  - | x\n",
  );
});

test("options", () => {
  const value = { a: { b: ["80", "x"] } };
  expect(stringify(value, { bareText: true, useTabs: true })).toBe("a:\n\tb: [ 80, x ]\n");
  expect(stringify(value, { bareText: true, tabWidth: 4, printWidth: 15 })).toBe(
    "a:\n    b:\n        - 80\n        - x\n",
  );
});

test.each([
  [{ a: [undefined] }, ["a", 0], /undefined/],
  [{ a: { "b:c": 1 } }, ["a", "b:c"], /colon/],
  [["x\r"], [0], /carriage return/],
  [{ a: "\0" }, ["a"], /U\+0000/],
  [{ a: "\ud800" }, ["a"], /surrogate/],
  [{ a: new Set([1]) }, ["a"], /Set/],
  [{ a: (): void => undefined }, ["a"], /function/],
  [{ a: new Date(NaN) }, ["a"], /invalid/],
  [{ [Symbol("s")]: 1 }, [], /symbol/],
  [
    new Map<unknown, number>([
      [1, 1],
      ["1", 2],
    ]),
    [],
    /Two keys/,
  ],
])("%o is unrepresentable", (value, path, reason) => {
  const error = thrownBy(() => stringify(value));
  expect(error).toMatchObject({ code: "unrepresentable", path });
  expect(error.message).toMatch(reason);
});
