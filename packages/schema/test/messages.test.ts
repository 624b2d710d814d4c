import { parseCst } from "@nice-data/cst";
import { SchemaStore } from "@nice-data/schema";
import { describe, expect, test } from "vitest";
import { check } from "./support.ts";

const closed = (properties: object, required: string[] = []): object => ({
  type: "object",
  properties,
  required,
  additionalProperties: false,
});
const integer = { type: "integer" };
const shape = {
  oneOf: [
    closed({ kind: { const: "box" }, size: { type: "integer", minimum: 1 } }, ["kind", "size"]),
    closed({ kind: { const: "text" }, size: { type: "string" }, font: { type: "string" } }, ["kind"]),
  ],
};
const conditional = {
  properties: { kind: { enum: ["box", "text"] }, n: integer },
  required: ["kind"],
  if: { properties: { kind: { const: "box" } } },
  then: { required: ["size"] },
  else: { required: ["font"] },
};

test.each<[object | boolean, string, ...string[]]>([
  [false, "a", "The schema allows no value here; found `a`."],
  [
    { type: "integer" },
    "| 5",
    "Expected an integer, found the string `5`. A string is always text: remove its sigil.",
  ],
  [
    { type: "integer" },
    "5 # five",
    "Expected an integer, found `5 # five`. A comment needs a line of its own.",
  ],
  [
    { properties: { a: { type: "array" } } },
    "a:",
    "a: Expected a list, found an empty value. An empty list is `[]`, and an empty map `{}`.",
  ],
  [
    { properties: { a: { type: ["null", "object"] } } },
    "a:",
    "a: Expected null or a map, found an empty value. An empty map is `{}`. For no value, write `null`.",
  ],
  [
    { type: "string", enum: ["dom"], minLength: 4 },
    "dmo",
    "Expected `dom`, found `dmo`. Did you mean `dom`?",
  ],
  [{ minLength: 2 }, "a", "Expected text of at least 2 characters, found `a`."],
  [
    { format: "date", formatMinimum: "2026-01-01" },
    "2025-01-01",
    "Expected text from `2026-01-01`, found `2025-01-01`.",
  ],
  [{ maxProperties: 1 }, "{ a: 1, b: 2 }", "Expected a map of at most 1 key, found 2 keys."],
  [{ prefixItems: [{}], items: false }, "[ a, b ]", "1: The list cannot have an item here."],
  [{ contains: { const: 5 } }, "[ 1 ]", "Expected at least 1 item that is `5`, found none."],
  [
    { propertyNames: { pattern: "^[a-z]+$" } },
    "A: 1",
    "A: Expected a key that is text that matches `^[a-z]+$`, found `A`.",
  ],
  [{ propertyNames: { enum: ["image"] } }, "imgae: 1", "imgae: Unknown key `imgae`. Did you mean `image`?"],
  [{ dependentRequired: { tls: ["cert"] } }, "tls: on", "cert: The key `cert` is missing. `tls` needs it."],
  [{ not: { enum: ["root"] } }, "root", "Expected anything but `root`, found `root`."],
  [{ not: { required: ["a"] } }, "a: 1", "a: Unknown key `a`."],
  [
    { not: { required: ["a", "b"] } },
    "a: 1\nb: 2",
    "b: Expected `a` and `b` not to be used together, found both.",
  ],
  [
    { oneOf: [{ required: ["a"] }, { required: ["b"] }] },
    "a: 1\nb: 2",
    "Expected only one of the keys `a` and `b`, found both.",
  ],
  [
    { oneOf: [integer, { minimum: 2 }] },
    "3",
    "The value fits 2 of the schema's alternatives (an integer; a number from 2), but may fit only one; found `3`.",
  ],
  [
    {
      anyOf: [
        { type: "string", pattern: "^\\$" },
        { type: "integer", minimum: 10 },
        { const: "auto" },
        { type: "array" },
      ],
    },
    "5",
    "Expected `auto`, an integer from 10, a list or text that matches `^\\$`, found `5`.",
  ],
  [closed({ image: {} }, ["image"]), "imgae: a", "imgae: Unknown key `imgae`. Did you mean `image`?"],
  [
    { properties: { image: integer }, required: ["image"] },
    "imgae: 1",
    "image: The key `image` is missing. Its value must be an integer. Did you mean `image` for `imgae`?",
  ],
  [shape, "kind: box\nsize: 0", "size: The value must be >= 1; found `0`."],
  [shape, "kind: bxo\nsize: 1", "kind: Expected `box` or `text`, found `bxo`. Did you mean `box`?"],
  [shape, "size: 1", "kind: The key `kind` is missing. Its value must be `box` or `text`."],
  [shape, "knid: box\nsize: 1", "knid: Unknown key `knid`. Did you mean `kind`?"],
  [
    shape,
    "kind: box\nsize: x\nfont: a",
    "size: Expected an integer, found `x`.",
    "font: Unknown key `font`.",
  ],
  [
    { anyOf: [closed({ a: integer, b: { type: "boolean" } }), { type: "string" }] },
    "a: x\nb: no",
    "a: Expected an integer, found `x`.",
  ],
  [conditional, "kind: bxo", "kind: Expected `box` or `text`, found `bxo`. Did you mean `box`?"],
  [
    conditional,
    "n: x",
    "kind: The key `kind` is missing. Its value must be `box` or `text`.",
    "n: Expected an integer, found `x`.",
  ],
  [
    { properties: { a: "integer" } },
    "a: 1",
    "a: Expected a usable schema, found none. What the schema has for this key is not a schema. Correct it. (At #/properties/a.)",
  ],
])("%j, of %j", (schema, text, ...messages) => expect(check(schema, `${text}\n`)).toEqual(messages));

