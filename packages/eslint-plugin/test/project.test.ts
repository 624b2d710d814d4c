import nice from "@nice-data/eslint-plugin";
import { ESLint } from "eslint";
import { expect, test } from "vitest";
import { Folder } from "../../../test/support/folder.ts";

async function messagesIn(files: Record<string, string>): Promise<string[]> {
  const overrideConfig = [nice.configs.recommended, { rules: { "nice/schema": "error" as const } }];
  const eslint = new ESLint({ cwd: new Folder(files).path, overrideConfigFile: true, overrideConfig });
  const [result] = await eslint.lintFiles("c/a.nice");
  return result!.messages.map(({ severity, message }) => `${severity} ${message}`);
}

test("the project file gives schemas, but no rules", async () =>
  expect(
    await messagesIn({
      "nice-data.config.nice": "rules: { sort-keys: error }\nschemas:\n  c/*.nice: s.json\n",
      "s.json": '{ "properties": { "p": { "type": "integer" } } }',
      "c/a.nice": "p: x\na: 1\n",
    }),
  ).toEqual(["2 p: Expected an integer, found `x`."]));

test("a mistake in it is reported with its place", async () =>
  expect(await messagesIn({ "nice-data.config.nice": "schema: {}\n", "c/a.nice": "a: 1\n" })).toEqual([
    expect.stringMatching(/nice-data.config.nice:1:1: .*Did you mean `schemas`/),
  ]));

test("a schema line that checks nothing only warns", async () =>
  expect(await messagesIn({ "c/a.nice": "# $schema=s.json\na: 1\n" })).toEqual([
    expect.stringMatching(/^1 This line names no/),
  ]));

test("a merge conflict is one error", async () =>
  expect(
    await messagesIn({ "c/a.nice": "a: 1\n<<<<<<< HEAD\nb: 2\n=======\nb: 3\n>>>>>>> topic\n" }),
  ).toEqual([expect.stringContaining("merge conflict")]));
