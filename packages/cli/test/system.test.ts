import { chmodSync, lstatSync, readdirSync, statSync, symlinkSync, truncateSync, utimesSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { Folder } from "../../../test/support/folder.ts";
import { BIN, run } from "./nice-data.ts";

const LARGE = "key:   value\n".repeat(50_000);
const inShell = (folder: Folder, script: string): ReturnType<Folder["run"]> =>
  folder.run("bash", ["-c", script, process.execPath, BIN]);

test("a write keeps the mode and the symlink, and skips a file that would not change", () => {
  const folder = new Folder({ "real/a.nice": "a:  1\n", "same.nice": "a: 1\n" });
  const path = (name: string): string => join(folder.path, name);
  chmodSync(path("real/a.nice"), 0o640);
  symlinkSync("real/a.nice", path("link.nice"));
  utimesSync(path("same.nice"), 1, 1);
  expect([
    run(folder, "format --write link.nice same.nice").status,
    run(folder, "set same.nice a 1").status,
  ]).toEqual([0, 0]);
  expect([
    folder.read("real/a.nice"),
    statSync(path("real/a.nice")).mode & 0o777,
    lstatSync(path("link.nice")).isSymbolicLink(),
  ]).toEqual(["a: 1\n", 0o640, true]);
  expect(statSync(path("same.nice")).mtimeMs).toBe(1000);
});

test("a failed write leaves the original whole, and nothing else behind", () => {
  const folder = new Folder({ "a.nice": LARGE });
  const { status, stderr } = inShell(folder, 'trap "" XFSZ; ulimit -f 8; "$0" "$1" format --write a.nice');
  expect([status, folder.read("a.nice") === LARGE, readdirSync(folder.path)]).toEqual([1, true, ["a.nice"]]);
  expect(stderr).toMatch(/^a\.nice: It could not be written/);
});

test.each(["format a.nice", "get a.nice", "set - b 1 < a.nice"])("a short write of %s fails", (call) => {
  const folder = new Folder({ "a.nice": LARGE.replace(/key/g, (key, at: number) => key + at) });
  expect(inShell(folder, `ulimit -f 8; "$0" "$1" ${call} > out`)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("could not be written whole"),
  });
});

test("calls at once on one file all take effect", () => {
  const folder = new Folder({ "a.nice": "a:  1\n" });
  const script =
    'for n in 1 2 3 4 5 6 7 8; do "$0" "$1" set a.nice k$n $n & done; "$0" "$1" format -w .; wait';
  expect(inShell(folder, script).stderr).toBe("");
  expect([folder.read("a.nice").split("\n").sort().join(" "), readdirSync(folder.path)]).toEqual([
    " a: 1 k1: 1 k2: 2 k3: 3 k4: 4 k5: 5 k6: 6 k7: 7 k8: 8",
    ["a.nice"],
  ]);
});

test("a pipe cannot be edited in place", () => {
  expect(inShell(new Folder(), '"$0" "$1" set <(echo a: 1) a 2')).toMatchObject({ status: 2, stdout: "" });
});

test("a closed pipe is quiet", () => {
  expect(
    inShell(new Folder({ "a.nice": LARGE }), 'set -o pipefail; "$0" "$1" format a.nice | head -1'),
  ).toEqual({ status: 0, stdout: "key: value\n", stderr: "" });
});

test("input past the limit is refused under a memory cap", () => {
  const folder = new Folder({ "huge.nice": "" });
  truncateSync(join(folder.path, "huge.nice"), 2 ** 30);
  expect(folder.node(["--max-old-space-size=32", BIN, "check", "huge.nice"])).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^huge\.nice: The input is longer than/),
  });
});

test("errors are coloured only when asked for, or on a terminal", () => {
  const colored = (env: Record<string, string | undefined>): boolean =>
    new Folder().node([BIN, "check"], { input: "a:1\n", env }).stderr.includes("\u001b[");
  expect([
    colored({ NO_COLOR: undefined, CI: "true" }),
    colored({ NO_COLOR: undefined, FORCE_COLOR: "1" }),
  ]).toEqual([false, true]);
});

test("the converters load only for convert", () => {
  const folder = new Folder({
    "a.nice": "a: 1\n",
    "hooks.mjs":
      'export const resolve = (name, context, next) => { if (name.endsWith("/convert")) throw new Error("loaded"); return next(name, context); };',
    "register.mjs": 'import { register } from "node:module"; register("./hooks.mjs", import.meta.url);',
  });
  const lines = [
    "format a.nice",
    "check a.nice",
    "get a.nice --json",
    "set a.nice a 2 --json",
    "convert a.nice --to json",
  ];
  expect(
    lines.map((line) => folder.node(["--import=./register.mjs", BIN, ...line.split(" ")]).status),
  ).toEqual([0, 0, 0, 0, 1]);
});
