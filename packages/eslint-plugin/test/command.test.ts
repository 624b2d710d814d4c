import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { Folder } from "../../../test/support/folder.ts";

const { resolve } = createRequire(import.meta.url);
const CONFIG = `import nice from "${pathToFileURL(resolve("@nice-data/eslint-plugin")).href}";
export default [nice.configs.recommended, { files: ["app.nice"], rules: { "nice/schema": ["error", { schema: "schema.json" }] } }];`;

test.each(["eslint", "eslint9"])(
  "%s --fix mends files, reports the rest, and leaves other encodings alone",
  (name) => {
    const folder = new Folder({
      "eslint.config.mjs": CONFIG,
      "schema.json": '{ "properties": { "port": { "type": "integer" } } }',
      "app.nice": "\ufeff#note\r\nport : eighty \r\nlist:\r\n\t- [1]",
      "latin.nice": Buffer.from("a : café\n", "latin1"),
    });
    const { status, stdout } = folder.node([
      join(dirname(resolve(`${name}/package.json`)), "bin/eslint.js"),
      "--fix",
      ".",
    ]);
    expect([status, folder.read("app.nice"), folder.read("latin.nice", "latin1")]).toEqual([
      1,
      "# note\nport: eighty\nlist:\n\t- [ 1 ]\n",
      "a : café\n",
    ]);
    expect(stdout).toMatch(
      /2:7 +error +port: Expected an integer, found `eighty`[^]*1:8 +error +Parsing error: This is U\+FFFD[^]*2 problems/,
    );
  },
);
