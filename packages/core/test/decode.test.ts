import { decode, DecodeError, type DecodeOptions } from "@nice-data/core";
import { toStandardJsonSchema } from "@valibot/to-json-schema";
import { type } from "arktype";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { thrownBy } from "../../../test/support/cases.ts";

const read = (text: string, schema: z.ZodType, options?: DecodeOptions): unknown =>
  decode(`v: ${text}\n`, z.object({ v: schema }), options).v;

function issuesOf(action: () => unknown): string[] {
  const error = thrownBy(action);
  if (!(error instanceof DecodeError)) throw error;
  return error.issues.map(
    ({ line, column, path, expected, found }) =>
      `${line}:${column} ${path.join(".")}: ${expected} / ${found}`,
  );
}

describe.each([
  [
    "Zod",
    z.object({
      port: z.int().max(9999),
      country: z.string(),
      tls: z.boolean(),
      id: z.bigint(),
      at: z.date(),
      mode: z.enum(["a", "b"]).default("a"),
      list: z.array(z.number().nullable()),
    }),
  ],
  [
    "Valibot",
    toStandardJsonSchema(
      v.object({
        port: v.pipe(v.number(), v.integer(), v.maxValue(9999)),
        country: v.string(),
        tls: v.boolean(),
        id: v.bigint(),
        at: v.date(),
        mode: v.optional(v.picklist(["a", "b"]), "a"),
        list: v.array(v.nullable(v.number())),
      }),
    ),
  ],
  [
    "ArkType",
    type({
      port: "number.integer <= 9999",
      country: "string",
      tls: "boolean",
      id: "bigint",
      at: "Date",
      mode: "'a' | 'b' = 'a'",
      list: "(number | null)[]",
    }),
  ],
])("%s", (_, schema) => {
  test("directs the reading", () => {
    const text =
      "port: 8_080\ncountry: no\ntls: no\nid: 42069580089001421337666\nat: 2026-12-18T10:00:00+01:00\nlist: [ 1.5, nil ]\n";
    expect(decode(text, schema)).toEqual({
      port: 8080,
      country: "no",
      tls: false,
      id: 42069580089001421337666n,
      at: new Date("2026-12-18T09:00:00Z"),
      mode: "a",
      list: [1.5, null],
    });
  });

  test("reports every problem once", () => {
    const issues = issuesOf(() =>
      decode("port: 10000\ntls: maybe\nid: 1\nat: 2026-01-01\nmode: c\nlist: [ 1, x ]\n", schema),
    );
    expect(issues).toEqual([
      "1:1 country: text / no such key",
      expect.stringMatching(/^1:7 port: .*9999.* \/ `10000`$/),
      "2:6 tls: a boolean / `maybe`",
      "5:7 mode: `a` or `b` / `c`",
      expect.stringMatching(/^6:12 list.1: (a number or null|null or a number) \/ `x`$/),
    ]);
  });
});

test.each<[string, z.ZodType, unknown]>([
  ["True", z.boolean(), true],
  ["off", z.boolean(), false],
  ["None", z.null(), null],
  ["[ +7, -0x1F, 0o17, 0b1_0, 010 ]", z.array(z.int()), [7, -31, 15, 2, 10]],
  [
    "[ .5, 5., 1_0.5e-1, 0x0.25p1, 0.10000000000000001, 1e22 ]",
    z.array(z.number()),
    [0.5, 5, 1.05, 0.2890625, 0.1, 1e22],
  ],
  ["nan", z.nan(), NaN],
  ["-0x10", z.bigint(), -16n],
  ["5", z.literal(5n), 5n],
  ["2026-02-28", z.date(), new Date("2026-02-28")],
  [".second", z.enum(["first", "second"]), "second"],
  ["| no", z.enum(["no", "se"]), "no"],
  ["2", z.literal([1, 2]), 2],
  [
    "[ null, on, 1, x, ]",
    z.array(z.union([z.string(), z.number(), z.boolean(), z.null()])),
    [null, true, 1, "x", ""],
  ],
  ["| null", z.string().nullable(), "null"],
  ["[ 1, 9007199254740992 ]", z.array(z.union([z.number(), z.bigint()])), [1, 9007199254740992n]],
  ["[ 1, 1, no, 2 ]", z.tuple([z.string(), z.int()], z.union([z.boolean(), z.int()])), ["1", 1, false, 2]],
  ["{ a: 1, b: 2 }", z.record(z.string(), z.int()), { a: 1, b: 2 }],
  ["{ a: 1, b: 2 }", z.object({ a: z.int() }).and(z.object({ b: z.string() })), { a: 1, b: "2" }],
  ["{ a: 1 }", z.union([z.object({ a: z.string() }), z.object({ a: z.int() })]), { a: 1 }],
  ["{ a: [ 1 ] }", z.unknown(), { a: ["1"] }],
  ["2", z.int().transform((n) => n * 2), 4],
  ["x", z.int().catch(7), 7],
])("%s is read by its type", (text, schema, value) => expect(read(text, schema)).toEqual(value));

