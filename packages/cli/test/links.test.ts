// A file means the same by whichever path it is named.
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { Folder } from "../../../test/support/folder.ts";
import { printed, run } from "./nice-data.ts";

const UNSORTED = "b: 1\na: 2\n";

function newRepository(links: Record<string, string>): Folder {
  const folder = new Folder({
    "repo/nice-data.config.nice":
      "schemas:\n  config/*.nice: s.json\n  mounted/*.nice: s.json\nrules:\n  sort-keys: error\nignore: [ vendor ]\n",
    "repo/s.json": '{ "properties": { "tag": { "type": "string" } } }',
    "repo/.gitignore": "gen.nice\n",
    "repo/config/a.nice": "tag: 1.10\n",
    "repo/config/gen.nice": UNSORTED,
    "repo/vendor/v.nice": UNSORTED,
    "repo/src/b.nice": UNSORTED,
    "outside/a.nice": "tag: 1.10\n",
  });
  folder.succeed("git", ["init", "-q", "repo"]);
  for (const [link, target] of Object.entries(links)) symlinkSync(target, join(folder.path, link));
  return folder;
}

test.each([
  ["link/a.nice", { link: "repo/config" }],
  ["repo/current/a.nice", { "repo/current": "config" }],
  ["link/../config/a.nice", { link: "repo/vendor" }],
  ["repo/mounted/a.nice", { "repo/mounted": "../outside" }],
])("%s gets its project's schema", (path, links) =>
  expect(run(newRepository(links), `get ${path} tag --json`)).toEqual(printed('"1.10"\n')),
);

test("`link/..` does not get the settings of the file that its text seems to name", () => {
  const folder = newRepository({ "repo/config/link": "../../outside/deep" });
  folder.write("outside/deep/x", "");
  expect(run(folder, "get repo/config/link/../a.nice tag --json")).toEqual(printed("1.10\n"));
});

test("what is ignored is not fixed through a link", () => {
  const folder = newRepository({ config: "repo/config", vendor: "repo/vendor" });
  expect(run(folder, "lint --fix config vendor/v.nice").status).toBe(0);
  expect(["repo/config/gen.nice", "repo/vendor/v.nice"].map((file) => folder.read(file))).toEqual([
    UNSORTED,
    UNSORTED,
  ]);
});

test("an annotation names the file in its repository", () =>
  expect(run(newRepository({ link: "repo/src" }), "lint --format github link").stdout).toContain(
    "file=src/b.nice,",
  ));
