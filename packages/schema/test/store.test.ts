import { parseCst } from "@nice-data/cst";
import { SchemaStore } from "@nice-data/schema";
import { describe, expect, test } from "vitest";
import { thrownBy } from "../../../test/support/cases.ts";
import { filesOf, issuesOf, type Tree } from "./support.ts";

const NOT_INTEGER = ["Expected an integer, found `x`."];
const integer = { type: "integer" };
const storeOf = (tree: Tree): SchemaStore => new SchemaStore(filesOf(tree));

test.each<[string, Tree]>([
  [
    "a path",
    {
      "/s/a.json": { $ref: "../lib/b%20c.json" },
      "/lib/b c.json": { $ref: "d.json#/x" },
      "/lib/d.json": { x: integer },
    },
  ],
  [
    "a path, in spite of an $id",
    { "/s/a.json": { $id: "https://example.org/x/a", $ref: "b.json" }, "/s/b.json": integer },
  ],
  ["a URL's last name", { "/s/a.json": { $ref: "https://example.org/v1/b.json" }, "/s/b.json": integer }],
  ["that name without its ending", { "/s/a.json": { $ref: "https://example.org/b" }, "/s/b.json": integer }],
  [
    "an $id rather than a name",
    {
      "/s/a.json": { $ref: "https://example.org/b.json" },
      "/s/b.json": { $id: "https://example.com/b.json", type: "string" },
      "/s/broken.json": '{ "$id"',
      "/s/c.json": { id: "http://example.org/b.json#", ...integer },
    },
  ],
  [
    "a URL below the schema's own",
    {
      "/s/a.json": { $id: "https://example.org/a", $ref: "https://example.org/sub/b.json" },
      "/s/sub/b.json": integer,
    },
  ],
  ["a file URL", { "/s/a.json": { $ref: "file:///lib/b.json" }, "/lib/b.json": integer }],
  [
    "an anchor, in Nice",
    { "/s/a.json": { $ref: "b.nice#n" }, "/s/b.nice": "$defs:\n  a: { $anchor: n, type: integer }\n" },
  ],
  ["way of JSONC with a byte-order mark", { "/s/a.json": '\ufeff// note\n{ "type": "integer", /* too */ }' }],
  ["way of UTF-16", { "/s/a.json": Buffer.from('\ufeff{ "type": "integer" }', "utf16le") }],
])("a schema is found by %s", (_, tree) =>
  expect(issuesOf(storeOf(tree).load("/s/a.json"), "x\n")).toEqual(NOT_INTEGER),
);

test("Windows paths", () => {
  const schema = storeOf({ "C:\\s\\a.json": { $ref: "../b.json" }, "C:\\b.json": integer }).load(
    "C:\\s\\a.json",
  );
  expect(schema.files).toEqual(["C:\\s\\a.json", "C:\\b.json"]);
});

test("each file keeps its own draft", () => {
  const schema = storeOf({
    "a.json": { $schema: "https://json-schema.org/draft/2020-12/schema", prefixItems: [{ $ref: "b.json" }] },
    "b.json": {
      $schema: "http://json-schema.org/draft-04/schema#",
      items: [{ maximum: 1, exclusiveMaximum: true }],
      unevaluatedItems: false,
    },
  }).load("a.json");
  expect(issuesOf(schema, "[ [ 1, 2 ] ]\n")).toEqual(["0.0: The value must be < 1; found `1`."]);
});

test.each(["draft-04", "draft-06", "draft-07", "draft/2019-09", "draft/2020-12"])(
  "the meta-schema of %s is built in",
  (draft) => {
    const schema = new SchemaStore().from({ $ref: `https://json-schema.org/${draft}/schema` });
    expect(issuesOf(schema, "properties:\n  a: { minLength: 1, type: strng }\n")).toEqual([
      expect.stringMatching(/^properties.a.type: .*Did you mean `string`\?$/),
    ]);
  },
);

test("in a Nice schema, the keyword tells each scalar's type", () => {
  const text = `properties:
  minimum: { type: [ integer, null ], maximum: 0x10 }
  version: { type: string, enum: [ 1.10, true ] }
  level: { enum: [ 1, no ] }
  tls: { type: boolean, const: yes }
  1: { pattern: 1, title: 2 }
required: [ 1 ]
additionalProperties: no
`;
  const schema = storeOf({ "a.nice": text }).load("a.nice");
  expect(issuesOf(schema, "minimum: nil\nversion: | 1.10\nlevel: 01\ntls: on\n1: a1\n")).toEqual([]);
  expect(
    issuesOf(schema, "minimum: 17\nversion: 1.1\nlevel: false\ntls: off\nx: 1\n").map(
      (issue) => issue.split(":")[0],
    ),
  ).toEqual(["1", "minimum", "version", "level", "tls", "x"]);
});

test("a 64-bit bound is exact", () => {
  const schema = storeOf({
    "a.json": '{ "items": { "type": "integer", "maximum": 9223372036854775807 } }',
  }).load("a.json");
  expect(issuesOf(schema, "[ 9223372036854775807, 9223372036854775808 ]\n")).toEqual([
    "1: The value must be <= 9223372036854775807; found `9223372036854775808`.",
  ]);
});

