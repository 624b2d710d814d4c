// A file means the same to the check, to `decode`, and to a validator that gets the decoded value.
import { readFileSync } from "node:fs";
import { decode, DecodeError } from "@nice-data/core";
import { parseCst } from "@nice-data/cst";
import { SchemaStore } from "@nice-data/schema";
import { Ajv2020 } from "ajv/dist/2020.js";
import formats from "ajv-formats";
import fc from "fast-check";
import { expect, test } from "vitest";
import { thrownBy } from "../../../test/support/cases.ts";
import { SEEDED } from "../../../test/support/documents.ts";
import { jsonSchemas, looseDocuments } from "../../../test/support/schemas.ts";
import { filesOf, issuesOf, type Tree } from "./support.ts";

interface Case {
  name: string;
  schema: object;
  files?: Tree;
  text: string;
  value?: unknown;
  finding?: string;
}

const cases = JSON.parse(
  readFileSync(new URL("../../../fixtures/meaning.json", import.meta.url), "utf8"),
) as Case[];

test.each(cases)("$name", ({ schema, files, text, value, finding }) => {
  const loaded = new SchemaStore(filesOf({ "schema.json": schema, ...files })).load("schema.json");
  if (finding) return expect(issuesOf(loaded, text)).toEqual([expect.stringMatching(finding)]);
  expect(issuesOf(loaded, text)).toEqual([]);
  expect(decode(text, loaded, { untyped: "infer" })).toEqual(value);
  if (!files) expect(decode(text, schema, { untyped: "infer" })).toEqual(value);
});

test("`decode` gives what the check accepts, Ajv accepts that, and the rest has the check's issues", () => {
  const ajv = new Ajv2020({ strict: false });
  formats.default(ajv);
  let accepted = 0;
  fc.assert(
    fc.property(jsonSchemas, fc.array(looseDocuments, { minLength: 8 }), (schema, texts) => {
      const loaded = new SchemaStore().from(schema);
      const isValid = ajv.compile(schema);
      for (const text of texts) {
        const issues = loaded.check(parseCst(text));
        if (issues.length > 0) {
          const error = thrownBy(() => decode(text, loaded));
          expect(error).toBeInstanceOf(DecodeError);
          expect((error as DecodeError).issues).toEqual(issues);
          continue;
        }
        accepted++;
        for (const untyped of ["text", "infer"] as const) {
          const value = decode(text, loaded, { untyped });
          expect({ text, value, isValid: isValid(value) }).toEqual({ text, value, isValid: true });
          expect(decode(text, schema, { untyped })).toEqual(value);
        }
      }
    }),
    { ...SEEDED, numRuns: 400 },
  );
  expect(accepted).toBeGreaterThan(1000);
});

const either = { type: ["integer", "string"] };
const members = { anyOf: [{ type: "boolean" }, { type: "string" }] };
const needsCert = { if: { properties: { v: { const: true } } }, then: { required: ["cert"] } };
const under = (v: object, rest: object = {}): object => ({ properties: { v }, ...rest });

test.each<[object, string, unknown]>([
  [under({ ...either, maximum: 10, pattern: "^9+$" }), "99", "99"],
  [under({ ...either, enum: [1, "2"] }), "2", "2"],
  [under({ ...either, maximum: 10 }), "| 99", "99"],
  [under(either), "1.5", "1.5"],
  [under({ type: ["number", "string"] }), "1234e567", "1234e567"],
  [under({ type: ["number", "string"] }), "3.14159265358979323846", "3.14159265358979323846"],
  [under({ ...either, maximum: 10 }, { allOf: [under({ type: "string" })] }), "99", "99"],
  [under({ allOf: [either, { type: "string" }] }), "5", "5"],
  [under(either, { if: under({ type: "string" }), then: false }), "5", 5],
  [under({}, { if: under({ enum: ["1", 2] }), else: false }), "1", "1"],
  [under({}, { dependencies: { v: under({ type: "boolean" }) } }), "no", false],
  [under({ contains: { type: "boolean" } }), "[ no ]", [false]],
  [under({ pattern: "^1" }), "15", "15"],
  [under({ description: "Anything" }), "15", 15],
  [under({ type: "integer" }), "9223372036854775807", 9223372036854775807n],
  [
    under({ if: { items: { format: "date" } }, then: { items: { type: "string" } }, else: false }),
    "[ 2026-01-31 ]",
    ["2026-01-31"],
  ],
])("under %j, %s is %o", (schema, text, v) => {
  for (const given of [schema, new SchemaStore().from(schema)])
    expect(decode(`v: ${text}\n`, given, { untyped: "infer" })).toEqual({ v });
});

