import { decode } from "@nice-data/core";
import { parseCst } from "@nice-data/cst";
import { SchemaStore } from "@nice-data/schema";
import { createSchemaStore } from "@nice-data/schema/node";
import { describe, expect, test } from "vitest";
import { check, issuesOf } from "./support.ts";

test.each([
  [String.raw`^\p{L}+\_\d$`, "äb_1", "p{L}_1"],
  [String.raw`^\@.$`, "@😀", "@ab"],
  [String.raw`^[\w-.\:]+\p{Lu}$`, "a-.:Ä", "a,Ä"],
  [String.raw`^\${\p{L}+}]$`, "${ä}]", "${p{L}}]"],
  [String.raw`^[^\000-\037]+\_$`, "a_", "a\tb_"],
  [String.raw`^\w+(\[])?$`, "a[]", "a["],
  [String.raw`^(?:[a-z\_]|[\uD83C-\uD83E][\uDC00-\uDFFF])+$`, "a😀", "aä"],
  [String.raw`^\-\ud83d\ude00+$`, "-😀😀", "-a"],
  [String.raw`^[^[]]\_$`, "a]_", "[]_"],
])("%s is read as its author meant it", (pattern, good, bad) =>
  expect([good, bad].map((text) => check({ pattern }, `| ${text}\n`).length)).toEqual([0, 1]),
);

test.each([
  [String.raw`\Aa`, String.raw`\A`],
  [String.raw`a\z`, String.raw`\z`],
  [String.raw`\h+`, String.raw`\h`],
  [String.raw`\pL`, String.raw`\pL`],
  [String.raw`\p{Alnum}`, String.raw`\p{Alnum}`],
  [String.raw`\x{41}`, String.raw`\x{41}`],
  ["^[[:alpha:]]+$", "[:alpha:]"],
  ["[a-z&&[^b]]", "&&["],
  ["(?i)a", "(?i)"],
  ["(?P<a>b)", "(?P<"],
  ["a++", "++"],
  ["a{,3}", "{,3}"],
])("%s is refused for its dialect", (pattern, part) =>
  expect(() => new SchemaStore().from({ pattern })).toThrow(`\`${pattern}\` uses \`${part}\``),
);

test.each([
  ["^[a-z-[aeiou]]+$", "a class inside a class"],
  ["^[a-c[x-z]]+$", "a class inside a class"],
  ["^[]a]$", "at the start of a class"],
  ["^[^][]+$", "at the start of a class"],
])("%s is refused, since other dialects end its class later", (pattern, reason) =>
  expect(() => new SchemaStore().from({ pattern })).toThrow(reason),
);

test("control characters in a pattern are shown as escapes", () =>
  expect(check({ pattern: "^[^\u0000-\u001f\n\u007f]$" }, "ab\n")).toEqual([
    "Expected text that matches `^[^\\x00-\\x1f\\n\\x7f]$`, found `ab`.",
  ]));

describe("a pattern that backtracks", () => {
  const pattern = "^([a-z0-9]+-?)*$";
  const slow = "billing-service-production-europe-west-primary_1";
  const tooLong = (place: string): unknown =>
    expect.stringContaining(`${place}: The pattern \`${pattern}\` takes too long`);
  const store = createSchemaStore();

  test("is reported at its value, and the rest is still checked", () => {
    const schema = store.from({ additionalProperties: { pattern } });
    const text = `a: fine\nb: ${slow}\nc: A\n`;
    expect(issuesOf(schema, text)).toEqual([
      tooLong("b"),
      expect.stringMatching(/^c: Expected text that matches/),
    ]);
    expect(schema.describe(parseCst(text), ["b"])?.readAs).toBe("string");
    expect(() => decode(text, schema)).toThrow("takes too long");
  });

  test("is found after many sound matches, at the value that it is about", () => {
    const schema = store.from({ properties: { names: { items: { pattern } } } });
    const names = Array.from({ length: 20_000 }, (_, at) => `s${at}`).join(", ");
    expect(issuesOf(schema, `note: ${slow}\nnames: [ ${names}, ${slow} ]\n`)).toEqual([
      tooLong("names.20000"),
    ]);
  });

  test("never passes a file, even where a failure would", () =>
    expect(issuesOf(store.from({ patternProperties: { [pattern]: {} } }), `${slow}: 1\n`)).toEqual([
      tooLong(slow),
    ]));

  test.each([
    { properties: { a: { not: { pattern } } } },
    { properties: { a: { oneOf: [{ pattern }, { pattern: "_" }] } } },
    { if: { properties: { a: { pattern } } }, then: { required: ["x"] } },
  ])("causes no other finding under %j", (schema) =>
    expect(issuesOf(store.from(schema), `a: ${slow}\n`)).toEqual([tooLong("a")]),
  );

  test("is given up after three values", () => {
    const text = Array.from({ length: 50 }, (_, at) => `- ${slow}${at}\n`).join("");
    expect(issuesOf(store.from({ items: { pattern } }), text)).toEqual(["0", "1", "2"].map(tooLong));
  });
});
