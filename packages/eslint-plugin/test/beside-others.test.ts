// The plugin in a project that has other tools.
import { createRequire } from "node:module";
import { parse } from "@nice-data/core";
import nice from "@nice-data/eslint-plugin";
import { Linter } from "eslint";
import prettierRecommended from "eslint-plugin-prettier/recommended";
import { defineConfig } from "eslint/config";
import fc from "fast-check";
import { expect, test } from "vitest";
import { commentsIn } from "../../../test/support/cases.ts";
import { SEEDED, untidyDocuments } from "../../../test/support/documents.ts";
import { Folder } from "../../../test/support/folder.ts";

const { resolve } = createRequire(import.meta.url);
const PRETTIER = { plugins: [resolve("@nice-data/prettier-plugin")], parser: "nice", tabWidth: 4 };

function fix(text: string, ours: Linter.Config, rules: Linter.RulesRecord = {}): string {
  const theirs: Linter.Config = {
    rules: { "prettier/prettier": ["error", PRETTIER, { usePrettierrc: false }], ...rules },
  };
  return new Linter().verifyAndFix(text, [ours, prettierRecommended, theirs], "a.nice").output;
}

test("a fix of ours does not make Prettier move only some lines", () => {
  expect(fix("app: \n  db:\n    host: x\n", nice.configs.recommended)).toBe(
    "app:\n    db:\n        host: x\n",
  );
});

test("a file that Prettier takes for JavaScript is left alone, with one message", () => {
  const text = "name: billing\nversion: 1.10\n";
  const theirs: Linter.Config = { rules: { "prettier/prettier": ["error", {}, { usePrettierrc: false }] } };
  expect(
    new Linter().verifyAndFix(text, [nice.configs.recommended, prettierRecommended, theirs], "a.nice"),
  ).toMatchObject({ output: text, messages: [{ message: expect.stringContaining("another language") }] });
});

test("also in a config that is made by hand", () => {
  const { plugins, language, rules } = nice.configs.recommended;
  const byHand = { files: ["*.nice"], plugins, language, rules };
  fc.assert(
    fc.property(untidyDocuments, (sample) => {
      const text = sample.text.replaceAll("eslint-", "");
      expect(parse(fix(text, byHand), { lenient: true })).toEqual(parse(text, { lenient: true }));
    }),
    { ...SEEDED, numRuns: 200 },
  );
});

test("nor does a comment that disables Prettier for one line", () => {
  const text = "app:\n  db:\n    # eslint-disable-next-line prettier/prettier\n    host: x\n";
  expect(fix(text, nice.configs.recommended)).toBe(text);
});

test.each(["off", "error"] as const)("with Prettier, and sort-keys %s, fixes keep the value", (sorts) => {
  const directives = fc.constantFrom(
    "x/y",
    "nice/no-empty-keys",
    "nice/no-empty-document, nice/no-empty-keys",
    "",
  );
  const prose = (text: string): string[] =>
    commentsIn(text)
      .filter((comment) => !comment.startsWith("eslint"))
      .sort();
  fc.assert(
    fc.property(untidyDocuments, directives, (sample, rules) => {
      const text = sample.text.replaceAll(" x/y", rules && ` ${rules}`);
      const fixed = fix(text, nice.configs.recommended, { "nice/sort-keys": sorts });
      expect(parse(fixed, { lenient: true })).toEqual(parse(text, { lenient: true }));
      expect(prose(fixed)).toEqual(prose(text));
    }),
    SEEDED,
  );
});

test("require gives the plugin", () => {
  const script = `const nice = require(${JSON.stringify(resolve("@nice-data/eslint-plugin"))});
    console.log(nice.configs.recommended.plugins.nice === nice, nice.default === nice)`;
  expect(new Folder().succeed(process.execPath, ["-e", script])).toBe("true true\n");
});

test("the unscoped config lints files with other names", () => {
  const config = defineConfig({ files: ["**/*.conf"], plugins: { nice }, extends: ["nice/unscoped"] });
  expect(new Linter().verify("a: 1\na: 2\n", config, "app.conf")).toMatchObject([
    { ruleId: "nice/no-duplicate-keys" },
  ]);
});
