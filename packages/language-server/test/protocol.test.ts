import { describe, expect, onTestFinished, test } from "vitest";
import type * as lsp from "vscode-languageserver";
import { LspClient } from "../../../test/support/lsp-client.ts";
import { applied, BIN, placesOf, RICH_CLIENT, startServer } from "./editor.ts";

const URI = "file:///nowhere/a.nice";
const TOP = { line: 0, character: 0 };
const AT_TOP = { range: { start: TOP, end: TOP }, context: { diagnostics: [] } };
const SCHEMAS = { schemas: { "config/*.nice": "s.json" } };
const PULLS = { workspace: { configuration: true, workspaceFolders: true } };

const foldersOf = (...uris: string[]): lsp.WorkspaceFolder[] => uris.map((uri) => ({ uri, name: uri }));

/** Opens a schema in `folder` and a file that breaks it, and gives what is shown once the settings have arrived. */
async function shownFor(
  client: LspClient,
  folder: string,
  file = `${folder}/config/a.nice`,
): Promise<string[]> {
  void client.open(`${folder}/s.json`, '{ "properties": { "a": { "type": "integer" } } }', "json");
  await client.open(file, "a: 1\n");
  await client.request("documentLink", file);
  return (await client.change(file, { text: "a: x\n" })).map(({ message }) => message);
}
const MISFIT = [expect.stringMatching(/^a: Expected an integer/)];

describe("nice.schemas holds", () => {
  test.each([
    ["file:///C:/app", "file:///C:/app/config/a.nice"],
    ["file:///C%3A/app", "file:///c%3A/app/config/a.nice"],
    ["file:///c:/app", "file:///C:/app/config/a.nice"],
  ])("in the folder %s for %s", async (folder, file) => {
    const client = await startServer({ workspaceFolders: foldersOf(folder), initializationOptions: SCHEMAS });
    expect(await shownFor(client, folder, file)).toEqual(MISFIT);
  });

  test("for the folder whose settings have it", async () => {
    const settings = (scopeUri?: string): object => (scopeUri === "file:///two" ? { nice: SCHEMAS } : {});
    const workspaceFolders = foldersOf("file:///one", "file:///two");
    const client = await startServer({ capabilities: PULLS, workspaceFolders }, settings);
    expect([await shownFor(client, "file:///one"), await shownFor(client, "file:///two")]).toEqual([
      [],
      MISFIT,
    ]);
  });

  test("when other programs' settings change", async () => {
    const client = await startServer({ rootUri: "file:///app", initializationOptions: SCHEMAS });
    await client.connection.sendNotification("workspace/didChangeConfiguration", {
      settings: { python: { a: 1 } },
    });
    expect(await shownFor(client, "file:///app")).toEqual(MISFIT);
  });

  test("with a root but an empty list of folders, and a glob that starts at the root", async () => {
    const initializationOptions = { schemas: { "/config/*.nice": "s.json" } };
    const client = await startServer({ rootUri: "file:///app", workspaceFolders: [], initializationOptions });
    expect(await shownFor(client, "file:///app")).toEqual(MISFIT);
  });

  test("in a folder that is added later", async () => {
    const client = await startServer({ capabilities: PULLS }, { nice: SCHEMAS });
    const event = { added: foldersOf("file:///late"), removed: [] };
    await client.connection.sendNotification("workspace/didChangeWorkspaceFolders", { event });
    expect(await shownFor(client, "file:///late")).toEqual(MISFIT);
  });

  test.each([
    ["file:///app/inner", ["file:///app", "file:///app/inner"]],
    ["file:///app", ["file:///app/config", "file:///app"]],
  ])("from %s among the nested folders %j", async (folder, all) => {
    const client = await startServer({ workspaceFolders: foldersOf(...all), initializationOptions: SCHEMAS });
    expect(await shownFor(client, folder)).toEqual(MISFIT);
  });

  test.each([null, {}, { schemas: {}, rules: {} }])("when the client's answer is %j", async (nice) => {
    const params = { capabilities: PULLS, rootUri: "file:///app", initializationOptions: SCHEMAS };
    expect(await shownFor(await startServer(params, { nice }), "file:///app")).toEqual(MISFIT);
  });

  test.each([
    ["file:///app/s.json", MISFIT],
    ["https://example.com/other.json", [expect.stringMatching(/never fetched/)]],
  ])("with the URL %s", async (url, shown) => {
    const initializationOptions = { schemas: { "*.nice": url } };
    const client = await startServer({ rootUri: "file:///app", initializationOptions });
    expect(await shownFor(client, "file:///app")).toEqual(shown);
  });
});

