// `decode` reads the blocks of a text while it is still being parsed, and those of a tree afterwards.
import { decode, parse, type DecodeOptions } from "@nice-data/core";
import { parseCst } from "@nice-data/cst";
import fc from "fast-check";
import { expect, test } from "vitest";
import { SEEDED } from "../../../test/support/documents.ts";
import { jsonSchemas, looseDocuments } from "../../../test/support/schemas.ts";

/** Writes each collection that has members as a block, and its last member `copies` times. */
function block(value: object, indent: string, copies: number): string {
  const members = Object.entries(value as Record<string, string | object>);
  const lines = members.map(([key, inner]) => {
    const start = indent + (Array.isArray(value) ? "-" : `${key}:`);
    if (typeof inner === "string") return `${start} ${inner}\n`;
    return `${start}\n${block(inner, `${indent}  `, copies)}`;
  });
  return (
    lines.join("") +
    (lines.at(-1) ?? `${indent}${JSON.stringify(value)}\n`).repeat(members.length > 0 ? copies - 1 : 1)
  );
}

function outcomeOf(read: () => unknown): unknown {
  try {
    return { value: read() };
  } catch (error) {
    return { message: (error as Error).message };
  }
}

test("text gives the value or the error that its tree gives", () => {
  const options = fc.constantFrom<DecodeOptions>({}, { untyped: "infer", duplicateKeys: "first" });
  const files = fc
    .tuple(looseDocuments, looseDocuments, fc.constantFrom(1, 1, 1, 2))
    .map(([a, b, copies]) => block({ a: [parse(a), parse(b)], b: parse(b) }, "", copies));
  let values = 0;
  fc.assert(
    fc.property(jsonSchemas, jsonSchemas, files, options, (first, rest, text, options) => {
      const schema = { properties: { a: { prefixItems: [first], items: rest } }, additionalProperties: rest };
      const outcome = outcomeOf(() => decode(text, schema, options));
      expect(outcome).toEqual(outcomeOf(() => decode(parseCst(text), schema, options)));
      if ("value" in (outcome as object)) values++;
    }),
    { ...SEEDED, numRuns: 1500 },
  );
  expect(values).toBeGreaterThan(200);
});

test("a block that a repeated key replaces is not judged", () => {
  const schema = { properties: { a: { properties: { x: { $ref: "#/nothing" } } } } };
  expect(decode("a:\n  x: 1\na: 5\n", schema, { duplicateKeys: "last" })).toEqual({ a: "5" });
  expect(decode("a:\n  x:\n    y: 1\na: 5\n", schema, { duplicateKeys: "last" })).toEqual({ a: "5" });
  expect(() => decode("a:\n  x:\n    y: 1\n", schema)).toThrow("#/nothing");
});
