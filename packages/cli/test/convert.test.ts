import { readdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { Folder } from "../../../test/support/folder.ts";
import { printed, run } from "./nice-data.ts";

describe("one file", () => {
  test.each([
    ["--yaml-version 1.1", "a: yes\n", "a: true\n"],
    ["--documents list", "1\n---\n2\n", "- 1\n- 2\n"],
    ["- /dev/stdout", "a: 1\n", "a: 1\n"],
  ])("with %s", (flags, input, output) => {
    expect(run(new Folder(), `convert --from yaml ${flags}`, input)).toEqual(printed(output));
  });

  test.each([
    ["mode: 0755\n", "add --yaml-version 1.1."],
    ["1\n---\n2\n", "add --documents list."],
  ])("the remedy for %j is a flag", (input, remedy) => {
    expect(run(new Folder(), "convert --from yaml", input).stderr).toContain(remedy);
  });

  test("a repeated warning is printed once, with its count", () => {
    expect(run(new Folder(), "convert --from yaml", "a: &x 0x1\nb: *x\nc: [*x, *x]\n").stderr).toBe(
      "<stdin>: warning: a: The number `0x1` was rewritten as `1`.\n" +
        "<stdin>: warning: b: The alias `*x` was expanded. (3 times)\n",
    );
  });

  test("a refusal has a line for each key", () => {
    const reason = "A key cannot hold a colon, since Nice has no quotes. Rename it.";
    expect(run(new Folder({ "a.json": '{\n"a:b": 1,\n"c:d": 2\n}' }), "convert a.json")).toEqual({
      status: 1,
      stdout: "",
      stderr: `a.json:2:1: ["a:b"]: ${reason}\na.json:3:1: ["c:d"]: ${reason}\n`,
    });
  });
});

describe("a project", () => {
  const FILES = {
    "config/a.yaml": "a: 1\n",
    "config/bad.json": '{"b:c": 1}',
    "config/deep/c.toml": "c = 3\n",
    "config/node_modules/d.json": "4",
    "config/notes.txt": "Notes.",
  };

  test("is converted beside its sources, past a refusal, and counted", () => {
    const folder = new Folder(FILES);
    expect(run(folder, "convert --to nice --write config/")).toEqual({
      status: 1,
      stdout: "config/a.nice\nconfig/deep/c.nice\n",
      stderr: expect.stringMatching(/^config\/bad.json:1:2: [^]*\nConverted 2 of 3 files; 1 refused\.\n$/),
    });
    expect(["a.nice", "deep/c.nice", "a.yaml"].map((name) => folder.read(`config/${name}`))).toEqual([
      "a: 1\n",
      "c: 3\n",
      "a: 1\n",
    ]);
  });

  test.each([
    ["--write **/*.toml", "config/deep/c.nice\n"],
    ["--write config --from yaml --to json", "config/a.json\n"],
    ["--write config/notes.txt --from yaml", "config/notes.txt.nice\n"],
  ])("%s", (flags, stdout) => {
    expect(run(new Folder(FILES), `convert ${flags}`)).toEqual({
      status: 0,
      stdout,
      stderr: "Converted 1 of 1 file.\n",
    });
  });

  test("overwrites only with --force", () => {
    const folder = new Folder({ "a.yaml": "new\n", "a.nice": "old\n" });
    expect(run(folder, "convert --write .")).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("--force"),
    });
    expect(folder.read("a.nice")).toBe("old\n");
    expect(run(folder, "convert --write --force a.nice a.yaml").status).toBe(0);
    expect(folder.read("a.nice")).toBe("new\n");
  });

  test("two sources never share a target", () => {
    const folder = new Folder({ "a.json": "1", "a.yaml": "2\n" });
    expect(run(folder, "convert --write --force .")).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/^a.yaml: a.nice was just written from a.json/),
    });
    expect(folder.read("a.nice")).toBe("1\n");
  });

  test("nothing is written through a link", () => {
    const folder = new Folder({ "a.yaml": "a:   1\n" });
    symlinkSync("a.yaml", join(folder.path, "a.nice"));
    expect(run(folder, "convert --write --force .").status).toBe(1);
    expect(folder.read("a.yaml")).toBe("a:   1\n");
  });

  test.each([
    ["config", "--write"],
    ["config/*.yaml", "--write"],
    ["config/a.yaml b.yaml c.yaml", "--write"],
    ["--write", "needs files"],
    ["--write config --from nice", "--to"],
    ["--write config --tab-width 0", "--tab-width"],
    ["--write config --from conl", "No conl files"],
  ])("%s is a wrong call", (flags, hint) => {
    const folder = new Folder(FILES);
    const names = (): unknown => readdirSync(folder.path, { recursive: true });
    const before = names();
    const { status, stderr } = run(folder, `convert ${flags}`);
    expect([status, stderr.split("\n"), names()]).toEqual([2, [expect.stringContaining(hint), ""], before]);
  });
});
