import { parseCst, type Path } from "@nice-data/cst";
import { SchemaStore, type PathInfo } from "@nice-data/schema";
import { expect, test } from "vitest";
import { filesOf } from "./support.ts";

const member = (kind: string, more: object): object => ({
  type: "object",
  properties: { kind: { const: kind, description: `A ${kind}` }, ...more },
  required: ["kind", ...Object.keys(more).slice(0, 1)],
  additionalProperties: false,
});
const schema = new SchemaStore().from({
  type: "object",
  properties: {
    port: { $ref: "#/$defs/port", description: "Where to listen" },
    mode: { enum: ["dev", 1], enumDescriptions: ["For work", "The first"], deprecated: true },
    shapes: {
      items: {
        oneOf: [
          member("box", { size: { type: "integer" } }),
          member("text", { size: { type: "string" }, font: {} }),
        ],
      },
    },
    db: {
      properties: { driver: { enum: ["pg", "file"] } },
      if: { properties: { driver: { const: "pg" } } },
      then: { properties: { host: { type: "string" } }, required: ["host"] },
      else: { properties: { path: { type: "string" } } },
      unevaluatedProperties: false,
    },
    gone: false,
  },
  required: ["port"],
  additionalProperties: false,
  $defs: {
    port: { type: ["integer", "string"], title: "Port", description: "A port", default: 80, minimum: 1000 },
  },
});

const at = (text: string, ...path: Path): PathInfo | undefined => schema.describe(parseCst(text), path);
const keysAt = (text: string, ...path: Path): string[] =>
  at(text, ...path)!.keys.map(({ key, required }) => key + (required ? "!" : ""));

test("the keys of an empty document", () => {
  expect(keysAt("")).toEqual(["port!", "mode", "shapes", "db"]);
  expect(at("")!.keys.slice(0, 2)).toEqual([
    {
      key: "port",
      required: true,
      types: ["integer", "string"],
      title: "Port",
      description: "Where to listen",
      default: 80,
      deprecated: false,
    },
    { key: "mode", required: false, types: ["string", "integer"], deprecated: true },
  ]);
});

test("members have their descriptions", () => {
  const membersAt = (text: string, ...path: Path): unknown[] =>
    at(text, ...path)!.members.map(({ value, description }) => [value, description]);
  expect(membersAt("", "mode")).toEqual([
    ["dev", "For work"],
    [1, "The first"],
  ]);
  expect(membersAt("shapes: [ { kind: box } ]\n", "shapes", 0, "kind")).toEqual([
    ["box", "A box"],
    ["text", "A text"],
  ]);
});

test.each<[string, string[], string[]]>([
  ["", ["kind!", "size!", "font"], ["integer", "string"]],
  ["shapes:\n  -\n    kind:\n", ["kind!", "size!", "font"], ["integer", "string"]],
  ["shapes:\n  -\n    kind: box\n    si\n", ["kind!", "size!"], ["integer"]],
  ["shapes:\n  - { font: a }\n", ["kind!", "size!", "font"], ["string"]],
])("a union is narrowed by the siblings in %j", (text, keys, types) => {
  expect(keysAt(text, "shapes", 0)).toEqual(keys);
  expect(at(text, "shapes", 0, "size")!.types).toEqual(types);
});

test("so is a condition, once its key is there", () => {
  expect(
    ["db:\n", "db: { driver: pg }\n", "db: { driver: file }\n"].map((text) => keysAt(text, "db")),
  ).toEqual([
    ["driver", "host", "path"],
    ["driver", "host!"],
    ["driver", "path"],
  ]);
});

test("nothing may stand at some paths", () =>
  expect([
    at("", "other"),
    at("", "gone"),
    at("", "port", "a"),
    at("db: { driver: pg }\n", "db", "path"),
  ]).toEqual(Array(4).fill(undefined)));

test("a scalar has the type that checking reads it as", () =>
  expect(
    ["port: 8080\n", "port: 0644\n", "port: | 8080\n", "mode: 1\n"].map((text) => at(text, "port")!.readAs),
  ).toEqual(["integer", "integer", "string", undefined]));

test.each([
  ["s.json", '\ufeff// note\r\n{ "properties": {\r\n  "a": { "enum": [ "x", "y" ] } } }', '"a"', '"y"'],
  ["s.nice", "# note\nproperties:\n  a: { enum: [ x, y ] }\n", "a", "y"],
])("definitions are found in %s", (file, text, key, value) => {
  const store = new SchemaStore(filesOf({ "top.json": { items: { $ref: file } }, [file]: text }));
  const { definition, members } = store.load("top.json").describe(parseCst(""), [0, "a"])!;
  expect(definition).toMatchObject({ file, line: 3, column: 3 });
  expect([definition!, members[1]!.definition!].map(({ range }) => text.slice(...range))).toEqual([
    key,
    value,
  ]);
});
