import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { Folder } from "../../../test/support/folder.ts";
import { shell } from "./nice-data.ts";

interface Case {
  name: string;
  files: Record<string, unknown>;
  run: string;
  status: number | "failure";
  says?: string[];
  saysNot?: string[];
  after?: Record<string, string | null>;
}

describe.each(["export", "commands"])("%s.json", (name) => {
  const cases = JSON.parse(
    readFileSync(new URL(`../../../fixtures/${name}.json`, import.meta.url), "utf8"),
  ) as Case[];

  test.each(cases)("$name", ({ files, run, status, says = [], saysNot = [], after = {} }) => {
    const folder = new Folder();
    for (const [file, content] of Object.entries(files))
      folder.write(file, typeof content === "string" ? content : JSON.stringify(content));
    const outcome = shell(folder, run);
    const output = outcome.stdout + outcome.stderr;
    for (const pattern of says) expect(output).toMatch(new RegExp(pattern, "m"));
    for (const pattern of saysNot) expect(output).not.toMatch(new RegExp(pattern, "m"));
    expect({ output, status: status === "failure" && outcome.status ? status : outcome.status }).toEqual({
      output,
      status,
    });
    const contentOf = (file: string): string | null =>
      existsSync(join(folder.path, file)) ? folder.read(file) : null;
    expect(Object.fromEntries(Object.keys(after).map((file) => [file, contentOf(file)]))).toEqual(after);
  });
});
