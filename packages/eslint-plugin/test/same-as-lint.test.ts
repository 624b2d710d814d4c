import nice from "@nice-data/eslint-plugin";
import { fix, lint } from "@nice-data/lint";
import { Linter } from "eslint";
import fc from "fast-check";
import { expect, test } from "vitest";
import { brokenTexts, SEEDED, untidyDocuments } from "../../../test/support/documents.ts";

const rules = { "sort-keys": "error", "first-sigil": "error", "no-empty-values": "error" } as const;
const config: Linter.Config[] = [
  nice.configs.recommended,
  {
    rules: Object.fromEntries(Object.keys(rules).map((name) => [`nice/${name}`, "error"])),
    linterOptions: { reportUnusedDisableDirectives: "off" },
  },
];

const directive = fc.constantFrom(
  "eslint-disable",
  "eslint-enable",
  "eslint-disable nice/sort-keys, nice/valid-whitespace -- why",
  "eslint-enable nice/sort-keys",
  "eslint-disable-next-line",
  "eslint-disable-next-line nice/no-empty-keys",
  "eslint-disable-line",
  "eslint-disable is not used here",
);
const setting = fc.constantFrom(
  "",
  "# eslint nice/no-empty-values: off\n",
  '# eslint "nice/sort-keys": ["error", "desc"]\n',
);

const texts = fc
  .tuple(
    fc.oneof(
      untidyDocuments.map(({ text }) => text),
      brokenTexts,
    ),
    fc.array(directive, { minLength: 1 }),
    setting,
  )
  .map(([text, directives, head]) => {
    let count = 0;
    const body = text.replace(
      /eslint-disable-next-line x\/y|@format|prettier-ignore/g,
      () => directives[count++ % directives.length]!,
    );
    return /^\ufeff|\r/.test(body) ? body : head + body;
  })
  .filter((text) => !text.includes("\ufffd"));

test("lint reports what ESLint does, at the same places, and fixes alike", () => {
  const linter = new Linter();
  fc.assert(
    fc.property(texts, (text) => {
      const theirs = linter.verify(text, config, "a.nice");
      const isBroken = theirs.some(({ fatal }) => fatal);
      const ours = lint(text, { rules }).filter(({ rule }) => !isBroken || rule === "syntax");
      expect(
        ours.map(({ line, column, rule, message }) => `${line}:${column} ${rule} ${message}`).sort(),
      ).toEqual(
        theirs
          .map(
            ({ line, column, ruleId, message }) =>
              `${line}:${column} ${ruleId?.slice(5) ?? "syntax"} ${message.replace("Parsing error: ", "")}`,
          )
          .sort(),
      );
      const { output, messages } = linter.verifyAndFix(text, config, "a.nice");
      // ESLint gives up after ten passes.
      if (!messages.some((message) => message.fix)) expect(fix(text, { rules }).text).toBe(output);
    }),
    { ...SEEDED, numRuns: 600 },
  );
});

// ESLint's own parser of these comments takes tens of milliseconds to load, so `lint` has one of its own.
test("lint reads every spelling of a comment as ESLint does", () => {
  const linter = new Linter();
  const name = fc.constantFrom(
    "nice/sort-keys",
    '"nice/sort-keys"',
    "'nice/sort-keys'",
    "nice/no-empty-keys",
  );
  const value = fc.constantFrom(
    ...[
      "off",
      "warn",
      "error",
      "0",
      "1",
      "2",
      '"error"',
      "'off'",
      "[error]",
      "[2, desc]",
      '["warn", "desc"]',
      "['error', 'desc']",
    ],
    ...[
      "[error, asc, {caseSensitive: false}]",
      '[2, "asc", { "caseSensitive": false }]',
      "[error, asc, {overrides: [{path: [], order: [b, a]}]}]",
    ],
    ...["[error, sideways]", "[error", "[error, desc,]", "3"],
  );
  const list = (item: fc.Arbitrary<string>): fc.Arbitrary<string> =>
    fc
      .tuple(
        fc.uniqueArray(item, { minLength: 1, maxLength: 2, selector: (one) => one.includes("sort") }),
        fc.constantFrom(",", ", ", " , "),
        fc.constantFrom("", ",", " -- a: b", " --- why"),
      )
      .map(([items, comma, end]) => items.join(comma) + end);
  const comment = fc.oneof(
    list(fc.tuple(name, fc.constantFrom(":", ": ", " : "), value).map((parts) => parts.join(""))).map(
      (rest) => `eslint ${rest}`,
    ),
    fc
      .tuple(fc.constantFrom("disable", "disable-next-line", "disable-line", "enable"), list(name))
      .map(([type, rest]) => `eslint-${type}  ${rest}`),
  );
  fc.assert(
    fc.property(comment, (said) => {
      const text = `# ${said}\nb: { : 1 }\na: 1\nC: 1\n`;
      const theirs = linter
        .verify(text, config, "a.nice")
        .map(({ line, ruleId, severity }) => (line === 1 ? "refused" : `${line} ${ruleId} ${severity}`));
      const ours = lint(text, { rules }).map(({ line, rule, severity }) =>
        line === 1 ? "refused" : `${line} nice/${rule} ${severity ? 1 : 2}`,
      );
      // A refused comment fails the run in both. They may differ in how much of it still counts.
      if (theirs.includes("refused")) expect(ours).toContain("refused");
      else expect(new Set(ours)).toEqual(new Set(theirs));
    }),
    { ...SEEDED, numRuns: 1500 },
  );
});
