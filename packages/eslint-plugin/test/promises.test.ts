import { parse, stringify } from "@nice-data/core";
import { parseCst, printCst, setIn } from "@nice-data/cst";
import nice from "@nice-data/eslint-plugin";
import { format } from "@nice-data/format";
import { Linter } from "eslint";
import fc from "fast-check";
import { expect, test } from "vitest";
import { commentsIn, EXACT, syntaxCases, toExact, type Exact } from "../../../test/support/cases.ts";
import { data, documents, SEEDED, untidyDocuments } from "../../../test/support/documents.ts";

const linter = new Linter();
const configWith = (rules: Linter.RulesRecord = {}): Linter.Config[] => [
  nice.configs.recommended,
  { rules, linterOptions: { noInlineConfig: true } },
];
const fix = (text: string, rules?: Linter.RulesRecord): string =>
  linter.verifyAndFix(text, configWith(rules), "a.nice").output;
const lint = (text: string, rules?: Linter.RulesRecord): Linter.LintMessage[] =>
  linter.verify(text, configWith(rules), "a.nice").filter(({ severity }) => severity === 2);

test.each(syntaxCases.filter(({ lenient }) => lenient))("--fix mends: $name", ({ text, lenient }) => {
  expect(toExact(parse(fix(text), EXACT))).toEqual(lenient);
});

test("fixes keep the value and the comments, and leave a valid file", () => {
  fc.assert(
    fc.property(untidyDocuments, ({ text, value }) => {
      const fixed = fix(text, { "nice/first-sigil": "error" });
      expect(toExact(parse(fixed, EXACT))).toEqual(value);
      expect(commentsIn(fixed)).toEqual(commentsIn(text));
    }),
    SEEDED,
  );
});

function sorted(value: Exact): Exact {
  if (Array.isArray(value)) return value.map(sorted);
  if (typeof value === "string" || "string" in value) return value;
  return {
    map: value.map
      .map(([key, child]): [string, Exact] => [key, sorted(child)])
      .sort(([a], [b]) => (a < b ? -1 : 1)),
  };
}

test("sort-keys changes only the order", () => {
  fc.assert(
    fc.property(untidyDocuments, ({ text, value }) => {
      const fixed = fix(text, { "nice/sort-keys": "error" });
      expect(toExact(parse(fixed, EXACT))).toEqual(sorted(value));
      expect(commentsIn(fixed).sort()).toEqual(commentsIn(text).sort());
    }),
    SEEDED,
  );
});

test("every suggestion leaves a valid file", () => {
  fc.assert(
    fc.property(documents, ({ text }) => {
      for (const {
        fix: { range, text: inserted },
      } of lint(text, { "nice/key-casing": "error" }).flatMap(({ suggestions = [] }) => suggestions)) {
        expect(parseCst(text.slice(0, range[0]) + inserted + text.slice(range[1])).diagnostics).toEqual([]);
      }
    }),
    SEEDED,
  );
});

test("no fix fights the formatter", () => {
  fc.assert(
    fc.property(documents, ({ text }) => {
      const formatted = format(fix(text, { "nice/first-sigil": "error" }));
      expect(fix(formatted, { "nice/first-sigil": "error" })).toBe(formatted);
    }),
    SEEDED,
  );
});

test("what stringify and setIn write passes, but for keys, which have one spelling only", () => {
  fc.assert(
    fc.property(
      data,
      fc.constantFrom("k: [one]\n", "k: {one: 1}\n", "k:\n  - { n: 1 }\n", "k:\n  | a b\n  + c d\n"),
      (value, text) => {
        for (const written of [stringify(value), printCst(setIn(parseCst(text), ["k"], value))]) {
          expect(
            lint(written).filter(({ message }) => !/key is empty|part of this key/.test(message)),
          ).toEqual([]);
        }
      },
    ),
    { ...SEEDED, numRuns: 1000 },
  );
});
