import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { convert, type Format } from "@nice-data/convert";
import { NiceError, parse } from "@nice-data/core";
import { format } from "@nice-data/format";
import fc from "fast-check";
import { load } from "js-yaml";
import { parse as parseToml } from "smol-toml";
import { expect, test } from "vitest";
import { commentsIn, thrownBy } from "../../../test/support/cases.ts";
import { SEEDED, untidyDocuments } from "../../../test/support/documents.ts";

const text = fc.oneof(
  fc.string({
    unit: fc.constantFrom(..." \t\n:-#|>[]{},;=\"'\\&*!?%@<~a1.é\u00a0\u0085\u2028\ufeff\x7f\0"),
    maxLength: 6,
  }),
  fc.constantFrom("no", "null", "1e3", "---", '"""'),
);

function maps(leaf: fc.Arbitrary<unknown>, minLength: number): fc.Arbitrary<unknown> {
  return fc.letrec((tie) => ({
    map: fc
      .array(fc.tuple(text, tie("value")), { minLength, maxLength: 3 })
      .map((entries) => Object.fromEntries(entries)),
    value: fc.oneof({ maxDepth: 3 }, leaf, fc.array(tie("value"), { minLength, maxLength: 3 }), tie("map")),
  })).map;
}

const typed = fc.oneof(text, fc.integer(), fc.boolean(), fc.constant(0.25));
const same = (value: unknown): unknown => JSON.parse(JSON.stringify(value));

test.each<[Format, fc.Arbitrary<unknown>, ((source: string) => unknown)?]>([
  ["json", maps(fc.option(typed), 0), JSON.parse],
  ["yaml", maps(fc.option(typed), 0), load],
  ["toml", maps(typed, 0), parseToml],
  ["nestedtext", maps(text, 0)],
  ["conl", maps(fc.option(text), 1)],
])("data survives %s, for us and for another parser", (to, values, other) => {
  fc.assert(
    fc.property(values, (value) => {
      const written = convert(JSON.stringify(value), { from: "json", to }).text;
      expect(JSON.parse(convert(written, { from: to, to: "json" }).text)).toEqual(same(value));
      if (other) expect(same(other(written))).toEqual(same(value));
    }),
    { ...SEEDED, numRuns: 1000 },
  );
});

test.each<Format>(["nice", "yaml", "nestedtext"])(
  "Nice keeps its value and its comments through %s, and comes back formatted",
  (via) => {
    fc.assert(
      fc.property(untidyDocuments, ({ text: source }) => {
        const back = convert(convert(source, { from: "nice", to: via }).text, { from: via, to: "nice" }).text;
        expect(parse(back)).toEqual(parse(source, { lenient: true }));
        expect(commentsIn(back)).toEqual(commentsIn(source));
        expect(format(back)).toBe(back);
      }),
      SEEDED,
    );
  },
);

test.each<Format>(["nice", "json", "yaml", "toml", "nestedtext", "conl"])("%s goes 1,000 deep", (via) => {
  const json = `${'{"a":'.repeat(1000)}"x"${"}".repeat(1000)}`;
  const written = convert(json, { from: "json", to: via }).text;
  expect(convert(written, { from: via, to: "json" }).text.replace(/\s/g, "")).toBe(json);
});

test.each<Format>(["nice", "json", "yaml", "toml", "nestedtext"])(
  "%s that is far deeper is too-deep",
  (from) => {
    const source = `${from === "toml" ? "a = " : ""}${"[".repeat(50_000)}${"]".repeat(50_000)}\n`;
    expect(thrownBy(() => convert(source, { from, to: "json" })).code).toBe("too-deep");
  },
);

test("the manifests and YAML files of our dependencies keep their values", () => {
  const store = join(import.meta.dirname, "../../../node_modules/.pnpm");
  const files = readdirSync(store, { recursive: true, withFileTypes: true }).filter(
    (file) => file.isFile() && /^package\.json$|\.ya?ml$/.test(file.name),
  );
  let converted = 0;
  for (const { name, parentPath } of files) {
    const source = readFileSync(join(parentPath, name), "utf8");
    const from = name.endsWith(".json") ? "json" : "yaml";
    const value: unknown = from === "json" ? JSON.parse(source) : load(source);
    expect(JSON.parse(convert(source, { from, to: "json" }).text)).toEqual(value);
    try {
      const nice = convert(source, { from, to: "nice" }).text;
      expect([parse(nice, { scalars: "infer" }), format(nice)]).toEqual([value, nice]);
      converted++;
    } catch (error) {
      // Such as the script `test:unit`.
      if (!(error instanceof NiceError) || !error.reason.startsWith("A key cannot")) throw error;
    }
  }
  expect(converted).toBeGreaterThan(100);
});
