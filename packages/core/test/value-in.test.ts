import { valueIn } from "@nice-data/core";
import { parseCst, printCst, setIn } from "@nice-data/cst";
import { expect, test } from "vitest";
import { thrownBy } from "../../../test/support/cases.ts";

const cst = parseCst("n: 41\r\nl: [ 1, { a: true } ]\r\nd: 1\r\nd: 2\r\n");

test("a number is bumped in one line", () => {
  expect(printCst(setIn(cst, ["n"], Number(valueIn(cst, ["n"])) + 1))).toMatch(/^n: 42\r\n/);
});

test.each([
  [["n"], {}, "41"],
  [["l"], { scalars: "infer" }, [1, { a: true }]],
  [["l", 1], { scalars: (_: string, path: readonly unknown[]) => path }, { a: ["l", 1, "a"] }],
  [["n", "x"], {}, undefined],
  [["l", 2], { duplicateKeys: "last" }, undefined],
  [["d"], { duplicateKeys: "first" }, "1"],
  [["d"], { duplicateKeys: "last" }, "2"],
] as const)("at %j with %j", (path, options, value) => expect(valueIn(cst, path, options)).toEqual(value));

test("an empty document has no value, unless the option gives it one", () => {
  expect([valueIn(parseCst(""), []), valueIn(parseCst(""), [], { empty: "map" })]).toEqual([undefined, {}]);
});

test("what cannot be read is not taken for absent", () => {
  expect(thrownBy(() => valueIn(parseCst("a: 1\nn:41\n"), ["n"])).code).toBe("missing-space-after-colon");
  expect(thrownBy(() => valueIn(cst, ["d"])).code).toBe("duplicate-key");
});
