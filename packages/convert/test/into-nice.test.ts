import { convert, type Format } from "@nice-data/convert";
import { format } from "@nice-data/format";
import { describe, expect, test } from "vitest";
import { thrownBy } from "../../../test/support/cases.ts";

const CASES: [name: string, from: Format, source: string, nice: string, warnings?: string[]][] = [
  [
    "comments within a value stay with its key",
    "yaml",
    "a:\n  # why\n  text\nb: {}\n  # x: 1\nc: 1 # one\n     # two\nd:\n  # y: 1\n# own\ne:\n# own too\nf: 1\n",
    "# why\na: text\nb: {}\n  # x: 1\n# one\n# two\nc: 1\nd: null\n# y: 1\n# own\ne: null\n# own too\nf: 1\n",
  ],
  ["a comment in empty brackets", "toml", 'a = [\n# "x",\n]\nb = 2\n', 'a: []\n  # "x",\nb: 2\n'],
  ["a comment between fragments", "nice", "a:\n  | x\n# c\n  > y\nb: 1\n", "# c\na:\n  | x\n  > y\nb: 1\n"],
  ["a comment after a comma leads", "json", '{"a":1, /* bee */ "b":2}', "a: 1\n# bee\nb: 2\n"],
  [
    "comments that are cut off from a table's header stay out of it",
    "toml",
    "# head\n\n[tool.a]\nx = 1\n\n[project]\nn = [1]\n# m = 2\n\n# own\n[tool.b]\nz = 1\n",
    "# head\n\ntool:\n  a:\n    x: 1\n\n  # own\n  b:\n    z: 1\n\nproject:\n  n: [ 1 ]\n  # m = 2\n",
  ],
  [
    "comments and groups",
    "yaml",
    "# head\n\n# own\na: 1 # one\n\n\nb: # bee\n  c: [1, 2] # list\n  # closing\nd:\n- x: 1 # ex\n  y: 2\n# two\n- 2\n# end\n",
    "# head\n\n# own\n# one\na: 1\n\n# bee\nb:\n  # list\n  c: [ 1, 2 ]\n  # closing\nd:\n  -\n    # ex\n    x: 1\n    y: 2\n  # two\n  - 2\n# end\n",
  ],
  [
    "a hash in text",
    "yaml",
    "a: | # head\n  # text\n  b\nc: '# d'\n",
    "# head\na:\n  | # text\n  > b\n  >\nc: | # d\n",
  ],
  [
    "numbers",
    "yaml",
    "[1.10, 12345678901234567890123, +99, 0x1F, .5, -.inf]",
    "- 1.10\n- 12345678901234567890123\n- 99\n- 31\n- 0.5\n- -inf\n",
    Array<string>(4).fill("number-rewritten"),
  ],
  ["text that looks typed", "yaml", "a: '80'\nb: no\nc: ~\nd: True\n", "a: | 80\nb: no\nc: null\nd: true\n"],
  [
    "aliases and merges",
    "yaml",
    "a: &x { p: 1, q: 2 }\nb:\n  # shared\n  <<: *x\n  q: 3\n",
    "a: { p: 1, q: 2 }\nb:\n  # shared\n  p: 1\n  q: 3\n",
    ["alias-expanded", "alias-expanded"],
  ],
  [
    "a merge that brings nothing",
    "yaml",
    "a: &x { p: 1 }\nb:\n  # kept\n  <<: *x\n  p: 3\n",
    "a: { p: 1 }\nb:\n  # kept\n  p: 3\n",
    ["alias-expanded", "alias-expanded"],
  ],
  ["tags and typed keys", "yaml", "a: !Ref b\n1.10: c\n", "a: b\n1.10: c\n", ["tag-dropped", "type-dropped"]],
  [
    "comments, trailing commas and key order",
    "json",
    '// head\n{\n  "2": 1.10, // two\n\n  /* one\n   * more */\n  "1": [1e3,],\n}\n',
    "# head\n# two\n2: 1.10\n\n# one\n# more\n1: [ 1e3 ]\n",
  ],
  [
    "tables",
    "toml",
    '# top\na = 1_000 # k\n\n# about b\n[t.b] # header\nd = 1979-05-27T07:32:00Z\n\n[[r]]\nn = [\n  1, # one\n  # rest\n]\n\n[[r]]\nx.y = "true"\n',
    "# top\n# k\na: 1000\n\nt:\n  # about b\n  # header\n  b:\n    d: 1979-05-27T07:32:00Z\n\nr:\n  -\n    n:\n      # one\n      - 1\n      # rest\n\n  -\n    x:\n      y: | true\n",
    ["number-rewritten"],
  ],
  [
    "text is bare",
    "nestedtext",
    "# c\na: 80\nb:\n    [no, 1]\n: c d\n    > +1\n    > x\n",
    "# c\na: 80\nb: [ no, 1 ]\nc d:\n  | +1\n  > x\n",
  ],
  [
    "text is bare",
    "conl",
    '; c\na = 80 ; web\nb\n  = "x\\ny"\nc\n',
    "# c\n# web\na: 80\nb:\n  -\n    | x\n    > y\nc:\n",
    ["type-dropped"],
  ],
];

