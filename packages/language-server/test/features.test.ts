import { afterAll, describe, expect, test } from "vitest";
import type * as lsp from "vscode-languageserver";
import { Folder } from "../../../test/support/folder.ts";
import { LspClient } from "../../../test/support/lsp-client.ts";
import { applied, BIN, RICH_CLIENT, SCHEMA, uriIn, withCursor } from "./editor.ts";

const client = await new LspClient(BIN).start(RICH_CLIENT);
afterAll(() => client.stop());

function ask<Answer>(
  method: string,
  marked: string,
  params: object = {},
  uri = "untitled:1",
): Promise<Answer> {
  const { text, position } = withCursor(marked);
  void client.open(uri, text);
  return client.request(method, uri, {
    position,
    positions: [position],
    range: { start: position, end: position },
    ...params,
  });
}

const changed = (marked: string, edit?: lsp.WorkspaceEdit): string =>
  applied(withCursor(marked).text, Object.values(edit!.changes!)[0]!);

async function actions(marked: string, only?: string[]): Promise<Record<string, string>> {
  const found = await ask<lsp.CodeAction[]>("codeAction", marked, { context: { diagnostics: [], only } });
  return Object.fromEntries(found.map(({ title, edit }) => [title, changed(marked, edit)]));
}

describe("code actions", () => {
  test("fixes, suggestions and remedies", async () => {
    expect(await actions("a‸:1\n")).toEqual({ "Put a space after the colon": "a: 1\n" });
    expect(await actions("a: 1‸\r\nb: 2\r\n", ["quickfix"])).toEqual({
      "Fix: carriage return": "a: 1\nb: 2\n",
    });
    expect(await actions("\ufeffa : 1\r\nb: [1]", ["source.fixAll"])).toEqual({
      "Fix all that keeps the meaning": "a: 1\nb: [ 1 ]\n",
    });
  });

  test.each([
    [
      "m‸:\n  b: yes\n  a:\n    - 1.10\n",
      {
        "Sort keys": "m:\n  a:\n    - 1.10\n  b: yes\n",
        "Convert to inline": "m: { b: yes, a: [ 1.10 ] }\n",
      },
    ],
    ["l:\n\t- [ a‸, { b: c } ]\n", { "Convert to a block": "l:\n\t-\n\t\t- a\n\t\t- { b: c }\n" }],
    ["# c\n[ a‸ ]\n", { "Convert to a block": "# c\n- a\n" }],
    ["l‸:\n  # c\n  - a\n", {}],
    ["l‸:\n  - a\n  # c\n", {}],
    ["l‸:\n  - a, b\n", {}],
    ["l‸:\n  - | a\n", {}],
    ["l‸: [ +1 ]\n", {}],
  ])("rewrites of %j", async (marked, results) =>
    expect(await actions(marked, ["refactor"])).toEqual(results),
  );
});

describe("hover", () => {
  const hover = async (marked: string, uri?: string): Promise<string | undefined> =>
    ((await ask<lsp.Hover | null>("hover", marked, {}, uri))?.contents as lsp.MarkupContent | undefined)
      ?.value;

  test("has the path, the description as text, and the type", async () => {
    const uri = uriIn(new Folder({ "s.json": JSON.stringify(SCHEMA) }));
    expect(await hover("# $schema: s.json\ndebug: n‸o\n", uri)).toBe(
      "```text\ndebug\n```\n\nLogs \\*more\\*.\n\nA scalar, which the schema reads as a boolean.",
    );
    expect(await hover("# $schema: s.json\ndebug: may‸be\n", uri)).toMatch(/cannot be read as a boolean\.$/);
  });

  test("shows a string's joins and edges, and no text gets out of its fence", async () => {
    expect(await hover("-\n  |  a‸\n  + ``` |\n  > <b>\n")).toBe(
      "```text\n[0]\n```\n\nA string, which is always text:\n\n````text\n·a ```·⏎\n<b>\n````",
    );
  });

  test("there is none in a comment", async () =>
    expect(await hover("a:\n  b: 1\n  # c‸\n  d: 1\n")).toBeUndefined());
});

