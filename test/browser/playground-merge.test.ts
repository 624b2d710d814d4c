// An edit in a format's tab changes only what was edited.
import { expect, test } from "vitest";
import { merge } from "../../playground/src/jobs/merge.ts";
import { exportTyped } from "../../playground/src/jobs/typed-export.ts";

const NICE = `# Header.

# About db.
db:
    # Inner.
    tls:   no
    mask:  0xFF
    mode:  0o755
    up:    yes


proxy: nil
limit: 1_000
ports: [0x10,  0x20]
motd:
    | a
    # Between.
    + b
steps:
    # First.
    -
        run: off
last: 1
    # End.
`;
const SCHEMA =
  '{ "properties": { "db": { "properties": { "mode": { "type": "integer" }, "up": { "type": "boolean" } } } } }';

type Format = "json" | "yaml" | "toml";

function edit(format: Format, old: string | RegExp, fresh: string): string {
  const shown = exportTyped(NICE, SCHEMA, format).text;
  expect(shown).toMatch(old);
  return merge(shown.replace(old, fresh), format, NICE, SCHEMA).text;
}

test.each<Format>(["json", "yaml", "toml"])(
  "in %s, a changed value or key changes nothing else",
  (format) => {
    expect(edit(format, /$/, "\n")).toBe(NICE);
    expect(edit(format, /(?<=last\W+1)/, "5")).toBe(NICE.replace("last: 1", "last: 15"));
    expect(edit(format, "0x20", "x")).toBe(NICE.replace("0x20", "x"));
    // The schema does not know the new key, so the two values that it typed need another spelling.
    const renamed = NICE.replace("db:", "store:").replace("0o755", "493").replace("yes", "true");
    expect(edit(format, /(?<!About )db/g, "store")).toBe(renamed);
  },
);

test.each<Format>(["yaml", "toml"])("in %s, changed comments arrive in their places", (format) => {
  for (const comment of ["Header.", "About db.", "Inner.", "Between.", "First.", "End."]) {
    expect(edit(format, comment, "New.")).toBe(NICE.replace(comment, "New."));
    expect(edit(format, `# ${comment}`, "")).not.toContain(comment);
  }
  expect(edit(format, "# Inner.\n", "# Inner.\n# More.\n")).toBe(
    NICE.replace("Inner.", "Inner.\n    # More."),
  );
  expect(edit(format, "limit", "\n# Why.\nlimit")).toBe(NICE.replace("limit", "\n# Why.\nlimit"));
  expect(edit(format, /$/, "# More.\n")).toBe(`${NICE}# More.\n`);
});

test("a comment inside what Nice has in brackets goes above them", () => {
  expect(merge("l:\n  - a\n  # Why.\n  - b\n", "yaml", "l: [ a, b ]\n", "").text).toBe(
    "# Why.\nl: [ a, b ]\n",
  );
});

test.each([
  ["# A.\na: no\n# B.\nb: nil\n", '# B.\nb: nil\n# A.\na: "no"\n', "# B.\nb: nil\n# A.\na: no\n"],
  ["a: no\n\nb: 2\nc: 3\n", 'c: 3\na: "no"\n\nb: 2\n', "c: 3\na: no\n\nb: 2\n"],
  ["l:\n  - { a: no, b: 2 }\n", 'l:\n  - { b: 2, a: "no" }\n', "l:\n  - { b: 2, a: no }\n"],
  ["a: no\nc: 3\n", 'a: "no"\nb: 2\nc: 3\n', "a: no\nb: 2\nc: 3\n"],
  ["# A.\na: 1\nb: no\n", '# A.\n# a: 1\nb: "no"\n', "# A.\n# a: 1\nb: no\n"],
  ["port: 80", "port: 80\n# note\n", "port: 80\n# note\n"],
  ["a: 007\nb: no\n", 'a: "123"\nb: "false"\n', "a: | 123\nb: | false\n"],
  ["l:\n", "l:\n- a\n", "l:\n  - a\n"],
  ["t: {}\n", "t:\n  b: 2\n", "t:\n  b: 2\n"],
  ["a: 1\nb: | 2\n", 'a: "1"\nb: 2\n', "a: | 1\nb: 2\n"],
])("%j, edited as the YAML %j, is %j", (nice, yaml, expected) => {
  expect(merge(yaml, "yaml", nice, "").text).toBe(expected);
});

test("TOML's own order of keys moves none", () => {
  const nice = `t:\n${[..."abcdefghij"].map((key) => `  # About ${key}.\n  ${key}: no\n`).join("")}z: 1\n`;
  const toml = exportTyped(nice, "", "toml").text.replace("z = 1", "z = 2");
  expect(merge(toml, "toml", nice, "").text).toBe(nice.replace("z: 1", "z: 2"));
});

test.each([
  ["boolean", "yes", "true"],
  ["string", "1.10", "| 1.10"],
  ["integer", "0x10", "16"],
])("a renamed key that loses its type, %s, keeps its value", (type, before, after) => {
  const schema = JSON.stringify({ properties: { x: { type } } });
  const json = exportTyped(`x: ${before}\n`, schema, "json").text.replace('"x"', '"z"');
  expect(merge(json, "json", `x: ${before}\n`, schema).text).toBe(`z: ${after}\n`);
});