test("requests are refused before initialize and after shutdown", async () => {
  const client = new LspClient(BIN);
  onTestFinished(() => client.stop());
  const codes = (): Promise<unknown[]> =>
    Promise.all(
      ["textDocument/hover", "shutdown", "no/such"].map((method) =>
        client.connection.sendRequest(method, {}).catch(({ code }: { code: number }) => code),
      ),
    );
  expect(await codes()).toEqual([-32002, -32002, -32002]);
  await client.start();
  await expect(client.start()).rejects.toMatchObject({ code: -32600 });
  await expect(client.connection.sendRequest("no/such")).rejects.toMatchObject({ code: -32601 });
  await client.connection.sendRequest("shutdown");
  expect(await codes()).toEqual([-32600, -32600, -32600]);
});

test("a client gets only what it has declared", async () => {
  const client = await startServer({
    capabilities: {},
    initializationOptions: { schemas: { "*": "s.json" } },
  });
  expect(client.capabilities).toMatchObject({ renameProvider: true, codeActionProvider: true });
  void client.open("file:///nowhere/s.json", '{ "properties": { "old": { "deprecated": true } } }', "json");
  const found = await client.open(URI, "old: null \nb: {}\n");
  expect(found.map(({ code, tags }) => [code, tags])).toEqual([
    ["valid-whitespace", undefined],
    ["deprecated", undefined],
  ]);
  expect(await client.request("documentSymbol", URI)).toMatchObject([{ kind: 14 }, { kind: 2 }]);
  expect(await client.request("codeAction", URI, AT_TOP)).toEqual([]);
  const [item] = await client.request<lsp.CompletionItem[]>("completion", URI, { position: TOP });
  expect([item!.label, item!.tags]).toEqual(["old", undefined]);
});

test("a client without code action literals gets commands that make the edit", async () => {
  const client = await startServer({ capabilities: { workspace: { applyEdit: true } } });
  let text = "#a\nb: 1\n";
  client.connection.onRequest("workspace/applyEdit", ({ edit }: lsp.ApplyWorkspaceEditParams) => {
    text = applied(text, edit.changes![URI]!);
    return { applied: true };
  });
  await client.open(URI, text);
  const [command] = await client.request<lsp.Command[]>("codeAction", URI, AT_TOP);
  await client.connection.sendRequest("workspace/executeCommand", command);
  expect(text).toBe("# a\nb: 1\n");
});

test("the edits for a byte-order mark with lone CRs do not overlap", async () => {
  const client = await startServer(RICH_CLIENT);
  const text = "\ufeffa: 1\rb: 2\rc: 3\r";
  await client.open(URI, text);
  const range = { start: TOP, end: { line: 3, character: 0 } };
  const actions = await client.request<lsp.CodeAction[]>("codeAction", URI, { ...AT_TOP, range });
  expect(actions.slice(0, 3).map(({ edit }) => applied(text, edit!.changes![URI]!))).toEqual([
    "a: 1\rb: 2\rc: 3\r",
    "\ufeffa: 1\nb: 2\nc: 3\n",
    "a: 1\nb: 2\nc: 3\n",
  ]);
});

test("a small file does not wait for a large one, and a stale request is dropped", async () => {
  const client = await startServer();
  const large = Array.from({ length: 100_000 }, (_, at) => `key${at}: [ a, b ]\n`).join("");
  const order: string[] = [];
  void client.open(URI, large);
  const stale = client.request("codeAction", URI, AT_TOP).catch(({ code }: { code: number }) => code);
  const edited = client.change(URI, { range: AT_TOP.range, text: "key0: 1\n" }).then((found) => {
    order.push("large");
    return placesOf(found);
  });
  await client.open("file:///nowhere/b.nice", "a: 1\n").then(() => order.push("small"));
  expect([await stale, await edited, order]).toEqual([-32801, ["2:1 no-duplicate-keys"], ["small", "large"]]);
});
