// Git itself is the judge of what is ignored.
import fc from "fast-check";
import { expect, test } from "vitest";
import { SEEDED } from "../../../test/support/documents.ts";
import { Folder } from "../../../test/support/folder.ts";
import { run } from "./nice-data.ts";

const FOLDERS = ["", "a/", "b/", "a/a/", "a/b/", "b/[c]/", "a/b/a/"];
const FILES = FOLDERS.flatMap((folder) => ["x.nice", "Y.nice"].map((name) => folder + name));

const step = fc.constantFrom("a", "b", "*", "**", "x.nice", "y.nice", "*.nice", "[ab]", "?", "\\[c]", "Y.*");
const pattern = fc
  .tuple(
    fc.constantFrom("", "", "!"),
    fc.constantFrom("", "", "/"),
    fc.oneof(fc.tuple(step), fc.array(step, { minLength: 1, maxLength: 3 })),
    fc.constantFrom("", "", "/", " "),
  )
  .map(([not, start, steps, end]) => not + start + steps.join("/") + end);
const lists = fc.dictionary(fc.constantFrom(...FOLDERS), fc.array(pattern, { maxLength: 4 }), { minKeys: 1 });

test("`lint` leaves out just what `git check-ignore` names, on random projects", () => {
  const projects = fc.sample(lists, { ...SEEDED, numRuns: 200 });
  const folder = new Folder();
  const all: string[] = [];
  for (const [index, project] of projects.entries()) {
    for (const [inner, patterns] of Object.entries(project))
      folder.write(`p${index}/${inner}.gitignore`, `${patterns.join("\n")}\n`);
    for (const file of FILES) folder.write(all[all.push(`p${index}/${file}`) - 1]!, "a: 1\na: 2\n");
  }
  folder.succeed("git", ["init", "-q"]);
  folder.write(".git/info/exclude", "p1*/b/x.nice\n");
  const input = all.join("\0");
  const ignored = new Set(folder.succeed("git", ["check-ignore", "--stdin", "-z"], { input }).split("\0"));
  const findings = JSON.parse(run(folder, "lint --json .").stdout) as { file: string }[];
  const linted = new Set(findings.map(({ file }) => file));
  const withLists = (file: string): string => `${file} ${JSON.stringify(projects[parseInt(file.slice(1))])}`;
  expect(all.filter((file) => linted.has(file) === ignored.has(file)).map(withLists)).toEqual([]);
  expect(Math.min(linted.size, ignored.size)).toBeGreaterThan(all.length / 10);
});

test("as git, `lint` heeds `core.ignoreCase`, and follows no `.gitignore` that is a link", () => {
  const faulty = "a: 1\na: 2\n";
  const folder = new Folder({
    ".gitignore": "build/\n",
    list: "*\n",
    "Build/a.nice": faulty,
    "src/a.nice": faulty,
  });
  folder.succeed("ln", ["-s", "../list", "src/.gitignore"]);
  folder.succeed("git", ["init", "-q"]);
  folder.succeed("git", ["config", "core.ignoreCase", "true"]);
  expect(folder.succeed("git", ["check-ignore", "Build/a.nice", "src/a.nice"])).toBe("Build/a.nice\n");
  expect(JSON.parse(run(folder, "lint --json .").stdout)).toMatchObject([{ file: "src/a.nice" }]);
});
