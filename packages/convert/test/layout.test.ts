import { convert, type Format } from "@nice-data/convert";
import { parse } from "@nice-data/core";
import { format } from "@nice-data/format";
import fc from "fast-check";
import { load } from "js-yaml";
import { parse as parseToml } from "smol-toml";
import { expect, test } from "vitest";
import { parseDocument, stringify } from "yaml";
import { SEEDED } from "../../../test/support/documents.ts";

const RUNS = { ...SEEDED, numRuns: 500 };

const to = (target: Format, from: Format, source: string): string =>
  convert(source, { from, to: target }).text;
const plain = (value: unknown): unknown => JSON.parse(JSON.stringify(value));

function maps(leaf: fc.Arbitrary<unknown>): fc.Arbitrary<unknown> {
  return fc.letrec((tie) => ({
    map: fc.dictionary(fc.constantFrom(..."abcd"), tie("value"), { maxKeys: 3, noNullPrototype: true }),
    value: fc.oneof({ maxDepth: 3 }, leaf, fc.array(tie("value"), { maxLength: 3 }), tie("map")),
  })).map;
}

/** YAML with numbered comments and empty lines, at any indentation, after any of its lines. */
const commentedYaml = fc
  .tuple(
    maps(fc.constantFrom(1, "x", "", null)).map((value) => ({ top: value, end: [value] })),
    fc.record({ indent: fc.constantFrom(2, 4), indentSeq: fc.boolean(), nullStr: fc.constant("") }),
    fc.infiniteStream(fc.array(fc.option(fc.nat(9), { freq: 4 }), { maxLength: 3 })),
  )
  .map(([value, style, runs]) => {
    let count = 0;
    const note = (indent: number | null): string =>
      indent === null ? "\n" : `${" ".repeat(indent)}# ${count++}\n`;
    return stringify(value, { ...style, aliasDuplicateObjects: false }).replace(
      /\n/g,
      () => `\n${(runs.next().value as (number | null)[]).map(note).join("")}`,
    );
  });

/** The keys and the comments of a text, in their order. */
function outline(text: string): string[] {
  return text.match(/[a-z]+:|# \d+/g)!;
}

test.each<Format>(["nice", "yaml"])("each comment of a YAML file stays below its key in %s", (target) => {
  fc.assert(
    fc.property(commentedYaml, (source) => {
      const text = to(target, "yaml", source);
      expect(outline(text)).toEqual(outline(source));
      expect(JSON.parse(to("json", target, text))).toEqual(load(source));
      if (target === "nice") expect([format(text), to("nice", "nice", text)]).toEqual([text, text]);
    }),
    RUNS,
  );
});

const awkwardText = fc.string({ unit: fc.constantFrom(..."aaab  \t\n\n\"'\\#:|-,]}?é"), maxLength: 14 });

test("whatever style YAML has, Nice has its value and is formatted", () => {
  const styles = fc.record({
    defaultStringType: fc.constantFrom("PLAIN", "BLOCK_FOLDED", "QUOTE_DOUBLE", "QUOTE_SINGLE"),
    collectionStyle: fc.constantFrom("block", "flow"),
    lineWidth: fc.constantFrom(4, 80),
  });
  fc.assert(
    fc.property(maps(awkwardText), styles, (value, style) => {
      const source = stringify(value, { ...style, defaultKeyType: "PLAIN", minContentWidth: 0 });
      // On lines this narrow, the library does not always write what it can read.
      const document = parseDocument(source);
      fc.pre(document.errors.length === 0);
      const expected: unknown = document.toJS();
      const nice = to("nice", "yaml", source);
      expect([parse(nice), format(nice)]).toEqual([expected, nice]);
      expect(load(to("yaml", "yaml", source))).toEqual(expected);
      expect(plain(parseToml(to("toml", "yaml", source)))).toEqual(expected);
      expect(JSON.parse(to("json", "nestedtext", to("nestedtext", "yaml", source)))).toEqual(expected);
    }),
    RUNS,
  );
});

test.each<[Format, (source: string) => unknown]>([
  ["yaml", load],
  ["toml", parseToml],
])("any fragments keep their text in %s", (target, read) => {
  const fragment = fc.tuple(fc.constantFrom(..."|++>"), awkwardText);
  fc.assert(
    fc.property(fc.array(fragment, { minLength: 1, maxLength: 5 }), (fragments) => {
      const lines = fragments.map(([sigil, text]) => `  ${sigil} ${text.replaceAll("\n", "")}|\n`);
      const source = `a:\n${lines.join("")}`;
      const text = to(target, "nice", source);
      expect([plain(read(text)), parse(to("nice", target, text))]).toEqual([parse(source), parse(source)]);
    }),
    RUNS,
  );
});

test.each<Format>(["nice", "yaml", "toml"])("lines of words come back from %s as they were", (via) => {
  const line = fc.tuple(
    fc.constantFrom("+", ">"),
    fc.constantFrom("one", "two words", '"quoted"', "a\\b", "# c"),
  );
  fc.assert(
    fc.property(fc.array(line, { minLength: 1, maxLength: 5 }), (lines) => {
      const source = `a:\n  | first\n${lines.map(([sigil, text]) => `  ${sigil} ${text}\n`).join("")}`;
      expect(to("nice", via, to(via, "nice", source))).toBe(source);
    }),
    SEEDED,
  );
});

test("TOML with comments anywhere gives formatted Nice with all of them", () => {
  const lines = [
    "[t.a]",
    "x = []",
    "y.z = 1",
    "[[r]]",
    "l = [",
    "  1,",
    "]",
    "[[r]]",
    "[t]",
    "w = 2",
    "[e]",
    "[t.b]",
  ];
  const notes = fc.array(fc.constantFrom("\n", "# c\n", "    # c\n"), { maxLength: 3 });
  fc.assert(
    fc.property(fc.array(notes, { minLength: lines.length + 1, maxLength: lines.length + 1 }), (runs) => {
      const source = runs.map((run, at) => `${run.join("")}${lines[at] ?? ""}\n`).join("");
      const nice = to("nice", "toml", source);
      expect([format(nice), nice.split("#").length]).toEqual([nice, source.split("#").length]);
      const back = to("toml", "nice", nice);
      expect([plain(parseToml(back)), back.split("#").length]).toEqual([
        plain(parseToml(source)),
        source.split("#").length,
      ]);
    }),
    RUNS,
  );
});