test.each<[unknown, string]>([
  [undefined, "/s/a.json cannot be read: there is no such file. Correct the path, or put the schema there."],
  [
    '{\n  "a" 1 }',
    "/s/a.json cannot be read: it is not JSON (colon expected at line 2, column 7). Write a schema in JSON, in JSONC, or in Nice with a name that ends in `.nice`.",
  ],
  ["[]", "A schema must be a map, true or false. Correct it. (At /s/a.json:1:1.)"],
  [
    { $ref: "b.json" },
    "The `$ref` to `b.json` leads nowhere: there is no file /s/b.json. Correct the path, or put the file there. (At /s/a.json:1:2.)",
  ],
  [
    { $ref: "https://example.org/a.json" },
    "The `$ref` to `https://example.org/a.json` leads nowhere: nothing is fetched, and no schema in /s has that `$id` or name. Save a copy there. (At /s/a.json:1:2.)",
  ],
  [
    { $ref: "#/x" },
    "The `$ref` to `#/x` leads nowhere: this schema has no `#/x`. Correct the reference. (At /s/a.json:1:2.)",
  ],
  [{ items: { minimum: "1" } }, "The schema's `minimum` must be a number. Correct it. (At /s/a.json:1:11.)"],
  [{ pattern: "(" }, "The schema's pattern `(` is not a regular expression. Correct it. (At /s/a.json:1:2.)"],
])("%j cannot be used", (content, message) =>
  expect(thrownBy(() => storeOf({ "/s/a.json": content }).load("/s/a.json"))).toMatchObject({
    name: "NiceError",
    code: "invalid-schema",
    message,
  }),
);

describe("the store", () => {
  test("keeps a schema until a file that it read, or missed, changes", () => {
    const tree: Tree = { "a.json": { $ref: "https://example.org/b" } };
    const store = storeOf(tree);
    expect(() => store.load("a.json")).toThrow("leads nowhere");
    tree["c.json"] = { type: "string" };
    expect(() => store.load("a.json")).toThrow("leads nowhere");
    tree["c.json"] = { $id: "https://example.org/b", type: "string" };
    const first = store.load("a.json");
    expect(store.load("./a.json")).toBe(first);
    tree["c.json"] = { $id: "https://example.org/b", ...integer };
    expect([first, store.load("a.json")].map((schema) => issuesOf(schema, "x\n"))).toEqual([[], NOT_INTEGER]);
  });

  test("knows an object by its content, and does not keep all for ever", () => {
    const store = new SchemaStore();
    const first = store.from({ const: 0 });
    expect(store.from({ const: 0 })).toBe(first);
    for (let value = 1; value <= 100; value++) store.from({ const: value });
    expect(store.from({ const: 0 })).not.toBe(first);
  });
});

describe("a file's `# $schema:` line", () => {
  const store = storeOf({
    "/p/s.json": { $id: "https://example.org/app", ...integer, $defs: { list: { type: "array" } } },
    "/p/package.json": { name: "app", type: "module", dependencies: {} },
  });
  const follow = (reference: string, path = "/p/a.nice"): unknown =>
    store.namedBy(parseCst(`# $schema: ${reference}\nx\n`), path);

  test.each([["../s.json", "/p/deep/a.nice"], ["/p/s.json", "a.nice"], ["https://example.org/app"]])(
    "leads from %s to the schema",
    (reference, path?) =>
      expect(follow(reference, path)).toMatchObject({ status: "loaded", file: "/p/s.json" }),
  );

  test.each([
    ["https://example.org/tool/schema.json", "loaded"],
    ["https://mirror.example.com/tool/schema.json", "loaded"],
    [undefined, "loaded"],
    ["schema.json", "loaded"],
    ["other/schema.json", "unchecked"],
    ["https://example.org/other/schema.json", "unchecked"],
    ["https://example.org/app", "unchecked"],
    ["urn:example:other", "unchecked"],
  ])("takes a file by its name unless its `$id`, here %s, has another path", ($id, status) => {
    const cst = parseCst("# $schema: https://example.org/tool/schema.json\nx\n");
    expect(storeOf({ "/p/schema.json": { $id, ...integer } }).namedBy(cst, "/p/a.nice")).toMatchObject({
      status,
    });
  });

  test("may name a part of one", () => {
    const named = store.namedBy(parseCst("# $schema: s.json#/$defs/list\nx\n"), "/p/a.nice");
    expect(named?.status === "loaded" && issuesOf(named.schema, "x\n")).toEqual([
      "Expected a list, found `x`.",
    ]);
  });

  test("fails at that line for a missing file", () =>
    expect(follow("gone.json")).toMatchObject({
      status: "failed",
      range: [11, 20],
      line: 1,
      column: 12,
      message: expect.stringContaining("/p/gone.json"),
    }));

  test.each(["https://example.org/other.json", "https://example.org/package.json"])(
    "cannot check %s",
    (url) => expect(follow(url)).toMatchObject({ status: "unchecked" }),
  );

  test("may be absent", () => expect(store.namedBy(parseCst("x\n"), "/p/a.nice")).toBeUndefined());
});

test("a reference to a list of schemas allows anything", () => {
  const schema = { $defs: { pair: { items: [{ type: "integer" }] } }, $ref: "#/$defs/pair/items" };
  expect(new SchemaStore().from(schema).check(parseCst("a: b\n"))).toEqual([]);
});