describe("formatting", () => {
  const options = { tabSize: 4, insertSpaces: true };

  test("is in small edits, with the editor's settings", async () => {
    const text = "a:\r\n  b:   [1,2]\n\n\n  c: x\n";
    const edits = await ask<lsp.TextEdit[]>(
      "formatting",
      text,
      { options },
      uriIn(new Folder({ ".git/HEAD": "" })),
    );
    expect(applied(text, edits)).toBe("a:\n    b: [ 1, 2 ]\n\n    c: x\n");
    expect(edits.filter(({ newText }) => newText.trim() !== "")).toEqual([]);
  });

  test("takes the project's settings before those", async () => {
    const text = "a:\n    b: [ 1, 2, 3 ]\n";
    const uri = uriIn(new Folder({ ".prettierrc": "printWidth: 12\n" }));
    expect(applied(text, await ask("formatting", text, { options }, uri))).toBe(
      "a:\n  b:\n    - 1\n    - 2\n    - 3\n",
    );
  });

  test("leaves a broken file alone", async () =>
    expect(await ask("formatting", "a:1\nb:   2\n", { options })).toEqual([]));
});

test("outline, folding and selection", async () => {
  const text = "# a\n# b\nm:\n  l:\n    - 1‸\n  : x\n";
  expect(await ask("documentSymbol", text)).toMatchObject([
    { name: "m", children: [{ name: "l", children: [{ name: "0", detail: "1" }] }, { name: '""' }] },
  ]);
  expect(await ask("foldingRange", text)).toEqual([
    { startLine: 0, endLine: 1, kind: "comment" },
    { startLine: 2, endLine: 5 },
    { startLine: 3, endLine: 4 },
  ]);
  const starts = [];
  for (
    let [step] = await ask<(lsp.SelectionRange | undefined)[]>("selectionRange", text);
    step;
    step = step.parent
  )
    starts.push(`${step.range.start.line}:${step.range.start.character}`);
  expect(starts).toEqual(["4:6", "4:4", "3:2", "3:2", "2:0", "0:0"]);
});

test("rename", async () => {
  const rename = async (marked: string, newName: string): Promise<string> =>
    changed(marked, await ask("rename", marked, { newName }));
  expect(await rename("a‸:    1\nlong: 2\n", "abc")).toBe("abc:  1\nlong: 2\n");
  expect(await rename("a: 1\na‸: 2\nb:3\n", "c")).toBe("a: 1\nc: 2\nb:3\n");
  await expect(rename("a‸: 1\nb: 2\n", "b")).rejects.toThrow(/already has/);
  await expect(rename("a‸: 1\n", "b:c")).rejects.toThrow(/colon/);
  expect(await ask("prepareRename", "a: 1‸\n")).toBeNull();
});

test("the ways to the schema", async () => {
  const folder = new Folder({ "s.json": '{\n  "properties": {\n    "port": {}\n  }\n}' });
  const text = "# $schema: s.json\npo‸rt: 1\n";
  expect(await ask("definition", text, {}, uriIn(folder))).toMatchObject({
    uri: uriIn(folder, "s.json"),
    range: { start: { line: 2, character: 4 } },
  });
  expect(await ask("documentLink", text, {}, uriIn(folder))).toMatchObject([
    { target: uriIn(folder, "s.json"), range: { start: { character: 11 } } },
  ]);
  expect(await ask("documentLink", "# $schema: command://x\na: 1\n")).toEqual([]);
});

test("semantic tokens", async () => {
  expect(await ask("semanticTokens/full", "# c\na: [ 1, x ]\nb: | s |\n")).toEqual({
    data: [
      [0, 0, 3, 5, 0],
      [1, 0, 1, 0, 0, 0, 5, 1, 2, 0, 0, 3, 1, 4, 0],
      [1, 0, 1, 0, 0, 0, 3, 1, 6, 0, 0, 2, 2, 1, 0, 0, 2, 1, 6, 0],
    ].flat(),
  });
});
