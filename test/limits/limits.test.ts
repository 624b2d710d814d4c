import { join } from "node:path";
import { expect, test } from "vitest";
import { Folder } from "../support/folder.ts";

test("every entry point refuses input past the limit, in a heap that could not hold its tree", () => {
  const output = new Folder().succeed(process.execPath, [
    "--max-old-space-size=160",
    join(import.meta.dirname, "refuse.js"),
  ]);
  const refusing = output.match(/^\w+(?=: .*The input is longer than the limit)/gm);
  expect(refusing, output).toEqual([
    "parseCst",
    "parse",
    "parseStream",
    "decode",
    "format",
    "convert",
    "prettier",
    "eslint",
  ]);
});
