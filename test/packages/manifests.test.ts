import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { manifestIn, PACKAGES, publicEntryPoints, ROOT } from "../../tools/scripts/workspace.ts";
import { Folder } from "../support/folder.ts";

describe.each(PACKAGES)("$name", ({ folder, manifest }) => {
  test("its tarball passes publint and attw, and holds what it should", () => {
    const scratch = new Folder();
    scratch.succeed("pnpm", ["--dir", folder, "pack", "--pack-destination", scratch.path]);
    const [tarball] = readdirSync(scratch.path) as [string];
    scratch.succeed("publint", ["--strict", tarball]);
    // The command exports nothing to import.
    if (publicEntryPoints(manifest).length > 0) scratch.succeed("attw", ["--profile", "esm-only", tarball]);

    const files = scratch.succeed("tar", ["tzf", tarball]).trim().split("\n");
    expect(new Set(files.map((file) => file.split("/")[1]))).toEqual(
      new Set(["LICENSE", "README.md", "package.json", ...manifest.files]),
    );
  });

  test("it has the project's licence", () => {
    expect(readFileSync(join(folder, "LICENSE"), "utf8")).toBe(readFileSync(join(ROOT, "LICENSE"), "utf8"));
  });
});

test.each(["dependencies", "peerDependencies"] as const)(
  "the root, which installs from git, has the packages' %s",
  (field) => {
    const wanted = PACKAGES.flatMap(({ manifest }) => Object.entries(manifest[field] ?? {}))
      .filter(([name]) => !name.startsWith("@nice-data/"))
      .map(String);
    expect(new Set(Object.entries(manifestIn(ROOT)[field]!).map(String))).toEqual(new Set(wanted));
  },
);
