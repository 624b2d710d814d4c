import { readdirSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { inspect } from "node:util";
import { convert } from "@nice-data/convert";
import { SchemaStore } from "@nice-data/schema";
import { optimizeDeps, resolveConfig } from "vite";
import { describe, expect, test } from "vitest";
import { Folder } from "../../../test/support/folder.ts";
import { BUNDLERS, viteOptions } from "./hosts.ts";

const REGISTER = pathToFileURL(join(import.meta.dirname, "../dist/register.js")).href;
const SHOWN = { depth: null, breakLength: Infinity };
const MAIN = 'import value from "./app.nice"; console.dir(value, { depth: null, breakLength: Infinity });';

function project(files: Record<string, string | Uint8Array>): Folder {
  return new Folder({ "package.json": '{ "type": "module" }', "main.js": MAIN, ...files });
}

/** What `main.js` prints, once the host has had its way with it. */
async function printedBy(host: string, folder: Folder): Promise<string> {
  if (host === "node") return folder.succeed(process.execPath, ["--import", REGISTER, "main.js"]).trim();
  await BUNDLERS[host]!(folder.path);
  return folder.succeed(process.execPath, ["out/main.mjs"]).trim();
}

const TEXTS = [
  "</script><!--",
  "a\u2028b\u2029c",
  '"; throw 1; ` ${x} \\ \\< */',
  "process.env.NODE_ENV",
  "import.meta.env.MODE",
  "import.meta.url",
  "__VITE_PRELOAD__",
  "__VITE_ASSET__abc__",
  "//# sourceMappingURL=x.map",
];

const SCHEMA = {
  properties: { tag: { type: "string" }, on: { type: "boolean" } },
  additionalProperties: { items: { type: "number" } },
};

describe.each([...Object.keys(BUNDLERS), "node"])("%s", (host) => {
  test("gives each value exactly, and no text becomes code", async () => {
    const folder = project({
      "app.nice": [
        "# $schema: s.json",
        "floats: [ inf, -inf, nan, -0.0 ]",
        "inferred: [ -0, 12345678901234567890, -12345678901234567890, 1.10, null, true, inf ]",
        "__proto__: { polluted: 1 }",
        "texts:",
        ...TEXTS.map((text) => `  - | ${text}`),
        "process.env.NODE_ENV: {}\n",
      ].join("\n"),
      "s.json": '{ "properties": { "floats": { "items": { "type": "number" } } } }',
    });
    const value = {
      floats: [Infinity, -Infinity, NaN, -0],
      inferred: [-0, 12345678901234567890n, -12345678901234567890n, 1.1, null, true, "inf"],
      ["__proto__"]: { polluted: 1 },
      texts: TEXTS,
      "process.env.NODE_ENV": {},
    };
    expect(await printedBy(host, folder)).toBe(inspect(value, SHOWN));
    if (host !== "node") expect(folder.read("out/main.mjs")).not.toMatch(/<\/script|<!--|\u2028/);
  });

  test("gives what convert exports, by the project file's schema", async () => {
    const text = "tag: 1.10\r\non: yes\r\nn: [ 0x1F, -0, 0.12345678901234567890123 ]\r\nother: 007";
    const folder = project({
      "app.nice": text,
      "nice-data.config.nice": "schemas:\n  app.nice: s.json\n",
      "s.json": JSON.stringify(SCHEMA),
    });
    const exported = convert(text, { from: "nice", to: "json", schema: new SchemaStore().from(SCHEMA) });
    expect(await printedBy(host, folder)).toBe(inspect(JSON.parse(exported.text), SHOWN));
  });

  test.each([
    ["a fault", "a: 1\nb: [ 1\n", /app\.nice:2:\d+: /],
    ["a duplicate key", "a: 1\na: 2\n", /app\.nice:2:1: /],
    ["a misfit", "# $schema: s.json\non: maybe\n", /app\.nice:2:5: on: /],
    ["a missing schema", "# $schema: none.json\na: 1\n", /app\.nice:1:12: .*no such file/],
    ["a URL", "# $schema: https://example.org/x.json\na: 1\n", /app\.nice:1:12: Schemas are never fetched/],
  ])("fails for %s, at its place", async (_, text, message) => {
    const folder = project({ "app.nice": text, "s.json": JSON.stringify(SCHEMA) });
    await expect(printedBy(host, folder)).rejects.toThrow(message);
  });
});

test.each(["vite", "rollup", "esbuild"])("%s gets the place in its own form", async (host) => {
  const folder = project({ "app.nice": "a: 1\n", "nice-data.config.nice": "ignore: []\nwrong: 1\n" });
  const error = await BUNDLERS[host]!(folder.path).then(undefined, (thrown) => thrown.errors?.[0] ?? thrown);
  expect(error.loc ?? error.location).toMatchObject({
    file: expect.stringMatching(/nice-data\.config\.nice$/),
    line: 2,
    column: 0,
  });
});

test("Vite keeps ?raw and ?url for itself", async () => {
  const folder = project({
    "app.nice": "a: [ 1\n",
    "main.js": 'import a from "./app.nice?raw"; import b from "./app.nice?url"; console.log(a + b);',
  });
  expect(await printedBy("vite", folder)).toMatch(/^a: \[ 1\n(?:data:|\/assets\/)/);
});

const LOOKS_LIKE_CODE = 'motd: console.log("ran")\n';

test.each(["node", "vite", "esbuild", "webpack"])(
  "%s gives the value for an import with a query",
  async (host) => {
    const folder = project({ "app.nice": LOOKS_LIKE_CODE, "main.js": MAIN.replace(".nice", ".nice?v=1") });
    expect(await printedBy(host, folder)).toBe(`{ motd: 'console.log("ran")' }`);
  },
);

test("`require` gives the value, and does not run the file", () => {
  const folder = project({
    "app.nice": LOOKS_LIKE_CODE,
    "main.cjs": 'console.log(require("./app.nice").default);',
  });
  expect(folder.succeed(process.execPath, ["--import", REGISTER, "main.cjs"])).toBe(
    `{ motd: 'console.log("ran")' }\n`,
  );
});

test("webpack copies an asset as it is", async () => {
  const folder = project({
    "app.nice": "a: [ 1\n",
    "main.js": 'console.log(new URL("./app.nice", import.meta.url));',
  });
  await BUNDLERS.webpack!(folder.path);
  const copies = readdirSync(join(folder.path, "out")).filter((name) => name.endsWith(".nice"));
  expect(copies.map((name) => folder.read(`out/${name}`))).toEqual(["a: [ 1\n"]);
});

test("Vite bundles a dependency that imports a file", async () => {
  const folder = project({
    "node_modules/dep/package.json": '{ "type": "module", "main": "index.js" }',
    "node_modules/dep/index.js": 'export { default } from "./own.nice";',
    "node_modules/dep/own.nice": "port: 80\n",
    "main.js": MAIN.replace("./app.nice", "./node_modules/.vite/deps/dep.js"),
  });
  const options = { ...viteOptions(folder.path), optimizeDeps: { include: ["dep"], noDiscovery: true } };
  await optimizeDeps(await resolveConfig(options, "serve"));
  expect(folder.succeed(process.execPath, ["main.js"])).toBe("{ port: 80 }\n");
});

test("an empty partial file is an empty map", async () => {
  const folder = project({
    "app.nice": "# Nothing yet.\n",
    "nice-data.config.nice": "partial: [ app.nice ]\n",
  });
  expect(await printedBy("node", folder)).toBe("{}");
});
