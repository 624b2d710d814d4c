import { convert, type Format } from "@nice-data/convert";
import { expect, test } from "vitest";
import { thrownBy } from "../../../test/support/cases.ts";

const NICE =
  "# head\n2: 12345678901\n1:\n  # own\n  v: 1.10\n  c: no\n\nl:\n  -\n    s:\n      | a\n      > b\n";

test.each<[Format, string, string[]]>([
  [
    "json",
    '{\n  "2": 12345678901,\n  "1": {\n    "v": 1.10,\n    "c": "no"\n  },\n  "l": [\n    {\n      "s": "a\\nb"\n    }\n  ]\n}\n',
    ["comments-dropped"],
  ],
  [
    "yaml",
    '# head\n"2": 12345678901\n"1":\n  # own\n  v: 1.10\n  c: "no"\n\nl:\n  - s: |-\n      a\n      b\n',
    [],
  ],
  ["toml", '# head\n2 = 12345678901\n\n[1]\n# own\nv = 1.10\nc = "no"\n\n[[l]]\ns = """\na\nb"""\n', []],
  [
    "nestedtext",
    "# head\n2: 12345678901\n1:\n    # own\n    v: 1.10\n    c: no\n\nl:\n    -\n        s:\n            > a\n            > b\n",
    [],
  ],
  [
    "conl",
    '; head\n2 = 12345678901\n1\n  ; own\n  v = 1.10\n  c = no\n\nl\n  =\n    s = """\n      a\n      b\n',
    [],
  ],
  ["nice", NICE, []],
])("to %s", (to, text, codes) => {
  const result = convert(NICE, { from: "nice", to });
  expect([result.text, result.warnings.map(({ code }) => code)]).toEqual([text, codes]);
});

test("scalars are inferred exactly, or kept as text", () => {
  const toJson = (scalars?: "text"): string =>
    convert("[ 42069580089001421337666, null, 1e999 ]\n", { from: "nice", to: "json", scalars }).text.replace(
      /\s/g,
      "",
    );
  expect([toJson(), toJson("text")]).toEqual([
    '[42069580089001421337666,null,"1e999"]',
    '["42069580089001421337666","null","1e999"]',
  ]);
});

test("without types, text stays text and no value is null", () => {
  expect(JSON.parse(convert("a = 1\nb\n", { from: "conl", to: "json" }).text)).toEqual({ a: "1", b: null });
  expect(convert("# nothing\n", { from: "nestedtext", to: "json" }).text).toBe("null\n");
  expect(convert('{"a": null, "b": 1, "c": []}', { from: "json", to: "conl" })).toMatchObject({
    text: "a\nb = 1\nc\n",
    warnings: [{ path: [] }, { path: ["c"] }],
  });
});

test.each<[Format, string, unknown[]]>([
  ["toml", "a: [null]", ["a", 0]],
  ["toml", "[1]", []],
  ["toml", "a: 9223372036854775808", ["a"]],
  ["json", "a: .nan", ["a"]],
  ["conl", "text", []],
  ["nestedtext", 'a: "\\r"', ["a"]],
])("%s cannot hold %s", (to, yaml, path) => {
  expect(thrownBy(() => convert(yaml, { from: "yaml", to }))).toMatchObject({
    code: "unrepresentable",
    path,
  });
});

test("a format that we do not know is refused", () => {
  expect(thrownBy(() => convert("", { from: "xml" as Format, to: "nice" })).code).toBe("invalid-option");
});
