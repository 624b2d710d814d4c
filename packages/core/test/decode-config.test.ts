// Schemas as config code writes them.
import { decode, DecodeError, type DecodeOptions } from "@nice-data/core";
import { toStandardJsonSchema as standard } from "@valibot/to-json-schema";
import { type } from "arktype";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { thrownBy } from "../../../test/support/cases.ts";

const read = (text: string, schema: z.ZodType, options?: DecodeOptions): unknown =>
  decode(`v: ${text}\n`, z.object({ v: schema }), options).v;

function messagesOf(action: () => unknown): string[] {
  const error = thrownBy(action);
  if (!(error instanceof DecodeError)) throw error;
  return error.issues.map(({ path, message }) => `${path.join(".")}: ${message}`);
}

const toMs = (value: unknown): unknown => (typeof value === "string" ? parseInt(value) * 1000 : value);
const split = (value: unknown): unknown => (typeof value === "string" ? value.split(",") : value);
const same = (value: unknown): unknown => value;
const digits = z.string().regex(/^0\d+$/);

test.each<[string, z.ZodType, unknown]>([
  ["5s", z.preprocess(toMs, z.number()), 5000],
  ["5", z.preprocess(toMs, z.number()), 5],
  ["| 5", z.preprocess(toMs, z.number()), 5000],
  ["5s", z.preprocess(toMs, z.number()).optional().describe("A delay"), 5000],
  ["5s", z.preprocess(toMs, z.number()).nullable().default(1), 5000],
  ["5s", z.preprocess(toMs, z.coerce.number()), 5000],
  ["5s", z.union([z.boolean(), z.preprocess(toMs, z.number())]), 5000],
  ["a,b", z.preprocess(split, z.array(z.string())), ["a", "b"]],
  ["a", z.preprocess((one) => [one].flat(), z.array(z.string())), ["a"]],
  ["[ 1, 2 ]", z.preprocess((one) => [one].flat(), z.array(z.int())), [1, 2]],
  ["[ a, b ]", z.preprocess((list) => (list as string[]).join(), z.string()), "a,b"],
  ["INFO", z.preprocess((name) => String(name).toLowerCase(), z.enum(["info"])), "info"],
  [
    "{ t: 5s, n: 1 }",
    z.preprocess((map) => ({ ...(map as object), t: 5 }), z.object({ t: z.int(), n: z.int() })),
    { t: 5, n: 1 },
  ],
  ["| 5", z.coerce.number(), 5],
  ["| 0x10", z.coerce.bigint(), 16n],
  ["| no", z.coerce.boolean(), false],
  ["| 2026-01-31", z.coerce.date().optional(), new Date("2026-01-31")],
  ["| 5", z.union([z.string(), z.coerce.number()]), "5"],
  ["[ nan, inf, 1 ]", z.array(z.union([z.string(), z.number()])), ["nan", "inf", 1]],
  ["nan", z.union([z.string(), z.nan()]), NaN],
  ["[ 0644, 1000 ]", z.array(z.union([z.int().min(1000), digits])), ["0644", 1000]],
  ["[ 3, 4 ]", z.array(z.union([z.int().refine((n) => n % 2 === 0), z.string()])), ["3", 4]],
  ["x", z.bigint().catch(5n), 5n],
  ["7", z.bigint().catch(5n), 7n],
  ["7", z.bigint().default(5n), 7n],
  ["{ 1.1: a, 1.2: b }", z.record(z.number(), z.string()), { 1.1: "a", 1.2: "b" }],
  ["{ 1.1: a, 1.10: b }", z.record(z.string(), z.string()), { "1.1": "a", "1.10": "b" }],
])("%s is read", (text, schema, value) => expect(read(text, schema)).toEqual(value));

