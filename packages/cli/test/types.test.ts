import { statSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { format } from "prettier";
import { expect, test } from "vitest";
import { Folder } from "../../../test/support/folder.ts";
import { printed, run } from "./nice-data.ts";

const TSC = createRequire(import.meta.url).resolve("typescript/bin/tsc");

const VALUE = {
  mixed: [1, "a", null, true, [], [1]],
  routes: [
    { path: "/", limits: { a: 1 } },
    { path: "/b", auth: true, limits: { b: 1 } },
  ],
  empty: {},
  'a "b" \\ */ \u2028': 1,
  new: "x",
  "0": 1,
};

test("tsc gives a file the type that it gives the same value in JSON, and Prettier leaves it alone", async () => {
  const folder = new Folder({
    "package.json": '{ "type": "module" }',
    "same.json": JSON.stringify(VALUE),
    "app.nice": "# $schema: s.json\ntag: 1.10\nid: 12345678901234567890\n__proto__: 1\n",
    "s.json": '{ "properties": { "tag": { "type": "string" } } }',
    "main.ts": `
      import app from "./app.nice";
      import json from "./same.json" with { type: "json" };
      import nice from "./same.nice";
      export const both: [typeof json, typeof nice] = [nice, json];
      export const read: [string, bigint, number, boolean?, number?] =
        [app.tag, app.id, app.__proto__, nice.routes[0].auth, nice.routes[0].limits.b];
      // @ts-expect-error There is no such key.
      app.other;`,
  });
  run(folder, "convert same.json same.nice");
  expect(run(folder, "types .")).toEqual(printed("app.d.nice.ts\nsame.d.nice.ts\n"));
  const flags = "--strict --noEmit --module nodenext --allowArbitraryExtensions --resolveJsonModule";
  expect(folder.node([TSC, ...flags.split(" "), "main.ts"])).toEqual(printed(""));
  const text = folder.read("same.d.nice.ts");
  expect(await format(text, { parser: "typescript" })).toBe(text);
});

test("--check reports what is missing or stale, and what is current is not written again", () => {
  const folder = new Folder({ "a.nice": "a: 1\n", "nice-data.config.nice": "ignore: []\n" });
  expect(run(folder, "types --check .")).toMatchObject({ status: 1, stdout: "a.d.nice.ts: missing\n" });
  expect(run(folder, "types *.nice")).toEqual(printed("a.d.nice.ts\n"));
  const savedAt = (): number => statSync(join(folder.path, "a.d.nice.ts")).mtimeMs;
  const before = savedAt();
  folder.write("a.nice", "a: 2\n");
  expect([run(folder, "types ."), run(folder, "types --check .")]).toEqual([printed(""), printed("")]);
  folder.write("a.nice", "a: two\n");
  expect(run(folder, "types --check .")).toMatchObject({ status: 1, stdout: "a.d.nice.ts: stale\n" });
  expect(savedAt()).toBe(before);
});

test.each([
  ["a: 1\na: 2\n", 1, /^a\.nice:2:1: /],
  ["# $schema: s.json\na: x\n", 1, /^a\.nice:2:4: a: /],
  ["# $schema: s.json\na: x\nb: x\n", 1, /^2 values do not fit the schema\.\na\.nice:2:4: a: /],
  ["# $schema: https://example.org/x.json\na: 1\n", 1, /^a\.nice:1:12: Schemas are never fetched/],
])("%j fails, and does not stop the rest", (text, status, message) => {
  const schema = '{ "additionalProperties": { "type": "integer" } }';
  const folder = new Folder({ "a.nice": text, "b.nice": "b: 1\n", "s.json": schema });
  expect(run(folder, "types .")).toEqual({
    status,
    stdout: "b.d.nice.ts\n",
    stderr: expect.stringMatching(message),
  });
});

test("a declaration that someone wrote is replaced only with --force", () => {
  const folder = new Folder({ "a.nice": "a: 1\n", "a.d.nice.ts": "export {};\n" });
  expect([run(folder, "types a.nice").status, folder.read("a.d.nice.ts")]).toEqual([2, "export {};\n"]);
  expect(run(folder, "types --force a.nice")).toEqual(printed("a.d.nice.ts\n"));
});

test.each(["-", "a.conf", "none.nice"])("%s is a wrong call", (name) => {
  expect(run(new Folder({ "a.conf": "a: 1\n" }), ["types", name]).status).toBe(2);
});