test("an issue has its place", () => {
  const schema = new SchemaStore().from({ properties: { db: closed({ port: integer }, ["host"]) } });
  const places = schema
    .check(parseCst("db:\n  port: 1\n  port: x\n  other: 1\n"))
    .map(({ path, range, line, column }) => [path.join("."), ...range, line, column]);
  expect(places).toEqual([
    ["db.host", 6, 34, 2, 3],
    ["db.port", 22, 23, 3, 9],
    ["db.other", 26, 31, 4, 3],
  ]);
});

test("the spelling options of decode apply", () => {
  expect(check({ items: { type: "boolean" } }, "[ JA ]\n", { trueWords: ["ja"], ignoreCase: true })).toEqual(
    [],
  );
  expect(check(integer, "| 5\n", { stringsAsScalars: true })).toEqual([]);
  expect(check({ enum: ["a"] }, "a\n", { enumDot: "required" })).toEqual([
    "Expected `a`, found `a`. Write `.a`.",
  ]);
  expect(check({ enum: ["a"] }, ".a\n", { enumDot: "never" })).toEqual(["Expected `a`, found `.a`."]);
});

describe("a tree with syntax faults", () => {
  const db = closed({ host: { type: "string" }, port: integer }, ["host", "port"]);
  const schema = closed(
    {
      n: integer,
      db,
      tags: { type: "array", minItems: 2 },
      shape,
      pair: { prefixItems: [integer, { type: "boolean" }] },
      conditional,
    },
    ["n"],
  );

  test.each([
    "n 1\ntags: [ a, b ]\n",
    "n:1\ntags: [ a, b ]\n",
    "n: 1\ndb:\n  host: a\n  por\n",
    "n: 1\ndb:\n  host a\n",
    "n: 1\ndb:\n  host a\n  port: 1\n",
    "n: 1\ndb:\n  host: a\n    port: 1\n",
    "n: 1\ndb:\n  host: a\n port: 1\n",
    "n: 1\ntags:\n- a\n- b\n",
    "n: 1\ntags:\n  - a\n  b\n",
    "n: |\n  1\n",
    "n: 1\nshape:\n  kind box\n  size: 1\n",
    "n: 1\npair:\n  - [ 1\n  - no\n",
    "n: 1\nconditional:\n  kind text\n  font: a\n",
  ])("%j is blamed for nothing that the fault may have caused", (text) => {
    expect(parseCst(text).diagnostics).not.toEqual([]);
    expect(check(schema, text)).toEqual([]);
  });

  test("is still checked where it can be read", () => {
    expect(
      check(schema, "db:\n  port: x\n  hos\ntags: [ a ]\nshape:\n  kind: box\n  size: 0\n  oops\n"),
    ).toEqual([
      "n: The key `n` is missing. Its value must be an integer.",
      "db.port: Expected an integer, found `x`.",
      "tags: Expected a list of at least 2 items, found 1 item.",
      "shape.size: The value must be >= 1; found `0`.",
    ]);
  });
});
