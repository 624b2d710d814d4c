import { Lexer, walkTokens } from "marked";
import { describe, expect, test } from "vitest";
import type * as lsp from "vscode-languageserver";
import { Folder } from "../../../test/support/folder.ts";
import type { LspClient } from "../../../test/support/lsp-client.ts";
import { applied, placesOf, RICH_CLIENT, startServer, uriIn, withCursor } from "./editor.ts";

const URI = "file:///nowhere/a.nice";
const EVENTS = { enum: ["push", "fork"] };
const SCHEMA = {
  type: "object",
  additionalProperties: false,
  properties: {
    on: { oneOf: [EVENTS, { type: "array", items: EVENTS }, { type: "object", properties: { push: {} } }] },
    concurrency: { type: ["string", "object"], properties: { "cancel-in-progress": { type: "boolean" } } },
    level: { enum: ["debug", "3.10"], enumDescriptions: ["Logs *all*.", "Old."] },
    db: { type: "object", required: ["host", "port"], properties: { host: {}, port: { default: 5432 } } },
    old: { deprecationMessage: "Use `db`." },
    jobs: {
      items: { anyOf: [{ type: "string" }, { type: "object", properties: { tag: { deprecated: true } } }] },
    },
  },
};

async function opened(marked: string, schema: object = SCHEMA) {
  const client = await startServer({
    ...RICH_CLIENT,
    initializationOptions: { schemas: { "*.nice": "s.json" } },
  });
  void client.open("file:///nowhere/s.json", JSON.stringify(schema), "json");
  const { text, position } = withCursor(marked);
  return { client, text, position, diagnostics: await client.open(URI, text) };
}

async function completed(client: LspClient, uri: string, marked: string): Promise<string[]> {
  const { text, position } = withCursor(marked);
  await client.open(uri, text);
  const items = await client.request<lsp.CompletionItem[]>("completion", uri, { position });
  return items.map(({ textEdit }) => applied(text, [textEdit as lsp.TextEdit]));
}

describe("completion", () => {
  test.each([
    ["concurrency: ci‸", []],
    ["concurrency: ‸", []],
    ["on: p‸", ["on: push", "on: fork"]],
    ["on:\n  ‸", ["on:\n  push:", "on:\n  - fork"]],
  ])("of %j", async (marked, texts) =>
    expect(await completed((await opened("")).client, URI, marked)).toEqual(texts),
  );

  test("leaves no space after a key that may get a block", async () => {
    expect(await completed((await opened("")).client, URI, "con‸")).toContain("concurrency:");
  });

  test.each([
    ["# $s‸\na: 1\n", ["# $schema: \na: 1\n"]],
    ["# $schema: ‸\n", ["# $schema: app.json\n", "# $schema: more/\n"]],
    ["# $schema: ./more/x‸y\n", ["# $schema: ./more/b.nice\n"]],
    ["# $schema: a‸.json#/$defs/a\n", ["# $schema: app.json#/$defs/a\n", "# $schema: more/#/$defs/a\n"]],
    ["# $schema: ‸./b.nice\n", ["# $schema: more/b.nice\n"]],
    ["# The‸\n", []],
    ["a: 1\n# $s‸\n", []],
  ])("of the schema line in %j", async (marked, texts) => {
    const folder = new Folder({ "a.nice": "", "app.json": "{}", "notes.txt": "", "more/b.nice": "" });
    expect(await completed(await startServer(), uriIn(folder), marked)).toEqual(texts);
  });
});

