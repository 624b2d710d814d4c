// The packages inside other people's bundles.
import { join } from "node:path";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";
import { Folder } from "../support/folder.ts";

function bundle(contents: string, format: "cjs" | "esm"): string {
  const stdin = { contents, resolveDir: join(import.meta.dirname, "..") };
  return buildSync({ stdin, format, bundle: true, platform: "node", write: false }).outputFiles[0]!.text;
}

test.each(["cjs", "esm"] as const)(
  "the libraries run once esbuild has bundled them for Node as %s",
  (format) => {
    const program = `
    import { convert } from "@nice-data/convert";
    import { editFile } from "@nice-data/core/node";
    import { setIn } from "@nice-data/cst";
    import { format } from "@nice-data/format";
    for (const [from, text] of [["json", '{"a":1}'], ["yaml", "a: 1"], ["toml", "a = 1"]])
      process.stdout.write(format(convert(text, { from, to: "nice" }).text));
    editFile("a.nice", (cst) => setIn(cst, ["a"], 2));`;
    const name = format === "cjs" ? "out.cjs" : "out.mjs";
    const folder = new Folder({ [name]: bundle(program, format), "a.nice": "a: 1\n" });
    expect([folder.succeed(process.execPath, [name]), folder.read("a.nice")]).toEqual([
      "a: 1\n".repeat(3),
      "a: 2\n",
    ]);
  },
);

test("a program that only parses does not carry the edits, the writer or decode", () => {
  const code = bundle('import { parse } from "@nice-data/core"; console.log(parse("a\\n"));', "esm");
  expect(code.match(/function (?:parse|setIn|writeDocument|decode)\(/g)).toEqual(["function parse("]);
});