test.each<[object, string, string]>([
  [under({ ...either, maximum: 10, pattern: "^[a-z]+$" }), "99", "<= 10"],
  [under({ allOf: [either, { maximum: 10 }] }), "99", "<= 10"],
  [under(either, { allOf: [under({ maximum: 10 })] }), "99", "<= 10"],
  [under({ anyOf: [{ ...either, maximum: 10 }, { type: "null" }] }), "99", "put `\\| ` before it"],
  [under({ ...either, not: { const: 0 } }), "0", "anything but `0`"],
  [under({ ...either, pattern: "^\\d", if: { const: 0 }, then: false }), "0", "no value"],
  [under({ items: either, uniqueItems: true }), "[ 1, 0x1 ]", "no item twice"],
  [under({ type: "number" }), "1234e567", "Expected a number"],
  [under({ type: "integer" }), "9007199254740993.5", "Expected an integer"],
  [
    under(
      { type: ["boolean", "string"], pattern: "^t" },
      { anyOf: [under({ not: { const: true } }), { required: ["cert"] }] },
    ),
    "true",
    "`cert`|anything but",
  ],
  [under(members, needsCert), "true", "`cert` is missing"],
  [under(members, { ...needsCert, else: under({ type: "string" }) }), "true", "`cert` is missing"],
  [{ anyOf: members.anyOf.map((member) => under(member)), ...needsCert }, "true", "`cert` is missing"],
])("under %j, text is no way out for %s", (schema, text, message) =>
  expect(issuesOf(new SchemaStore().from(schema), `v: ${text}\n`)).toEqual([expect.stringMatching(message)]),
);

test("a plain schema's mistakes count only where the file gets to them", () => {
  const schema = {
    properties: { a: { $ref: "other.json" }, b: { type: "integer", minimum: "x", pattern: "\\A" } },
  };
  expect(decode("b: 1\n", schema)).toEqual({ b: 1 });
  expect(thrownBy(() => decode("a: 1\n", schema)).code).toBe("invalid-schema");
});

test("an issue names the nearest key or member", () => {
  const properties = { image: {}, level: { enum: ["info"] }, db: { required: ["host"] } };
  const schema = new SchemaStore().from({ properties, additionalProperties: false });
  const issues = schema.check(parseCst("imgae: a\nlevel: inof\ndb: { hots: a }\nzzz: 1\n"));
  expect(issues.map(({ nearest }) => nearest)).toEqual(["image", "info", "hots", undefined]);
});

test("`hideValues` hides what a loaded schema's issues would tell", () => {
  const schema = new SchemaStore().from({
    properties: { a: { not: { const: "hunter2" } }, b: { enum: ["hunter"] }, c: { maximum: 1 } },
  });
  expect(
    thrownBy(() => decode("a: hunter2\nb: hunter2\nc: 1234\n", schema, { hideValues: true })).message,
  ).toBe(
    [
      "3 values do not fit the schema.",
      "1:4: a: The schema does not accept this value; found a hidden value.",
      "2:4: b: Expected `hunter`, found a hidden value.",
      "3:4: c: The value must be <= 1; found a hidden value.",
    ].join("\n"),
  );
});

const PORT = { type: ["integer", "string"], maximum: 65535 };

test.each([
  [{ anyOf: [{ properties: { port: PORT } }, { properties: { port: { type: "array" } } }] }, "port: 99999\n"],
  [{ anyOf: [{ items: { type: "object" } }, { items: PORT }] }, "[ 99999 ]\n"],
  [
    {
      anyOf: [{ properties: { port: PORT } }, { required: ["b"], properties: { port: { type: "string" } } }],
    },
    "port: 99999\n",
  ],
])("a member that refuses the file lends no text to another: %j", (schema, text) => {
  expect(issuesOf(new SchemaStore().from(schema), text)).not.toEqual([]);
  expect(issuesOf(new SchemaStore().from(schema), text.replace("99999", "80"))).toEqual([]);
});

test.each([
  [{ type: ["integer", "string"] }, "1234e56"],
  [{ anyOf: [{ type: "integer" }, { type: "string" }] }, "1234e56"],
  [{ type: "integer" }, 1234e56],
])("under %j, `1234e56` is %j", (schema, value) => {
  expect(decode("1234e56\n", schema)).toBe(value);
  expect(decode("1234e56\n", new SchemaStore().from(schema))).toBe(value);
});

test("an exponent does not let an integer be rounded", () =>
  expect(issuesOf(new SchemaStore().from({ type: "integer" }), "9007199254740993e0\n")).toHaveLength(1));

test("hover reads a key as the check does, though a member of a union contradicts it", () => {
  const schema = {
    properties: { a: { type: "string" } },
    anyOf: [{ properties: { a: { type: "null" } } }, { required: ["b"] }],
  };
  expect(new SchemaStore().from(schema).describe(parseCst("a: x\nb: 1\n"), ["a"])).toMatchObject({
    types: ["string"],
    readAs: "string",
  });
});