describe("quick fixes", () => {
  test.each([
    ["lev‸le: debug\n", /^Change/, ["level: debug\n"]],
    ["level: deb‸gu\n", /^Change/, ["level: debug\n"]],
    ["level: 3.‸11\n", /^Change/, ["level: 3.10\n"]],
    ["db:\n  ho‸ts: a\n  port: 1\n", /^Change/, ["db:\n  host: a\n  port: 1\n"]],
    ["db:\n  # Kept.\n  u‸ser: a\n", /^Add/, ["db:\n  # Kept.\n  user: a\n  host:\n  port: 5432\n"]],
    ["db: {‸ host: a }\n", /^Add/, ["db: { host: a, port: 5432 }\n"]],
    [
      "on:\n  a: 1\n  ‸a: 2\n",
      /^Disable/,
      ["on:\n  a: 1\n  # eslint-disable-next-line nice/no-duplicate-keys\n  a: 2\n"],
    ],
    [
      "# eslint-disable-next-line nice/a -- why\n‸x: 1\n",
      /^Disable/,
      ["# eslint-disable-next-line nice/a, nice/schema -- why\nx: 1\n"],
    ],
    ["jobs:\n  ‸- name: x\n    b: 1\n", /^Put/, ["jobs:\n  -\n    name: x\n    b: 1\n"]],
    [
      "jobs:\n  | a\n  npm‸ test\n",
      /^Start/,
      ["jobs:\n  | a\n  > npm test\n", "jobs:\n  | a\n  + npm test\n"],
    ],
    ["jobs:\n  | a\n  b\n    a:‸b|\n", /^Start it with `> `/, ["jobs:\n  | a\n  b\n  >   a:b||\n"]],
    ["jobs: | a\nnpm‸ test\n", /^Start/, ["jobs:\n  | a\n  > npm test\n", "jobs:\n  | a\n  + npm test\n"]],
    ["jobs:\n  - | a\n    b‸: c\n", /^Start it with `> `/, ["jobs:\n  -\n    | a\n    > b: c\n"]],
    ["jobs: | a\nport:‸80\n", /^Start/, []],
    ["level:\n  | deb‸gu\n", /^Change/, ["level:\n  | debug\n"]],
    ["jobs:\n  - run: |‸\n", /^Start/, []],
    ["jobs: |‸\n# c\n  | x\n", /^Start a string/, []],
    ["jobs:\n  - run: |‸\n      echo a\n", /^(?:Start|Put)/, ["jobs:\n  -\n    run: |\n      echo a\n"]],
    ["level: | deb‸gu\n", /^Change/, ["level: debug\n"]],
    ["jobs: |\n‸\n", /^Start/, ["jobs:\n  | \n"]],
    ["jobs: |\nnpm‸ ci\n", /^Make/, ["jobs:\n  | npm ci\n"]],
    ["jobs: |‸\n  npm ci\n", /^Start/, ["jobs:\n  | npm ci\n"]],
  ])("at %j", async (marked, title, texts) => {
    const { client, text, position } = await opened(marked);
    const params = { range: { start: position, end: position }, context: { diagnostics: [] } };
    const actions = await client.request<lsp.CodeAction[]>("codeAction", URI, params);
    const chosen = actions.filter((action) => title.test(action.title));
    expect(chosen.map(({ edit }) => applied(text, edit!.changes![URI]!))).toEqual(texts);
  });
});

describe("hover", () => {
  async function hovered(marked: string, schema?: object): Promise<string> {
    const { client, position } = await opened(marked, schema);
    return ((await client.request<lsp.Hover>("hover", URI, { position })).contents as lsp.MarkupContent)
      .value;
  }

  test("lists an enum's members", async () => {
    expect(await hovered("le‸vel: debug\n")).toContain("- `debug`: Logs \\*all\\*.\n- `3.10`: Old.");
  });

  test("shows Markdown as it is", async () => {
    const markdownDescription = "**Bold**, `<name>` and [a link](https://example.com).\n\n```\n<b>\n```";
    const schema = { properties: { a: { description: "Plain.", markdownDescription } } };
    expect(await hovered("‸a: 1\n", schema)).toContain(`\n\n${markdownDescription}\n\n`);
  });

  test.each([
    "<img src=x> and <b>bold</b>",
    "<script>\nopen",
    "![a](https://example.com/a.png)",
    "[![a](https://example.com/a.png)](https://example.com)",
    "[run](command:a) <command:b> [c][d]\n\n[d]: command:d",
    "> - [a\n>   b](COMMAND&#58;a)",
    "| a |\n| - |\n| `a|<img src=x>` |",
    "```",
  ])("shows nothing active for %j", async (markdownDescription) => {
    const schema = {
      properties: {
        a: { markdownDescription, enum: ["x"], markdownEnumDescriptions: [markdownDescription] },
      },
    };
    const shown = await hovered("‸a:\n  | ```\n  > <img src=y>\n", schema);
    const active: string[] = [];
    void walkTokens(Lexer.lex(shown), (token) => {
      const isOddLink = token.type === "link" && !/^https:/.test(token.href as string);
      if (isOddLink || token.type === "html" || token.type === "image") active.push(token.raw);
    });
    expect(active).toEqual([]);
  });
});

