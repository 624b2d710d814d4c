import { format } from "@nice-data/format";
import nice, * as namespace from "@nice-data/prettier-plugin";
import fc from "fast-check";
import * as prettier from "prettier";
import * as markdown from "prettier/plugins/markdown";
import * as standalone from "prettier/standalone";
import { expect, test } from "vitest";
import { formatCases } from "../../../test/support/cases.ts";
import { documents, SEEDED } from "../../../test/support/documents.ts";

const OPTIONS = { filepath: "a.nice", plugins: [nice] };
const run = (text: string, options: prettier.Options = {}): Promise<string> =>
  prettier.format(text, { ...OPTIONS, ...options });

test.each(formatCases)("$name", async ({ text, options, output }) => {
  const { keepAlignment = false, ...shared } = (options ?? {}) as { keepAlignment?: boolean };
  // Prettier puts a byte-order mark back.
  expect(await run(text, { ...shared, niceKeepAlignment: keepAlignment })).toBe(
    (text.startsWith("\ufeff") ? "\ufeff" : "") + output,
  );
});

test.each(["crlf", "cr", "auto"] as const)("it writes LF with endOfLine %s", async (endOfLine) => {
  expect(await run("a:  1\r\nb: 2\r\n", { endOfLine })).toBe("a: 1\nb: 2\n");
  expect(
    await prettier.formatWithCursor("a:  1\r\nb: 2\r\n", { ...OPTIONS, endOfLine, cursorOffset: 7 }),
  ).toMatchObject({ formatted: "a: 1\nb: 2\n", cursorOffset: 5 });
});

test("pragmas", async () => {
  expect(await run("a:  1\n", { requirePragma: true })).toBe("a:  1\n");
  expect(await run("a:  1\n# @format\n", { requirePragma: true })).toBe("a:  1\n# @format\n");
  expect(await run("# x\n\n# @prettier\na:  1\n", { requirePragma: true })).toBe(
    "# x\n\n# @prettier\na: 1\n",
  );
  expect(await run(await run("# own\na:  1\n", { insertPragma: true }), { insertPragma: true })).toBe(
    "# @format\n\n# own\na: 1\n",
  );
  expect(await run("# @noformat\na:  1\n", { checkIgnorePragma: true })).toBe("# @noformat\na:  1\n");
  await expect(run("a:1\n", { insertPragma: true })).rejects.toMatchObject({
    loc: { start: { line: 1, column: 2 } },
  });
});

test("the cursor stays with its character", async () => {
  const text = `${"k:\n        [aa,bb]\n".repeat(3000)}z:   [1,marked]\n`;
  const { formatted, cursorOffset } = await prettier.formatWithCursor(text, {
    ...OPTIONS,
    cursorOffset: text.indexOf("marked"),
  });
  expect(formatted.slice(cursorOffset)).toBe("marked ]\n");
});

test("a cursor anywhere gives the same text as format", async () => {
  await fc.assert(
    fc.asyncProperty(documents, fc.nat(), async ({ text }, at) => {
      const { formatted, cursorOffset } = await prettier.formatWithCursor(text, {
        ...OPTIONS,
        cursorOffset: at % (text.length + 1),
      });
      expect(formatted).toBe(format(text));
      expect(cursorOffset >= 0 && cursorOffset <= formatted.length).toBe(true);
    }),
    SEEDED,
  );
});

test("a part of a file is left as it is", async () =>
  expect(await run("a:  1\nb:  2\n", { rangeStart: 0, rangeEnd: 5 })).toBe("a:  1\nb:  2\n"));

test("code blocks in Markdown, with prettier/standalone", async () => {
  const block = (body: string): string =>
    `- item\n\n  \`\`\`nice\n${body}  \`\`\`\n\n\`\`\`nice\nbroken:1\n\`\`\`\n`;
  const formatted = await standalone.format(block("  a:\n      b: [1,2]\n\n\n  c:   3\n"), {
    parser: "markdown",
    plugins: [markdown, namespace],
  });
  expect(formatted).toBe(block("  a:\n    b: [ 1, 2 ]\n\n  c: 3\n"));
});
