import { join } from "node:path";
import { projectSettings } from "@nice-data/format/node";
import { resolveConfig } from "prettier";
import { expect, test } from "vitest";
import { Folder } from "../../../test/support/folder.ts";

const OVERRIDES = {
  tabWidth: 3,
  overrides: [
    { files: "*.nice", options: { printWidth: 40, niceKeepAlignment: true } },
    { files: ["app/**"], excludeFiles: "**/a.nice", options: { tabWidth: 8 } },
    { files: "*.json", options: { useTabs: true } },
  ],
};

test.each<[Record<string, string>, object]>([
  [{}, {}],
  [
    { ".editorconfig": "[*]\nindent_style = space\nindent_size = 4\ntab_width = 8\n" },
    { useTabs: false, tabWidth: 4 },
  ],
  [
    { ".editorconfig": "[*.{js,nice}]\nindent_style = tab\nmax_line_length = off\n" },
    { useTabs: true, printWidth: Infinity },
  ],
  [{ ".editorconfig": "[*]\nindent_size = 4\n", "app/.editorconfig": "root = true\n" }, {}],
  [{ ".editorconfig": "[*]\nindent_size = 4\n", "app/.git/HEAD": "" }, {}],
  [
    { ".editorconfig": "[*]\nindent_size = 4\nmax_line_length = 60\n", ".prettierrc": "tabWidth: 3\n" },
    { tabWidth: 3, printWidth: 60 },
  ],
  [{ ".prettierrc": JSON.stringify(OVERRIDES) }, { tabWidth: 3, printWidth: 40, keepAlignment: true }],
  [{ ".prettierrc": "tabWidth: 3\n", "app/.prettierrc": "" }, {}],
  [
    { "package.json": '{ "prettier": { "useTabs": true } }', ".prettierrc": "tabWidth: 3\n" },
    { useTabs: true },
  ],
  [{ "app/package.json": "{}", ".prettierrc.yml": "proseWrap: always\n" }, { proseWrap: "always" }],
  [{ ".prettierrc.json5": "{ tabWidth: 5, /* c */ }" }, { tabWidth: 5 }],
  [{ ".prettierrc.toml": "tabWidth = 6\n" }, { tabWidth: 6 }],
  [{ ".prettierrc": '"./shared.json"', "shared.json": '{ "tabWidth": 7 }' }, { tabWidth: 7 }],
])("%j gives what Prettier finds", async (files, options) => {
  const file = join(new Folder({ ".git/HEAD": "", ...files }).path, "app/a.nice");
  const isConfigured = Object.keys(options).length > 0 || ".prettierrc" in files;
  expect(await projectSettings(file)).toEqual({ options, isConfigured });
  const { niceKeepAlignment, ...theirs } = (await resolveConfig(file, { editorconfig: true })) ?? {};
  expect({ ...theirs, keepAlignment: niceKeepAlignment }).toEqual(options);
});

test("a config that is a program is named, and not run", async () => {
  const folder = new Folder({ ".prettierrc.cjs": "throw 1", ".prettierrc.toml": "tabWidth = 6\n" });
  expect(await projectSettings(join(folder.path, "a.nice"))).toEqual({
    options: {},
    isConfigured: true,
    unreadConfig: join(folder.path, ".prettierrc.cjs"),
  });
});

test.each(["{ tabWidth", '{ "useTabs": "no" }', "tabWidth: 0", "5"])(
  "the config %j is refused by name",
  async (text) => {
    await expect(
      projectSettings(join(new Folder({ ".prettierrc": text }).path, "a.nice")),
    ).rejects.toMatchObject({
      code: "invalid-option",
      message: expect.stringContaining(".prettierrc"),
    });
  },
);

test("a path that leads through a file has no settings", async () =>
  expect(await projectSettings(join(new Folder({ a: "" }).path, "a/b/c.nice"))).toEqual({
    options: {},
    isConfigured: false,
  }));
