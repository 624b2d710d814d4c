import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { Folder } from "../../../test/support/folder.ts";
import { placesOf, SCHEMA, startServer, uriIn } from "./editor.ts";

const SCHEMA_FILE = { "s.json": JSON.stringify(SCHEMA) };

test("an unsaved, broken file gets every finding at once, and its line endings one", async () => {
  const client = await startServer();
  const found = await client.open("untitled:1", "a:1\r\nb: 80 # web\r\nb: 2\r\n");
  expect(placesOf(found)).toEqual([
    "1:2 syntax",
    "1:4 valid-whitespace",
    "2:7 no-trailing-comments",
    "3:1 no-duplicate-keys",
  ]);
  expect(found[1]!.message).toMatch(/^3 lines end in a carriage return/);
  expect(await client.change("untitled:1", { text: "a: 1\n" })).toEqual([]);
});

test("a schema file that is edited takes effect, with no word from the client", async () => {
  const folder = new Folder(SCHEMA_FILE);
  const client = await startServer();
  expect(placesOf(await client.open(uriIn(folder), "# $schema: s.json\nname: a\nport: x\n"))).toEqual([
    "3:7 schema",
  ]);
  folder.write("s.json", "{}");
  expect(await client.nextDiagnostics(uriIn(folder))).toEqual([]);
});

test("a schema that is not here is a warning, and a missing file a finding", async () => {
  const [client, uri] = [await startServer(), uriIn(new Folder())];
  expect(await client.open(uri, "# $schema: https://example.org/s.json\na: 1\n")).toMatchObject([
    { severity: 2, code: "valid-schema-line" },
  ]);
  expect(await client.change(uri, { text: "# $schema: gone.json\na: 1\n" })).toMatchObject([
    { severity: 1, code: "schema" },
  ]);
});

test("settings turn rules off and map globs to schemas", async () => {
  const folder = new Folder(SCHEMA_FILE);
  const nice = { rules: { "no-quoted-scalars": "off", nope: "off" }, schemas: { "config/*.nice": "s.json" } };
  const client = await startServer({ rootUri: pathToFileURL(folder.path).href, initializationOptions: nice });
  const [mapped, text] = [uriIn(folder, "config/a.nice"), 'name: "a"\nport: x \n'];
  expect(placesOf(await client.open(mapped, text))).toEqual(["2:7 schema", "2:8 valid-whitespace"]);
  expect(placesOf(await client.open(uriIn(folder), text))).toEqual(["2:8 valid-whitespace"]);
  expect(client.complaints).toEqual([expect.stringContaining("no rule `nope`")]);

  void client.connection.sendNotification("workspace/didChangeConfiguration", {
    settings: { nice: { recommendedRules: false } },
  });
  expect(await client.nextDiagnostics(mapped)).toEqual([]);
});

test("settings are asked of a client that offers them", async () => {
  const client = await startServer(
    { capabilities: { workspace: { configuration: true } } },
    { nice: { rules: { "sort-keys": "error" } } },
  );
  const first = await client.open("untitled:1", "b: 1\na: 2\n");
  expect(placesOf(first.length > 0 ? first : await client.nextDiagnostics("untitled:1"))).toEqual([
    "2:1 sort-keys",
  ]);
});

test("a closed file's findings go, and a file past a limit gets one", async () => {
  const client = await startServer();
  expect(await client.open("untitled:1", `${"[".repeat(5000)}${"]".repeat(5000)}\n`)).toMatchObject([
    { message: expect.stringContaining("levels deep") },
  ]);
  void client.connection.sendNotification("textDocument/didClose", { textDocument: { uri: "untitled:1" } });
  expect(await client.nextDiagnostics("untitled:1")).toEqual([]);
});

test("the project file gives rules and schemas, and the editor's settings outrank it", async () => {
  const config =
    "rules: { sort-keys: warn, no-empty-keys: off }\nschemas:\n  c/*.nice: s.json\nignore: [ old ]\n";
  const folder = new Folder({ ...SCHEMA_FILE, "nice-data.config.nice": config });
  const client = await startServer({ initializationOptions: { rules: { "no-empty-keys": "error" } } });
  const [uri, text] = [uriIn(folder, "c/a.nice"), "port: x\nname: a\nz: { : 1 }\n"];
  expect((await client.open(uri, text)).map(({ code, severity }) => [code, severity])).toEqual([
    ["schema", 1],
    ["sort-keys", 2],
    ["no-empty-keys", 1],
  ]);
  expect(await client.open(uriIn(folder, "old/a.nice"), text)).toEqual([]);

  folder.write("nice-data.config.nice", "rule: {}\n");
  expect((await client.nextDiagnostics(uri)).at(-1)!.message).toMatch(
    /config.nice:1:1: .*Did you mean `rules`/,
  );
});

test("in a workspace that is opened through a link, the project's open schema counts", async () => {
  const folder = new Folder({
    "real/nice-data.config.nice": "schemas:\n  a.nice: s.json\n",
    "real/s.json": "{}",
  });
  folder.succeed("ln", ["-s", "real", "link"]);
  const client = await startServer();
  void client.open(
    uriIn(folder, "link/s.json"),
    '{ "properties": { "port": { "type": "integer" } } }',
    "json",
  );
  expect(await client.open(uriIn(folder, "link/a.nice"), "port: x\n")).toMatchObject([{ code: "schema" }]);
});

test("the project file is checked and completed by its own schema", async () => {
  const [client, uri] = [await startServer(), uriIn(new Folder(), "nice-data.config.nice")];
  expect(await client.open(uri, "rules:\n  sort-key: error\n")).toMatchObject([
    { message: expect.stringContaining("Did you mean `sort-keys`?") },
  ]);
  await client.change(uri, { text: "rules:\n  sort-keys: \n" });
  const found = await client.request<{ label: string }[] | { items: { label: string }[] }>(
    "completion",
    uri,
    {
      position: { line: 1, character: 13 },
    },
  );
  expect(("items" in found ? found.items : found).map(({ label }) => label)).toEqual(
    expect.arrayContaining(["off", "warn", "error"]),
  );
});
