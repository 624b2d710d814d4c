// The server under a real Neovim, which offers it no settings and watches no files.
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "../../tools/scripts/workspace.ts";
import { Folder } from "../support/folder.ts";

test("Neovim gets diagnostics, completion, hover and formatting", () => {
  const folder = new Folder({
    "s.json":
      '{ "properties": { "port": { "type": "integer", "description": "Where it listens." }, "debug": { "type": "boolean" } } }',
    "a.nice": "# $schema: s.json\nport:   eighty\nl: [😀,2]\n\n",
    ".editorconfig": "root = true\n",
  });
  const env = { NICE_SERVER: join(ROOT, "packages/language-server/bin/nice-language-server.js") };
  folder.succeed(
    "nvim",
    ["--headless", "--clean", "-n", "a.nice", "-c", `luafile ${join(import.meta.dirname, "neovim.lua")}`],
    { env, timeout: 100_000 },
  );
  expect(JSON.parse(folder.read("seen.json"))).toEqual({
    diagnostics: [expect.stringMatching(/^2:9 port: Expected an integer/)],
    completion: ["debug"],
    hover: expect.stringContaining("Where it listens."),
  });
  expect(folder.read("a.nice")).toBe("# $schema: s.json\nport: eighty\nl: [ 😀, 2 ]\n");
});
