import { createRequire } from "node:module";
import { expect, test } from "vitest";
import { formatCases } from "../../../test/support/cases.ts";
import { Folder, type Outcome } from "../../../test/support/folder.ts";

const { resolve } = createRequire(import.meta.url);
const prettier = (folder: Folder, ...args: string[]): Outcome =>
  folder.node([
    resolve("prettier/bin/prettier.cjs"),
    "--plugin",
    resolve("@nice-data/prettier-plugin"),
    ...args,
  ]);

test("--check and --write, with .editorconfig and the plugin's flag", () => {
  const folder = new Folder({
    "a/b.nice": "a:\r\n  b:   [1,2]",
    ".editorconfig": "[*]\nindent_style = tab\nend_of_line = crlf\n",
  });
  expect(prettier(folder, "--check", "**/*.nice").status).toBe(1);
  expect(prettier(folder, "--write", "--nice-keep-alignment", "**/*.nice").status).toBe(0);
  expect(folder.read("a/b.nice")).toBe("a:\n\tb:   [ 1, 2 ]\n");
  expect(prettier(folder, "--check", "--nice-keep-alignment", ".").status).toBe(0);
});

test("a syntax error gets a code frame, and the file is untouched", () => {
  const folder = new Folder({ "a.nice": "a:   1\nb:2\n" });
  const { status, stderr } = prettier(folder, "--write", "a.nice");
  expect([status, folder.read("a.nice")]).toEqual([2, "a:   1\nb:2\n"]);
  expect(stderr).toContain("> 2 | b:2\n[error]     |  ^");
  expect(stderr).not.toMatch(/ at .*\.js/);
});

test("a file in another encoding is untouched", () => {
  const folder = new Folder({ "a.nice": Buffer.from("a:   café\n", "latin1") });
  expect(prettier(folder, "--write", "a.nice").stderr).toMatch(/U\+FFFD.*\(1:9\)/);
  expect(folder.read("a.nice", "latin1")).toBe("a:   café\n");
});

test("--debug-check passes", () => {
  const folder = new Folder(Object.fromEntries(formatCases.map(({ text }, at) => [`${at}.nice`, text])));
  expect(
    prettier(folder, "--debug-check", "--print-width=20", "--prose-wrap=always", "*.nice"),
  ).toMatchObject({ status: 0, stderr: "" });
});
