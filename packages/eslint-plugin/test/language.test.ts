import markdown from "@eslint/markdown";
import nice, { type NiceRule } from "@nice-data/eslint-plugin";
import type { Linter } from "eslint";
import { describe, expect, test } from "vitest";
import { VERSIONS } from "./tester.ts";

describe.each(VERSIONS)("%s", (_, { Linter, ESLint }) => {
  const lint = (text: string, config: Linter.Config = {}): string[] =>
    new Linter()
      .verify(text, [nice.configs.recommended, config], "a.nice")
      .map(({ line, column, ruleId, message }) => `${line}:${column} ${ruleId ?? message}`);

  test("faults that hide the structure are parse errors, each with its place and hint", () => {
    expect(lint("a:1\nb: 2 \nc: [draft] x\n")).toEqual([
      expect.stringMatching(/^1:2 Parsing error: .*`a: 1`/),
      expect.stringMatching(/^3:12 Parsing error: .*`\| \[draft\] x`/),
    ]);
    expect(lint("a: 1 \nb: \ufffd\n")).toEqual([expect.stringMatching(/^2:4 Parsing error: .*U\+FFFD/)]);
    expect(lint(`${"[".repeat(20_000)}${"]".repeat(20_000)}\n`)).toEqual([
      expect.stringMatching(/levels deep/),
    ]);
    expect(lint(`${"[".repeat(1000)}${"]".repeat(1000)}\n`)).toEqual([]);
  });

  test("disable comments and inline configuration", () => {
    expect(lint('# eslint-disable-next-line nice/no-quoted-scalars -- meant\na: "x"\nb: "y"\n')).toEqual([
      "3:4 nice/no-quoted-scalars",
    ]);
    expect(lint('# eslint-disable\na: "x"\n# eslint-enable\nb: "y"\n')).toEqual([
      "4:4 nice/no-quoted-scalars",
    ]);
    expect(
      lint('# eslint nice/no-quoted-scalars: off, nice/sort-keys: [error, desc]\na: "x"\nb: 1\n'),
    ).toEqual(["3:1 nice/sort-keys"]);
    expect(lint("# eslint is our linter\na: 1\n")).toEqual([]);
  });

  test("fixing an unused disable comment leaves valid Nice", () => {
    expect(
      new Linter().verifyAndFix(
        "a:\n  # eslint-disable-next-line\n  b: 1\n",
        [nice.configs.recommended],
        "a.nice",
      ).output,
    ).toBe("a:\n\n  b: 1\n");
  });

  test("selectors", () => {
    const rules: Linter.RulesRecord = {
      "no-restricted-syntax": [
        "error",
        "Entry[key=password] > Scalar",
        "Comment[text=/TODO/]",
        "InlineList > Scalar:last-child",
      ],
    };
    expect(lint("# TODO\npassword: x\nb: [ 1, 2 ]\n", { rules })).toEqual(
      ["1:1", "2:11", "3:9"].map((place) => `${place} no-restricted-syntax`),
    );
  });

  test("a user's own rule", () => {
    const seen: string[] = [];
    const rule: NiceRule = {
      create: ({ sourceCode }) => ({
        Scalar: (node) =>
          void seen.push(
            `${sourceCode.getPath(node).join(".")} ${sourceCode.getText(node)} ${sourceCode.getParent(node)?.type} ${sourceCode.getAncestors(node).length}`,
          ),
      }),
    };
    lint("a:\n  - b\n", {
      plugins: { mine: { rules: { rule } } },
      rules: { "mine/rule": "error" },
      languageOptions: { ecmaVersion: 2022 },
    });
    expect(seen).toEqual(["a.0 b Item 5"]);
  });

  test("code blocks in Markdown", async () => {
    const eslint = new ESLint({
      overrideConfigFile: true,
      fix: true,
      overrideConfig: [...markdown.configs.processor, nice.configs.recommended],
    });
    const text = (list: string): string =>
      `<!-- eslint-disable nice/no-quoted-scalars -->\n\n\`\`\`nice\na: "x"\nb: ${list}\nb: 1\n\`\`\`\n`;
    const [result] = await eslint.lintText(text("[1]"), { filePath: "a.md" });
    expect(result?.output).toBe(text("[ 1 ]"));
    expect(result?.messages).toMatchObject([{ ruleId: "nice/no-duplicate-keys", line: 6 }]);
  });
});