describe.each(CASES)("%s, from %s", (_, from, source, nice, codes = []) => {
  test("gives formatted Nice", () => {
    const { text, warnings } = convert(source, { from, to: "nice" });
    expect([text, warnings.map(({ code }) => code)]).toEqual([nice, codes]);
    expect(format(text)).toBe(text);
  });

  test("however it was saved", () => {
    const utf16 = Buffer.from(`\ufeff${source}`, "utf16le");
    const saved = [
      Buffer.from(`\ufeff${source}`),
      utf16,
      utf16.subarray(2),
      Buffer.from(utf16).swap16(),
      source.replaceAll("\n", "\r\n"),
      source.replaceAll("\n", "\r"),
      source.trimEnd(),
    ];
    expect(saved.map((bytes) => convert(bytes, { from, to: "nice" }).text)).toEqual(saved.map(() => nice));
  });
});

const BOMB = Array.from(
  { length: 12 },
  (_, at) => `a${at + 1}: &a${at + 1} [${Array<string>(9).fill(`*a${at}`).join()}]\n`,
).join("");

test.each<[Format, string | Uint8Array, object]>([
  ["yaml", "a: 1\n---\nb: 2\n", { code: "invalid-syntax", line: 2 }],
  ["yaml", `a0: &a0 x\n${BOMB}`, { code: "too-large" }],
  ["yaml", "a: &x [*x]\n", { code: "unrepresentable", path: ["a", 0] }],
  ["yaml", "? [a]\n: 1\n", { code: "unrepresentable" }],
  ["yaml", "a: 1\na: 2\n", { code: "duplicate-key", line: 2 }],
  ["yaml", "a: [1\nb: 2\n", { code: "invalid-syntax", line: 2 }],
  ["json", '{"a": {"b:c": 1}}', { code: "unrepresentable", path: ["a", "b:c"] }],
  ["json", '["\\r"]', { code: "unrepresentable", path: [0] }],
  ["json", '{"a": 1,\n "a": 2}', { code: "duplicate-key", line: 2, column: 2 }],
  ["json", '{"a" 1}', { code: "invalid-syntax", line: 1, column: 6 }],
  ["json", "", { code: "invalid-syntax" }],
  ["json", Buffer.from('"é"', "latin1"), { code: "invalid-encoding", line: 1, column: 2 }],
  ["toml", "a = 1\nb =\n", { code: "invalid-syntax", line: 2 }],
  ["toml", "a = 1\na = 2\n", { code: "duplicate-key", line: 2 }],
  ["nestedtext", "a: 1\n  b: 2\n", { code: "invalid-syntax", line: 2 }],
  ["nestedtext", "a:\n  [1, {b}]\n", { code: "invalid-syntax", line: 2 }],
  ["conl", 'a = 1\nb = "\\q"\n', { code: "invalid-syntax", line: 2 }],
  ["nice", "a: 1\na: 2\n", { code: "duplicate-key", line: 2 }],
])("bad %s is refused (%#)", (from, source, error) => {
  expect(thrownBy(() => convert(source, { from, to: "nice" }))).toMatchObject({
    name: "NiceError",
    ...error,
  });
});

describe("long TOML strings", () => {
  const long = "x".repeat(200_000);
  const fromToml = (source: string): string => convert(source, { from: "toml", to: "nice" }).text;

  test.each([
    [`"${long}\\u00e9\\""`, ` ${long}é"`],
    [`'${long}\\'`, ` ${long}\\`],
    [`"""\n${long}\n"b"""""`, `\n  | ${long}\n  > "b""`],
    [`'''${long}\nb''''`, `\n  | ${long}\n  > b'`],
  ])("of kind %# keep their text and their comments", (written, value) => {
    expect(fromToml(`# it's\na = ${written} # "one\nb = "#"\n`)).toBe(`# it's\n# "one\na:${value}\nb: | #\n`);
  });

  test("can be keys", () => {
    expect(fromToml(`"${long}".a = 1\n'${long}'.b = 2\n`)).toBe(`${long}:\n  a: 1\n  b: 2\n`);
  });

  test("do not move the place of a fault", () => {
    expect(thrownBy(() => fromToml(`a = '''${long}\n'''\nb = ?\n`))).toMatchObject({ line: 3, column: 5 });
    expect(thrownBy(() => fromToml(`a = "${long}\n`))).toMatchObject({ code: "invalid-syntax", column: 5 });
  });
});

test("a number with a leading zero is decimal in YAML 1.2, and its warning says what 1.1 would read", () => {
  expect(convert("mode: 0644\n", { from: "yaml", to: "nice" })).toMatchObject({
    text: "mode: 644\n",
    warnings: [{ message: expect.stringContaining("octal") }],
  });
});

test("in YAML 1.1, digits that are neither octal nor decimal are text", () => {
  expect(convert("zip: 089\nmode: 010\n", { from: "yaml", to: "nice", yamlVersion: "1.1" }).text).toBe(
    "zip: | 089\nmode: 8\n",
  );
});