test.each<[string, z.ZodType, string]>([
  ["FALSE", z.coerce.boolean(), "v: Expected a boolean, found `FALSE`."],
  ["| FALSE", z.coerce.boolean(), "v: Expected a boolean, found the string `FALSE`."],
  ["|", z.coerce.number(), "v: Expected a number, found the string ``."],
  ["[]", z.coerce.number(), "v: Expected a number, found a list."],
  ["FALSE", z.preprocess(same, z.coerce.boolean()), "v: Expected a boolean, found `FALSE`."],
  [
    "{ a: FALSE }",
    z.preprocess(same, z.object({ a: z.coerce.boolean() })),
    "v.a: Expected a boolean, found `FALSE`.",
  ],
  ["[ no ]", z.preprocess(same, z.coerce.boolean()), "v: Expected a boolean, found a list."],
  [
    "{ n: x }",
    z.preprocess((one) => [one].flat(), z.array(z.object({ n: z.int() }))),
    "v.0.n: Invalid input: expected number, received string; found `x`.",
  ],
  ["soon", z.preprocess(toMs, z.number()), "v: Expected a number, found `soon`."],
  ["5s", z.preprocess(toMs, z.number().max(10)), "v: Too big: expected number to be <=10; found `5s`."],
  ["a,", z.preprocess(split, z.array(z.string().min(1, "is empty"))), "v.1: is empty; found `a,`."],
  [
    "{ 1.1: a, 1.10: b }",
    z.record(z.number(), z.string()),
    "v.1.10: Expected a key of its own, found `1.10`. The schema reads both this and `1.1` as `1.1`: remove one, or read the keys as text.",
  ],
  [
    "{ a: 1, A: 2 }",
    z.record(z.string().toLowerCase(), z.int()).catch({}),
    "v.A: Expected a key of its own, found `A`. The schema reads both this and `a` as `a`: remove one, or read the keys as text.",
  ],
  ["dmo", z.enum(["dom", "es5"]), "v: Expected `dom` or `es5`, found `dmo`. Did you mean `dom`?"],
  [
    "{ imgae: a }",
    z.strictObject({ image: z.string() }),
    "v.imgae: Unknown key `imgae`. Did you mean `image`?",
  ],
  [
    "{ imgae: a }",
    z.object({ image: z.string() }),
    "v.image: The key `image` is missing. Its value must be text. Did you mean `image` for `imgae`?",
  ],
])("%s is refused", (text, schema, message) =>
  expect(messagesOf(() => read(text, schema))).toEqual([message]),
);

test("objects are told apart by how a key starts", () => {
  const text = "- { id: t-1, v: 1 }\n- { id: n-1, v: 1 }\n";
  const inZod = z.union([
    z.object({ id: z.string().startsWith("t-"), v: z.string() }),
    z.object({ id: z.string().startsWith("n-"), v: z.int() }),
  ]);
  const inValibot = v.union([
    v.object({ id: v.pipe(v.string(), v.startsWith("t-")), v: v.string() }),
    v.object({ id: v.pipe(v.string(), v.startsWith("n-")), v: v.number() }),
  ]);
  for (const schema of [z.array(inZod), standard(v.array(inValibot))])
    expect(decode(text, schema)).toEqual([
      { id: "t-1", v: "1" },
      { id: "n-1", v: 1 },
    ]);
  expect(messagesOf(() => decode("id: n-1\nv: x\n", inZod))).toEqual(["v: Expected an integer, found `x`."]);
});

describe("Valibot", () => {
  const needed = <Entries extends v.ObjectEntries>(entries: Entries): v.GenericSchema =>
    v.required(v.partial(v.object(entries)));

  test("`required` keeps the types, at any depth and in a recursive schema", () => {
    const node: v.GenericSchema = v.lazy(() =>
      needed({ n: v.number(), more: v.array(node), db: needed({ tls: v.boolean() }) }),
    );
    expect(
      decode("n: 1\ndb: { tls: no }\nmore: [ { n: 2, more: [], db: { tls: on } } ]\n", standard(node)),
    ).toEqual({
      n: 1,
      db: { tls: false },
      more: [{ n: 2, more: [], db: { tls: true } }],
    });
    expect(messagesOf(() => decode("n: x\n", standard(needed({ n: v.number() }))))).toEqual([
      "n: Expected a number, found `x`.",
    ]);
  });

  test("`nan` is text where it is no number, and `inf` stays a number", () =>
    expect(decode("[ nan, inf ]\n", standard(v.array(v.union([v.string(), v.number()]))))).toEqual([
      "nan",
      Infinity,
    ]));

  test("keys that collapse are refused", () => {
    const schema = standard(v.record(v.pipe(v.string(), v.transform(Number)), v.string()));
    expect(messagesOf(() => decode("1.1: a\n1.10: b\n", schema))).toEqual([
      expect.stringMatching(/^1.10: Expected a key of its own/),
    ]);
  });
});