test("a deprecated key in use is struck through", async () => {
  const { diagnostics } = await opened("old: 1\njobs:\n  - a\n  - { tag: b }\n");
  expect(
    diagnostics.map(({ range, message, severity, tags }) => [range.end, message, severity, tags]),
  ).toEqual([
    [{ line: 0, character: 3 }, "Use `db`.", 4, [2]],
    [{ line: 3, character: 9 }, "The key `tag` is deprecated.", 4, [2]],
  ]);
});

test("whitespace that can be repaired is not shown on the line that is being typed", async () => {
  const client = await startServer();
  await client.open(URI, "a: 1 \n");
  const type = async (line: number, character: number, text: string): Promise<string[]> => {
    const at = { line, character };
    return placesOf(await client.change(URI, { range: { start: at, end: at }, text }));
  };
  expect(await type(1, 0, "b: ")).toEqual(["1:5 valid-whitespace"]);
  expect(await type(1, 3, "| x ")).toEqual(["1:5 valid-whitespace", "2:7 valid-whitespace"]);
  expect(await type(1, 7, "y\nc:\n  ")).toEqual(["1:5 valid-whitespace"]);
  await client.connection.sendNotification("textDocument/didSave", { textDocument: { uri: URI } });
  expect(await client.nextDiagnostics(URI)).toHaveLength(3);
});

test("the line after Enter is the one being typed, however the client tells of it", async () => {
  const client = await startServer();
  await client.open(URI, "db:\n  a: 1\n  b: 2\n");
  expect(await client.change(URI, { text: "db:\n  a: 1\n  \n  b: 2\n" })).toEqual([]);
  const [start, end] = [0, 2].map((character) => ({ line: 2, character }));
  const contentChanges = [
    { range: { start: end, end }, text: "\n  " },
    { range: { start, end }, text: "" },
  ];
  await client.connection.sendNotification("textDocument/didChange", {
    textDocument: { uri: URI, version: 9 },
    contentChanges,
  });
  expect(await client.nextDiagnostics(URI)).toEqual([]);
});

test("a save as the window is left keeps the space that was just typed", async () => {
  const client = await startServer();
  await client.open(URI, "a: 1 \ntoken:\n");
  const text = "a: 1 \ntoken: \n";
  await client.change(URI, { text });
  expect(applied(text, await client.request("willSaveWaitUntil", URI, { reason: 3 }))).toBe(
    "a: 1\ntoken: \n",
  );
});

test.each([
  ["a:\n  b: 1\n  \n  c: \n  ", 1, "a:\n  b: 1\n\n  c:\n"],
  ["a: 1 ", 1, "a: 1\n"],
  ["a:\n  | Hello \n  | world\n  ", 1, "a:\n  | Hello \n  | world\n"],
  ["a: 1\r\nb: 2", 3, "a: 1\r\nb: 2\r\n"],
  ["a: ", 2, "a: "],
])("saving %j for reason %i", async (text, reason, saved) => {
  const client = await startServer();
  await client.open(URI, text);
  expect(applied(text, await client.request("willSaveWaitUntil", URI, { reason }))).toBe(saved);
});
