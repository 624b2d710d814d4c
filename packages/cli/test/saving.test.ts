// What only another system or another user would do, put in place by a module that runs first.
import { chmodSync, chownSync, existsSync, mkdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { Folder, type Outcome } from "../../../test/support/folder.ts";
import { BIN } from "./nice-data.ts";

const isRoot = process.getuid?.() === 0;
const NOBODY = 65534;

function runAfter(folder: Folder, setUp: string, line: string): Outcome {
  const start = 'const fs = require("node:fs"); const { renameSync, fsyncSync, openSync } = fs;';
  folder.write("first.cjs", `${start}\n${setUp}\nrequire("node:module").syncBuiltinESMExports();`);
  return folder.node(["--require", "./first.cjs", BIN, ...line.split(" ")]);
}

const ON_WINDOWS = 'Object.defineProperty(process, "platform", { value: "win32" });';
const failing = (call: string, codes: string[]): string => `const codes = ${JSON.stringify(codes)};
  fs.${call} = (...args) => {
    if (codes.length > 0 && /nice-lock/.test(args[0])) throw Object.assign(new Error("busy"), { code: codes.pop() });
    return ${call}(...args);
  };`;

test.each([
  [ON_WINDOWS, "a: 2\n", 0],
  ["", "a: 1\n", 1],
])("a blocked rename is tried again, but only on Windows: %s", (system, text, status) => {
  const folder = new Folder({ "a.nice": "a: 1\n" });
  const outcome = runAfter(folder, system + failing("renameSync", ["EPERM", "EBUSY"]), "set a.nice a 2");
  expect([outcome.status, folder.read("a.nice")]).toEqual([status, text]);
});

test("on Windows, a glob may have backslashes", () => {
  const folder = new Folder({ "c/d/a.nice": "a:  1\n", "c/d/b.nice": "a:  1\n" });
  runAfter(folder, ON_WINDOWS, "format --write c\\**\\*.nice !c\\*\\b.nice");
  expect([folder.read("c/d/a.nice"), folder.read("c/d/b.nice")]).toEqual(["a: 1\n", "a:  1\n"]);
});

test("the folder is synced after the rename", () => {
  const log = `fs.renameSync = (...args) => (console.log("rename"), renameSync(...args));
    fs.fsyncSync = (file) => (console.log(fs.fstatSync(file).isDirectory() ? "folder" : "file"), fsyncSync(file));`;
  expect(runAfter(new Folder({ "a.nice": "a: 1\n" }), log, "set a.nice a 2").stdout).toBe(
    "file\nrename\nfolder\n",
  );
});

test("a lock that is out of reach is named, with the remedy", () => {
  const folder = new Folder({ "a.nice": "a: 1\n" });
  const { stderr } = runAfter(
    folder,
    failing("openSync", Array<string>(1000).fill("EACCES")),
    "set a.nice a 2",
  );
  expect(stderr).toMatch(/\.a\.nice\.nice-lock belongs to another user.*remove that folder/);
});

test("a clock that is two minutes ahead does not break a living lock", () => {
  const draft = ".a.nice.nice-lock/1.elsewhere.a0.tmp";
  const folder = new Folder({ "a.nice": "a: 1\n", [draft]: "" });
  const ahead = `const { now } = Date; Date.now = () => now() + 120_000;
    setTimeout(() => { console.log(fs.existsSync("${draft}")); fs.rmSync("${draft}"); }, 1000);`;
  expect([runAfter(folder, ahead, "set a.nice a 2").stdout, folder.read("a.nice")]).toEqual([
    "true\n",
    "a: 2\n",
  ]);
});

test.runIf(isRoot)("the lock that root leaves belongs to the folder's owner", () => {
  const folder = new Folder({ "own/a.nice": "a: 1\n" });
  chmodSync(folder.path, 0o755);
  for (const name of ["own", "own/a.nice"]) chownSync(join(folder.path, name), NOBODY, NOBODY);
  runAfter(folder, 'fs.renameSync = () => process.kill(process.pid, "SIGKILL");', "set own/a.nice a 2");
  expect(existsSync(join(folder.path, "own/.a.nice.nice-lock"))).toBe(true);
  // The command's own files may be out of that user's reach, so it changes its user at the last moment.
  const asOwner = `const { mkdirSync } = fs; fs.mkdirSync = (path) => (process.setuid(${NOBODY}), mkdirSync(path));`;
  expect([runAfter(folder, asOwner, "set own/a.nice a 3").stderr, folder.read("own/a.nice")]).toEqual([
    "",
    "a: 3\n",
  ]);
});

test.runIf(isRoot)("another user's project file counts only in a repository", () => {
  const folder = new Folder({
    "nice-data.config.nice": "rules: { sort-keys: error }\n",
    "a.nice": "b: 1\na: 1\n",
  });
  chownSync(join(folder.path, "nice-data.config.nice"), NOBODY, NOBODY);
  const outside = runAfter(folder, "", "lint a.nice").status;
  mkdirSync(join(folder.path, ".git"));
  expect([outside, runAfter(folder, "", "lint a.nice").status]).toEqual([0, 1]);
});
