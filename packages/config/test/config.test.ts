import { join } from "node:path";
import { inspect } from "node:util";
import { ConfigError, loadConfig, type ConfigOptions } from "@nice-data/config";
import { SchemaStore } from "@nice-data/schema";
import { toStandardJsonSchema } from "@valibot/to-json-schema";
import { type } from "arktype";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { Folder } from "../../../test/support/folder.ts";

const Config = z.strictObject({
  name: z.string(),
  db: z.strictObject({ host: z.string(), maxPool: z.int().max(50).default(4) }),
  tags: z.array(z.string()).default([]),
  limits: z.record(z.string(), z.int()).default({}),
});
const BASE = "name: app\ndb:\n  host: localhost\ntags: [ a, b ]\n";

type Schema = Parameters<typeof loadConfig>[0];

function load(
  schema: Schema,
  texts: string[],
  variables: Record<string, string> = {},
  options: ConfigOptions = {},
) {
  const folder = new Folder(Object.fromEntries(texts.map((text, at) => [`${at}.nice`, text])));
  const files = texts.map((_, at) => join(folder.path, `${at}.nice`));
  return loadConfig(schema, { files, env: { prefix: "APP_", variables }, ...options });
}

function errorOf(...call: Parameters<typeof load>): ConfigError {
  try {
    load(...call);
  } catch (error) {
    if (error instanceof ConfigError) return error;
    throw error;
  }
  throw new Error("Nothing was thrown.");
}

const withoutFolders = (text: string): string => text.replace(/\S*\/(?=\d\.nice)/g, "");

test("later layers win, maps merge, and each value knows its origin", () => {
  const variables = {
    APP_DB__MAX_POOL: "8",
    APP_LIMITS__NEW_ONE: "3",
    APP_SERVICE_HOST: "x",
    APP_: "",
    OTHER: "y",
  };
  const { value, originOf, unusedVariables } = load(
    Config,
    [BASE, "# Empty.\n", "tags:\n  - c\n"],
    variables,
  );
  expect(value).toEqual({
    name: "app",
    db: { host: "localhost", maxPool: 8 },
    tags: ["c"],
    limits: { new_one: 3 },
  });
  expect(unusedVariables).toEqual(["APP_", "APP_SERVICE_HOST"]);
  expect([["db", "host"], ["tags", 0], ["db", "maxPool"], ["tags", 1], ["nothing"]].map(originOf)).toEqual([
    { file: expect.stringMatching(/0\.nice$/), line: 3, column: 9 },
    { file: expect.stringMatching(/2\.nice$/), line: 2, column: 5 },
    { variable: "APP_DB__MAX_POOL" },
    undefined,
    undefined,
  ]);
});

const JSON_SCHEMA = {
  properties: { maxPool: { type: "integer" }, on: { type: "boolean" }, id: { type: "string" } },
};

test.each<[string, Schema]>([
  ["Valibot", toStandardJsonSchema(v.object({ maxPool: v.number(), on: v.boolean(), id: v.string() }))],
  ["ArkType", type({ maxPool: "number", on: "boolean", id: "string" })],
  ["a plain schema", JSON_SCHEMA],
  ["a loaded schema", new SchemaStore().from(JSON_SCHEMA)],
])("%s types the variables", (_, schema) => {
  const { value } = load(schema, [], { "APP_max-pool": "8", APP_ON: "no", APP_ID: "1.10" });
  expect(value).toEqual({ maxPool: 8, on: false, id: "1.10" });
});

test.each([" a \n b ", "[ a ]", "| a", "", "# a: b\0", "{"])("a variable can be the text %j", (name) => {
  expect(load(Config, [BASE], { APP_NAME: name }).value).toMatchObject({ name });
});

test("a variable is inline Nice where the schema wants a list or a map", () => {
  const variables = { APP_TAGS: " [ 1, x ]\n", APP_DB: "{ maxPool: 9, host: a }", APP_DB__HOST: "b" };
  expect(load(Config, [BASE], variables).value).toMatchObject({
    tags: ["1", "x"],
    db: { host: "b", maxPool: 9 },
  });
});

test("a variable matches a key that only the files have", () => {
  expect(
    load(Config, [`${BASE}limits:\n  Per-User: 1\n`], { APP_LIMITS__PER_USER: "2" }).value,
  ).toMatchObject({
    limits: { "Per-User": 2 },
  });
});