test.each<[string, z.ZodType, RegExp]>([
  ["| 5", z.int(), /found the string `5`. A string is always text/],
  ["80 # web", z.int(), /A comment needs a line of its own/],
  ['"a"', z.enum(["a"]), /remove the quotes/],
  ["| null", z.null(), /Expected null/],
  ["42069580089001421337666", z.number(), /would round it/],
  ["42069580089001421337666", z.coerce.number(), /would round it/],
  ["1e999", z.number(), /would round it/],
  ["1e-999", z.number(), /would round it/],
  ["0.123456789012345678901", z.number(), /would round it/],
  ["1.5", z.int(), /Expected an integer/],
  ["1__0", z.int(), /Expected an integer/],
  ["TRUE", z.boolean(), /Expected a boolean/],
  ["2026-02-30", z.date(), /Expected a date/],
  ["2026-01-01T00:00:00.0001Z", z.date(), /Expected a date/],
  ["2026-01-01T00:00:00", z.date(), /Expected a date/],
  ["3", z.int().refine((n) => n % 2 === 0, "must be even"), /1:4: v: must be even; found `3`/],
])("%s is refused", (text, schema, message) => expect(() => read(text, schema)).toThrow(message));

test("the empty scalar is only ever empty text", () => {
  expect(decode("a:\n", z.object({ a: z.string().nullable() }))).toEqual({ a: "" });
  expect(() => decode("a:\n", z.object({ a: z.array(z.string()).nullable() }))).toThrow(
    "An empty list is `[]`",
  );
});

test("options", () => {
  expect(
    read("[ JA, nein, LEER ]", z.array(z.boolean().nullable()), {
      trueWords: ["ja"],
      falseWords: ["nein"],
      nullWords: ["leer"],
      ignoreCase: true,
    }),
  ).toEqual([true, false, null]);
  expect(read("| 5", z.int(), { stringsAsScalars: true })).toBe(5);
  expect(() => read(".a", z.enum(["a"]), { enumDot: "never" })).toThrow("Expected `a`");
  expect(() => read("a", z.enum(["a"]), { enumDot: "required" })).toThrow("Write `.a`");
  expect(decode("", z.object({ a: z.int().default(1) }), { empty: "map" })).toEqual({ a: 1 });
  expect(decode("a: x\r\na: 2", z.object({ a: z.int() }), { lenient: true, duplicateKeys: "last" })).toEqual({
    a: 2,
  });
  expect(thrownBy(() => decode("a: 1\na: 2\n", z.object({ a: z.int() })))).toMatchObject({
    code: "duplicate-key",
    line: 2,
  });
});

describe("unions", () => {
  const shape = z.discriminatedUnion("kind", [
    z.object({ kind: z.literal("text"), size: z.string() }),
    z.object({ kind: z.literal("box"), size: z.int() }),
  ]);

  test("a discriminator picks the member", () => {
    expect(decode("- { size: 1, kind: text }\n- { size: 1, kind: box }\n", z.array(shape))).toEqual([
      { kind: "text", size: "1" },
      { kind: "box", size: 1 },
    ]);
    expect(issuesOf(() => decode("kind: box\nsize: big\n", shape))).toEqual(["2:7 size: an integer / `big`"]);
    expect(issuesOf(() => decode("kind: ball\nsize: 1\n", shape))).toEqual([
      "1:7 kind: `text` or `box` / `ball`",
    ]);
  });

  test("a tag does too, with or without its dot or its payload", () => {
    const tagged = z.array(
      z.union([
        z.object({ circle: z.number() }),
        z.object({ label: z.string() }),
        z.object({ none: z.null() }),
        z.literal("auto"),
      ]),
    );
    expect(decode("[ { circle: 1 }, { .label: 1 }, .none, auto ]\n", tagged)).toEqual([
      { circle: 1 },
      { label: "1" },
      { none: null },
      "auto",
    ]);
    expect(issuesOf(() => decode("- { .circle: x }\n", tagged))).toEqual(["1:14 0..circle: a number / `x`"]);
  });

  test("nested ones do not take exponential time", () => {
    const branch = (key: string): object => ({
      type: "object",
      properties: { next: { $ref: "#" }, [key]: { type: "integer" } },
    });
    const text = `${"{ next: ".repeat(200)}{ b: 1 }${" }".repeat(200)}\n`;
    expect(JSON.stringify(decode(text, { anyOf: [branch("a"), branch("b")] }))).toContain('{"b":1}');
  });
});

