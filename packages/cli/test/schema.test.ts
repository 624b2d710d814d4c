import { expect, test } from "vitest";
import { Folder } from "../../../test/support/folder.ts";
import { printed, run } from "./nice-data.ts";

const FILES = {
  "schemas/app.nice": "properties:\n  port: { $ref: https://example.org/port }\nadditionalProperties: no\n",
  "schemas/other.jsonc": '// A port\n{ "$id": "https://example.org/port", "type": "integer" }',
  "a.nice": "# $schema: gone.json\nprot: 1\n",
};

test("--schema follows references from the schema's own folder", () => {
  const folder = new Folder(FILES);
  expect(run(folder, "check --schema schemas/app.nice", "port: 9223372036854775807\n")).toEqual(printed(""));
  expect(run(folder, "check --schema schemas/app.nice a.nice")).toEqual({
    status: 1,
    stdout: "",
    stderr: "a.nice:2:1: prot: Unknown key `prot`. Did you mean `port`?\n  2 | prot: 1\n    | ^\n",
  });
});

test("without --schema, a file's `# $schema:` line is only pointed out", () =>
  expect(run(new Folder(FILES), "check a.nice")).toEqual({
    ...printed(""),
    stderr: expect.stringContaining("nice-data lint"),
  }));

test("the schema may come from standard input", () =>
  expect(run(new Folder(FILES), "check --schema - a.nice", '{ "type": "array" }').stderr).toMatch(
    /^a.nice:2:1: Expected a list/,
  ));

test.each([
  ['{ "$ref": "gone.json" }', /^s.json: The `\$ref` to `gone.json` leads nowhere: .*\n$/],
  ['{ "$ref": "schemas" }', /^s.json: schemas cannot be read: it is a folder.\n$/],
  ["type: object", /^s.json: .*it is not JSON .*\n$/],
])("the schema %s is a wrong call, told once", (schema, message) =>
  expect(
    run(new Folder({ ...FILES, "s.json": schema }), "check --schema s.json a.nice schemas/app.nice"),
  ).toEqual({
    status: 2,
    stdout: "",
    stderr: expect.stringMatching(message),
  }),
);
