import { inspect } from "node:util";
import { decode, type DecodeOptions } from "@nice-data/core";
import { toStandardJsonSchema as standard } from "@valibot/to-json-schema";
import { type } from "arktype";
import * as v from "valibot";
import { expect, test } from "vitest";
import { z } from "zod";
import { thrownBy } from "../../../test/support/cases.ts";

const entry = (schema: z.ZodType): object => z.object({ a: schema });
const toEntries = (text: unknown): object => ({ [String(text)]: "x" });

test.each<[string | Uint8Array, object, DecodeOptions?]>([
  ["a: hunter2\n", entry(z.int())],
  ["a: | hunter2\n", entry(z.int())],
  ["a: hunter2\n", z.strictObject({})],
  ["a: hunter2\n", entry(z.enum(["hunter2"]).or(z.int())), { enumDot: "required" }],
  ["a: 22222222222222222222222\n", entry(z.number())],
  ["a: hunter2\n", entry(z.int({ error: ({ input }) => `Not ${String(input)}` }))],
  ["a: hunter2\n", entry(z.string().refine(() => false, { error: ({ input }) => String(input) }))],
  ["a: hunter2\n", entry(z.string().transform((text) => new URL(text)))],
  ["a: hunter2\n", entry(z.preprocess(toEntries, z.record(z.string(), z.int())))],
  ["a: hunter2\n", standard(v.object({ a: v.pipe(v.string(), v.email()) }))],
  ["a: [ hunter2 ]\n", entry(z.array(z.string()).transform(toEntries).pipe(z.record(z.string(), z.int())))],
  ["a: hunter2\n", standard(v.object({ a: v.pipe(v.string(), v.notValue("hunter2")) }))],
  ["a: hunter2\n", entry(z.string().transform(toEntries).pipe(z.strictObject({})))],
  ["a: hunter2\n", type({ a: "string.email" })],
  ["a: hunter2\n", { properties: { a: { type: "integer" } } }],
  ["a:hunter2\n", {}],
  ["a: 1\nhunter2\n", {}],
  ["a: [ hunter2\n", {}],
  ["a: +hunter2\n", {}],
  ["a:\n  hunter2\n", {}],
  ["- a: hunter2\n  b: 1\n", {}],
  ["a: hunter2\r\n", {}],
  ["a: 1\na: hunter2\n", {}],
  [Buffer.from("a: hunter2\xff\n", "latin1"), {}],
])("no error for %j holds the value", (source, schema, options) => {
  const errorWith = (hideValues: boolean): string => {
    const error = thrownBy(() => decode(source, schema, { ...options, hideValues }));
    return inspect(error, { depth: null, showHidden: true });
  };
  expect(errorWith(false)).toMatch(/hunter2|2222/);
  expect(errorWith(true)).not.toMatch(/hunter2|2222/);
});

test.each<[object, string]>([
  [z.object({ a: z.string().min(8) }), "Too small: expected string to have >=8 characters"],
  [
    standard(v.object({ a: v.pipe(v.string(), v.minLength(8)) })),
    "The value must pass the check `min_length` (>=8)",
  ],
  [type({ a: "string >= 8" }), "The value must be at least 8 characters"],
])("the place, the key and the limit are still told", (schema, message) =>
  expect(
    thrownBy(() => decode("a: hunter2\n", schema, { hideValues: true, fileName: "a.nice" })).message,
  ).toBe(`a.nice:1:4: a: ${message}; found a hidden value.`),
);