test("one error tells every mistake at its origin", () => {
  const error = errorOf(Config, ["db:\n  hots: a\ntags: [ a ]\n", "limits: { a: x }\n"], {
    APP_DB__MAX_POOL: "99",
    APP_TAGS: "a,b",
  });
  expect(withoutFolders(error.message)).toMatchInlineSnapshot(`
    "The settings have 5 mistakes.
    0.nice:2:3: db.hots: Unknown key \`hots\`. Did you mean \`host\`?
      2 |   hots: a
        |   ^
    1.nice:1:14: limits.a: Expected an integer, found \`x\`.
      1 | limits: { a: x }
        |              ^
    1.nice:1:1: name: The key \`name\` is missing. Its value must be text. Set it in 0.nice or 1.nice, or with APP_NAME.
      1 | limits: { a: x }
        | ^
    APP_DB__MAX_POOL: db.maxPool: Too big: expected number to be <=50; found a hidden value.
    APP_TAGS: tags: Expected a list, found a hidden value. Write a list on one line, as in \`[ a, b ]\`."
  `);
  expect(error.issues.map(({ line, variable }) => variable ?? line)).toEqual([
    2,
    1,
    1,
    "APP_DB__MAX_POOL",
    "APP_TAGS",
  ]);
});

test.each([
  [{ APP_A_B: "1" }, "ab: 1\na-b: 2\n", "APP_A_B: The variable matches both `ab` and `a-b`."],
  [{ APP_A_B: "1", APP_AB: "2" }, "ab: 1\n", "APP_A_B: ab: APP_AB sets this too."],
])("%j is ambiguous", (variables, text, message) =>
  expect(errorOf({}, [text], variables).message).toContain(message),
);

describe("a variable's value is nowhere in the error", () => {
  const SECRET = "hunter2";
  const quoting = z.string().refine(() => false, { error: ({ input }) => `Bad ${String(input)}` });
  const comparing = z
    .object({ a: z.string(), b: z.string() })
    .superRefine(({ a }, context) => context.addIssue({ code: "custom", path: ["b"], message: `Not ${a}` }));
  const throwing = z.string().transform((text) => {
    throw new Error(text);
  });
  test.each<[string, Schema, string]>([
    ["a wrong type", z.object({ a: z.int() }), SECRET],
    ["a near member", z.object({ a: z.enum(["hunter", "b"]) }), SECRET],
    ["an author's message", z.object({ a: quoting }), SECRET],
    ["a message about another value", comparing, SECRET],
    ["what a transform throws", z.object({ a: throwing }), SECRET],
    ["Valibot's message", toStandardJsonSchema(v.object({ a: v.pipe(v.string(), v.email()) })), SECRET],
    ["ArkType's message", type({ a: "string.email" }), SECRET],
    ["a loaded schema", new SchemaStore().from({ properties: { a: { pattern: "^x" } } }), SECRET],
    ["broken brackets", z.object({ a: z.array(z.int()) }), `[ ${SECRET}`],
    ["an item", z.object({ a: z.array(z.int()) }), `[ ${SECRET} ]`],
    ["an unknown key", z.object({ a: z.strictObject({}) }), `{ ${SECRET}: 1 }`],
    ["a record's key", z.object({ a: z.record(z.string(), z.int()) }), `{ ${SECRET}: x }`],
    [
      "a key that a transform makes",
      z
        .object({ a: z.string() })
        .transform(({ a }) => ({ [a]: 1 }))
        .pipe(z.strictObject({})),
      SECRET,
    ],
    ["a key that is nearly one", z.object({ a: z.object({ hunter: z.int() }) }), `{ ${SECRET}: 1 }`],
  ])("%s", (_, schema, APP_A) => {
    expect(inspect(errorOf(schema, ["b: x\n"], { APP_A }), { depth: 9, showHidden: true })).not.toContain(
      SECRET,
    );
  });

  test.each(["a: hunter2\n", "a:hunter2\n"])("nor, with hideValues, one in the file %j", (text) => {
    const error = errorOf(z.object({ a: z.int() }), [text], {}, { hideValues: true });
    expect([inspect(error).includes(SECRET), error.issues[0]!.line]).toEqual([false, 1]);
  });
});

