// Which files the command takes, and which it leaves alone.
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { Folder } from "../../../test/support/folder.ts";
import { printed, run } from "./nice-data.ts";

const UNTIDY = "a:  1\n";
const untidy = (...names: string[]): Folder =>
  new Folder(Object.fromEntries(names.map((name) => [name, UNTIDY])));
const listed = (folder: Folder, line: string): string[] =>
  run(folder, `format --check ${line}`).stdout.match(/^.*(?=: not formatted)/gm) ?? [];

describe("a glob", () => {
  test.each([
    ["d/*", ["d/a.nice"]],
    ["d/**", ["d/a.nice", "d/e/c.nice"]],
    ["d/a.*", ["d/a.nice"]],
    ["d/*.conf", ["d/a.conf"]],
    ["d/*.{conf,nice}", ["d/a.conf", "d/a.nice"]],
    ["d/*rc", ["d/toolrc"]],
    ["(site)/*.nice", ["(site)/p.nice"]],
    ["**/(inner)/*.nice", ["[id]/(inner)/q.nice"]],
    ["[id]/*/*.nice", ["[id]/(inner)/q.nice"]],
    ["{d/e,site}/*.nice", ["d/e/c.nice", "site/r.nice"]],
  ])("%s", (glob, files) => {
    const folder = untidy(
      ...["d/a.nice", "d/a.conf", "d/toolrc", "d/e/c.nice", "d/run.sh"],
      ...["(site)/p.nice", "[id]/(inner)/q.nice", "site/r.nice"],
    );
    expect(listed(folder, glob)).toEqual(files);
  });
});

describe("a file that is named", () => {
  const FOREIGN = {
    "run.sh": "#!/bin/sh\n",
    deploy: "#!/usr/bin/env bash\n",
    "TODO.md": "## Todo\n",
    "notes.txt": "## Todo\n",
    Makefile: "all:  x\n",
    "Dockerfile.dev": "## Build\nFROM node\n",
    ".gitignore": "#logs\n",
    "ci.yml.example": UNTIDY,
  };

  test("is left alone if it says that it is something else", () => {
    const folder = new Folder({ ...FOREIGN, "a.nice": UNTIDY });
    symlinkSync("TODO.md", join(folder.path, "link.nice"));
    const names = Object.keys(FOREIGN);
    const { status, stdout, stderr } = run(folder, ["format", "--write", ...names, "link.nice", "a.nice"]);
    expect([status, stdout]).toEqual([2, "a.nice\n"]);
    expect(stderr.match(/(?<=nice-data: )\S+(?= .*--force)/g)).toEqual([...names, "link.nice"]);
    expect([run(folder, "set TODO.md a 1").status, run(folder, "delete Makefile all").status]).toEqual([
      2, 2,
    ]);
    expect(names.map((name) => folder.read(name))).toEqual(Object.values(FOREIGN));
  });

  test("is saved if its name says nothing, or with --force", () => {
    const names = ["app.conf", "app.cfg", "app.config", "settings", ".apprc", "app.nice.example"];
    const folder = untidy(...names, "a.txt");
    expect(run(folder, ["format", "--write", ...names])).toEqual(printed(`${names.join("\n")}\n`));
    expect(run(folder, "set a.txt b 2 --force")).toEqual(printed(""));
    expect(folder.read("a.txt")).toBe("a:  1\nb: 2\n");
  });
});

test.each([".", "**/*.nice", "*/*.nice"])("a search of %s writes nothing outside the project", (pattern) => {
  const [folder, outside] = [untidy("d/a.nice"), untidy("b.nice")];
  symlinkSync(outside.path, join(folder.path, "linked"));
  symlinkSync(join(outside.path, "b.nice"), join(folder.path, "d/b.nice"));
  expect(run(folder, `format --write ${pattern}`)).toEqual({
    status: 0,
    stdout: "d/a.nice\n",
    stderr: expect.stringMatching(/^d\/b\.nice: warning: It links to a file outside/),
  });
  expect(outside.read("b.nice")).toBe(UNTIDY);
});

test("escape characters in a name never reach the terminal", () => {
  const folder = new Folder({ "a\u001b[2J\n.nice": UNTIDY, "b\u001b[2J\n.nice": "a:1\n" });
  const calls = ["format --check .", "format --write .", "check .", "get c\u001b[2J", "check --\u001b[2J"];
  for (const { stdout, stderr } of calls.map((call) => run(folder, call))) {
    expect(stdout + stderr).toContain("␛[2J");
    expect(stdout + stderr).not.toContain("\u001b");
  }
});

describe("--project", () => {
  test("leaves out what the ignore files list", () => {
    const folder = untidy("a.nice", "out/b.nice", "src/c.gen.nice", "src/keep.gen.nice", "src/d.nice");
    folder.write(".git/HEAD", "");
    folder.write(".gitignore", "out/\n*.gen.nice\n");
    folder.write("src/.gitignore", "!keep.gen.nice\n");
    folder.write(".prettierignore", "src/d.nice\n");
    expect(listed(folder, "--project .")).toEqual(["a.nice", "src/keep.gen.nice"]);
    expect(listed(folder, ".")).toHaveLength(5);
    folder.write("out/b.nice", "a:1\n");
    expect(run(folder, "check --project out out/b.nice")).toEqual({
      ...printed(""),
      stderr: expect.stringMatching(
        /^out: note: .*ignored by git.*\nout\/b.nice: note: It is ignored by git.*\n$/,
      ),
    });
    expect(run(folder, "format --project src/d.nice")).toEqual({
      ...printed(UNTIDY),
      stderr:
        "src/d.nice: note: It is ignored by .prettierignore, so it was left out. Add --no-ignore to take it.\n",
    });
  });

  test("takes the project's settings, which flags override", () => {
    const folder = new Folder({ ".editorconfig": "[*]\nindent_size = 4\n", "a.nice": "a:\n b: 1\n" });
    expect(
      ["--project", "--project --tab-width 3", "--use-tabs", "--print-width 80"].map(
        (flags) => run(folder, `format a.nice ${flags}`).stdout,
      ),
    ).toEqual(["a:\n    b: 1\n", "a:\n   b: 1\n", "a:\n\tb: 1\n", "a:\n  b: 1\n"]);
  });

  test("says once that a config which is a program is not run", () => {
    const folder = new Folder({ "prettier.config.js": "throw 1", "a.nice": "a: 1\n", "b.nice": "b: 1\n" });
    expect(run(folder, "format --check --project .")).toEqual({
      status: 0,
      stdout: "",
      stderr: expect.stringMatching(/^\S+prettier\.config\.js: warning: [^\n]+\n$/),
    });
  });
});
