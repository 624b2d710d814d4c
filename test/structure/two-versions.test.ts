// The packages are published on their own, so a program can hold two copies of each.
import { cpSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "../../tools/scripts/workspace.ts";
import { Folder } from "../support/folder.ts";

const PROGRAM = `
  import * as one from "./one/index.mjs";
  import * as two from "./two/index.mjs";
  const thrown = (run) => { try { run(); } catch (error) { return error; } };
  const edited = two.setIn(one.parseCst("# kept\\na: 1\\n"), ["b"], one.getIn(one.parseCst("x: [ 1 ]\\n"), ["x"]));
  const errors = [thrown(() => one.parse("a:1\\n")), thrown(() => one.decode("a\\n", { type: "integer" })), new Error()];
  console.log(JSON.stringify([
    one.NiceError === two.NiceError,
    one.printCst(two.setIn(edited, ["c"], one.string("1"))),
    one.toValue(edited),
    errors.map((error) => error instanceof two.NiceError),
    errors.map((error) => error instanceof two.DecodeError),
  ]));`;

test("trees and errors pass from one copy to the other", () => {
  const folder = new Folder({ "program.mjs": PROGRAM });
  for (const copy of ["one", "two"]) {
    folder.write(`${copy}/index.mjs`, 'export * from "@nice-data/cst"; export * from "@nice-data/core";');
    for (const path of ["cst/dist", "cst/package.json", "core/dist", "core/package.json"])
      cpSync(join(ROOT, "packages", path), join(folder.path, copy, "node_modules/@nice-data", path), {
        recursive: true,
      });
  }
  expect(JSON.parse(folder.succeed(process.execPath, ["program.mjs"]))).toEqual([
    false,
    "# kept\na: 1\nb: [ 1 ]\nc: | 1\n",
    { a: "1", b: ["1"] },
    [true, true, false],
    [false, true, false],
  ]);
});