test.each<[string, object]>([
  [
    "Zod",
    z.object({
      port: z.int("Give a port"),
      mode: z.enum(["a"], "Pick a mode"),
      host: z.string("Name a host"),
    }),
  ],
  [
    "Valibot",
    standard(
      v.object(
        { port: v.number("Give a port"), mode: v.picklist(["a"], "Pick a mode"), host: v.string() },
        "Name a host",
      ),
    ),
  ],
  [
    "ArkType",
    type({
      port: type("number").configure({ message: "Give a port" }),
      mode: type("'a'").configure({ message: "Pick a mode" }),
      host: type("string").configure({ message: "Name a host" }),
    }),
  ],
])("the author's own messages are shown: %s", (_, schema) =>
  expect(messagesOf(() => decode("port: 80 # web\nmode: b\n", schema))).toEqual([
    "host: Name a host; found no such key.",
    "port: Give a port; found `80 # web`. A comment needs a line of its own.",
    "mode: Pick a mode; found `b`.",
  ]),
);

test.each<[string, z.ZodType, string]>([
  ["x", z.union([z.int(), z.boolean()], "A count or a switch"), "v: A count or a switch; found `x`."],
  ["[]", z.array(z.int()).min(1, "Name one"), "v: Name one; found a list."],
  ["{ a: 1 }", z.strictObject({}, "Nothing else"), "v.a: Nothing else; found `1`."],
  ["{ a: 1 }", z.record(z.string().min(2, "Too short a name"), z.int()), "v.a: Too short a name; found `1`."],
])("and so is that for %s", (text, schema, message) =>
  expect(messagesOf(() => read(text, schema))).toEqual([message]),
);

test("a default function that throws is named as a cause", () => {
  const schema = z.string().default(() => {
    throw new Error("HOST is not set");
  });
  expect(() => read("a", schema)).toThrow(/HOST is not set\n.*calls each function that gives a default/);
});

test("a refinement runs once on a value that it refuses", () => {
  const seen: unknown[] = [];
  expect(() =>
    read(
      "1",
      z.int().refine((value) => seen.push(value) < 0),
    ),
  ).toThrow(DecodeError);
  expect(seen).toEqual([1]);
});

test("`untyped` infers only where no type is named", () => {
  const schema = z.looseObject({ name: z.string(), any: z.unknown() });
  const text = "name: 1\nany: [ 1, true, no, 007 ]\nother: null\nquoted: | 1\n";
  expect(decode(text, schema, { untyped: "infer" })).toEqual({
    name: "1",
    any: [1, true, "no", "007"],
    other: null,
    quoted: "1",
  });
  expect(decode(text, schema)).toMatchObject({ any: ["1", "true", "no", "007"], other: "null" });
  expect(thrownBy(() => decode(text, schema, { untyped: "guess" as "infer" })).code).toBe("invalid-option");
});

test.each<[object, string, object]>([
  [{ not: { required: ["k"] } }, "k: 1\nv: x\n", { k: "1", v: "x" }],
  [{ properties: { k: { minimum: 2 } } }, "k: 1\nv: x\n", { k: 1, v: "x" }],
  [{ properties: { k: { pattern: "^n" } } }, "k: t\nv: x\n", { k: "t", v: "x" }],
  [{ properties: { k: { pattern: "^n" } } }, "k: n\nv: 1\n", { k: "n", v: 1 }],
])("a plain schema's `if` of %j takes the right branch", (condition, text, value) =>
  expect(decode(text, { if: condition, then: { properties: { v: { type: "integer" } } } })).toEqual(value),
);