test("recursive schemas", () => {
  const tree = z.object({
    n: z.int(),
    get children() {
      return z.array(tree).optional();
    },
  });
  expect(decode("n: 1\nchildren: [ { n: 2, children: [ { n: 3 } ] } ]\n", tree)).toEqual({
    n: 1,
    children: [{ n: 2, children: [{ n: 3 }] }],
  });
});

test("unknown keys are refused where the schema says so, each at its own place", () => {
  expect(issuesOf(() => decode("a: 1\nb: 2\nc: 3\n", z.strictObject({ a: z.int() })))).toEqual([
    "2:1 b: no such key / `2`",
    "3:1 c: no such key / `3`",
  ]);
});

test("the message shows each problem with an excerpt", () => {
  expect(
    thrownBy(() =>
      decode("db:\n  port: x\n", z.object({ db: z.object({ port: z.int(), host: z.string() }) }), {
        fileName: "a.nice",
      }),
    ),
  ).toMatchObject({
    code: "invalid-value",
    line: 2,
    message: [
      "2 values do not fit the schema.",
      "a.nice:2:3: db.host: The key `host` is missing. Its value must be text.\n  2 |   port: x\n    |   ^",
      "a.nice:2:9: db.port: Expected an integer, found `x`.\n  2 |   port: x\n    |         ^",
    ].join("\n"),
  });
});

describe("a plain JSON Schema", () => {
  test("directs the reading, and checks nothing but types", () => {
    const schema = {
      $defs: { "a/b": { type: ["number", "null"], maximum: 1 } },
      properties: { n: { $ref: "#/$defs/a~1b" }, e: { enum: ["x"] }, t: { items: [{ type: "boolean" }] } },
      patternProperties: { "^i": { type: "integer" } },
      required: ["absent"],
    };
    expect(decode("n: -inf\ne: y\nt: [ no, no ]\ni1: 1\n__proto__: 1\n", schema)).toEqual({
      n: -Infinity,
      e: "y",
      t: [false, "no"],
      i1: 1,
      ["__proto__"]: "1",
    });
    expect(issuesOf(() => decode("n: [ 1 ]\n", schema))).toEqual(["1:4 n: a number or null / a list"]);
  });

  test("if and then choose types too", () => {
    const schema = {
      if: { properties: { k: { const: "n" } } },
      then: { properties: { v: { type: "integer" } } },
    };
    expect([decode("k: n\nv: 1\n", schema), decode("k: t\nv: 1\n", schema)]).toEqual([
      { k: "n", v: 1 },
      { k: "t", v: "1" },
    ]);
  });

  test("goes 1,000 deep, and past its limit says too-deep", () => {
    const lists = (depth: number): string => `${"[".repeat(depth)}1${"]".repeat(depth)}\n`;
    const schema = { anyOf: [{ type: "integer" }, { type: "array", items: { $ref: "#" } }] };
    expect(JSON.stringify(decode(lists(1000), schema))).toBe(lists(1000).trim());
    expect(thrownBy(() => decode(lists(20_000), schema)).code).toBe("too-deep");
  });
});

test.each<[unknown, RegExp]>([
  [v.object({}), /toStandardJsonSchema/],
  [z.string().refine(() => Promise.resolve(true)), /asynchronously/],
  [{ $ref: "other.json" }, /leads nowhere/],
  [{ $ref: "#/$defs/%e0" }, /leads nowhere/],
  [{ type: "int" }, /not a JSON Schema type/],
  [{ port: z.int() }, /Wrap it/],
  ["{}", /must be a Zod/],
  [undefined, /must be a Zod/],
])("a schema that cannot be used says why", (schema, message) => {
  const error = thrownBy(() => decode("a\n", schema as object));
  expect(error.code).toBe("invalid-schema");
  expect(error.message).toMatch(message);
});

test("what a transform throws reaches the caller", () => {
  const error = new TypeError("Invalid URL");
  const schema = z.string().transform(() => {
    throw error;
  });
  expect(thrownBy(() => decode("a\n", schema))).toBe(error);
});

test("a Valibot fallback applies to a value of the wrong type", () => {
  const schema = toStandardJsonSchema(v.array(v.fallback(v.number(), 1)));
  expect(decode("[ x, 2 ]\n", schema)).toEqual([1, 2]);
});

test("bounds without a type ask for a number, where there is one", () => {
  expect(decode("[ 80, x, [ 1 ] ]\n", { items: { maximum: 10 } })).toEqual([80, "x", ["1"]]);
});

test.each([
  ["Zod", z.partialRecord(z.enum(["image", "jobs"]), z.string())],
  ["Valibot", toStandardJsonSchema(v.record(v.picklist(["image", "jobs"]), v.string()))],
])("a key that a record of %s does not list is unknown", (_, schema) =>
  expect((thrownBy(() => decode("jobs: a\nimgae: web\n", schema)) as DecodeError).issues).toMatchObject([
    { path: ["imgae"], line: 2, column: 1, message: "Unknown key `imgae`." },
  ]),
);