test("every file that cannot be read is told of, but for an optional one that is not there", () => {
  const folder = new Folder({ "0.nice": "a:1\n", "1.nice": "a: 1\na: 2\n" });
  const [broken, repeated, absent] = [0, 1, 2].map((at) => join(folder.path, `${at}.nice`)) as [
    string,
    string,
    string,
  ];
  expect(loadConfig({}, { files: [{ path: absent, optional: true }] }).value).toEqual({});
  const { code, issues } = errorOf(
    {},
    [],
    {},
    { files: [{ path: broken, optional: true }, repeated, absent] },
  );
  expect([code, issues.map(({ file, line }) => [file, line])]).toEqual([
    "missing-space-after-colon",
    [
      [broken, 1],
      [repeated, 2],
      [absent, undefined],
    ],
  ]);
});

test("no key or variable reaches a prototype", () => {
  const record = { type: "object", additionalProperties: { $ref: "#" } };
  const { value } = load(record, ["__proto__: { a: {} }\n", "__proto__: { b: {} }\n"], {
    APP_CONSTRUCTOR__PROTOTYPE__X: "{}",
  });
  expect(JSON.stringify(value)).toBe('{"__proto__":{"a":{},"b":{}},"constructor":{"prototype":{"x":{}}}}');
  expect(Object.keys(Object.prototype)).toEqual([]);
});

test("an author's message is kept unless it quotes a variable", () => {
  const schemaSaying = (say: (a: string) => string): Schema =>
    z.object({ a: z.string(), b: z.string() }).superRefine(({ a }, context) => context.addIssue(say(a)));
  const messageOf = (schema: Schema, APP_A: string): string =>
    errorOf(schema, ["b: x\n"], { APP_A }).issues[0]!.message;
  expect([
    messageOf(
      schemaSaying(() => "Not a region"),
      "on",
    ),
    messageOf(schemaSaying(JSON.stringify), 'hun"\nter'),
  ]).toEqual([
    "Not a region; found a map. It has values from APP_A.",
    "The schema does not accept this value; found a map. It has values from APP_A.",
  ]);
});

test("a schema can make a list of a variable's text", () => {
  const schema = z.object({ a: z.preprocess((text) => String(text).split(","), z.array(z.string())) });
  expect(load(schema, [], { APP_A: "x,y" }).value).toEqual({ a: ["x", "y"] });
});

test("each fault of a file is told", () => {
  expect(errorOf({}, ["a: x \nb: 1\nc:y\n"]).issues.map(({ line }) => line)).toEqual([1, 3]);
});

test.each<[string, string, (value: string) => { message: string; path?: (string | number)[] }]>([
  ["s3cret", "s3cret", (value) => ({ message: "No such entry", path: ["m", value] })],
  ["postgres://u:s3cret@h/db", "s3cret", (value) => ({ message: `Not ${new URL(value).password}` })],
  ["987654", "987654", (value) => ({ message: "No such item", path: ["m", Number(value)] })],
  ["0042", "0042", (value) => ({ message: `Not pin${value}` })],
  ["073519", "73519", (value) => ({ message: `Not ${Number(value)}` })],
  ["ghp0123456789abcdefghij", "89abcdefgh", (value) => ({ message: `Not …${value.slice(-12)}` })],
])("of the variable %s, %s is not told", (APP_A, secret, say) => {
  const schema = z
    .object({ a: z.string(), m: z.record(z.string(), z.string()) })
    .superRefine(({ a }, context) => context.addIssue({ code: "custom", ...say(a) }));
  const told = inspect(errorOf(schema, ["m: {}\n"], { APP_A }), { depth: 9 });
  expect(told.toLowerCase()).not.toContain(secret);
});

test.each([{ APP_TAGS: '["a","b"]' }, { APP_DB: '{"host": "prod"}' }])(
  "JSON's quotes in %j are refused",
  (variables) => expect(errorOf(Config, [BASE], variables).message).toMatch(/ Nice has no quoting\.$/),
);

test("a path that is not there has no origin", () =>
  expect(
    [
      ["db", 0],
      ["tags", ""],
      ["name", "a"],
    ].map(load(Config, [BASE]).originOf),
  ).toEqual([undefined, undefined, undefined]));

test.each(["a.nice", [new URL("file:///a.nice")]])("the option `files` cannot be %j", (files) =>
  expect(() => loadConfig({}, { files } as unknown as ConfigOptions)).toThrow(
    "The option `files` must be a list",
  ),
);

test("a schema that is too deep is refused by name", () => {
  const schema = Array.from({ length: 5000 }).reduce<object>((inner) => ({ not: inner }), {});
  expect(() => loadConfig(schema)).toThrow(expect.objectContaining({ code: "too-deep" }));
});
