// Types documents a character at a time, and makes every request along the way.
import { parse } from "@nice-data/core";
import { parseCst } from "@nice-data/cst";
import { format } from "@nice-data/format";
import fc from "fast-check";
import { expect, test } from "vitest";
import type * as lsp from "vscode-languageserver";
import { commentsIn } from "../../../test/support/cases.ts";
import { brokenTexts, SEEDED, untidyDocuments } from "../../../test/support/documents.ts";
import { applied, RICH_CLIENT, SCHEMA, startServer, withCursor } from "./editor.ts";

const URI = "file:///nowhere/a.nice";
const OTHERS = [
  "completion",
  "hover",
  "definition",
  "documentLink",
  "documentSymbol",
  "foldingRange",
  "prepareRename",
  "selectionRange",
  "semanticTokens/full",
];
const CONFIG = "name: a\ntags: [ a, b ]\ndb: { tls: no }\nsteps:\n  -\n    kind: run\n  - { kind: wait }\n";

const valueOf = (text: string): unknown =>
  parse(text, { lenient: true, duplicateKeys: "last", empty: "map" });

test("no request fails, and no edit changes what it should not", async () => {
  const client = await startServer({
    ...RICH_CLIENT,
    initializationOptions: { schemas: { "*.nice": "s.json" } },
  });
  void client.open("file:///nowhere/s.json", JSON.stringify(SCHEMA), "json");
  const texts = fc.sample(
    fc.oneof(
      untidyDocuments.map(({ text }) => text),
      brokenTexts,
    ),
    { ...SEEDED, numRuns: 40 },
  );
  for (const whole of [CONFIG, ...texts]) {
    void client.open(URI, "");
    let text = "";
    for (const character of [...whole.toWellFormed()].slice(0, 100)) {
      const end = withCursor(`${text}‸`).position;
      void client.change(URI, { range: { start: end, end }, text: character });
      const { position } = withCursor(`${(text += character)}‸`);
      const params = {
        position,
        positions: [position],
        range: { start: position, end: position },
        context: { diagnostics: [] },
      };
      const [edits, actions] = await Promise.all([
        client.request<lsp.TextEdit[]>("formatting", URI, { options: { tabSize: 2, insertSpaces: true } }),
        client.request<lsp.CodeAction[]>("codeAction", URI, params),
        client.request("rename", URI, { position, newName: "renamed" }),
        ...OTHERS.map((method) => client.request(method, URI, params)),
      ]);
      if (parseCst(text).diagnostics.some(({ repairable }) => !repairable)) continue;
      expect(applied(text, edits)).toBe(format(text));
      for (const { edit } of actions.filter(({ kind }) => kind !== "quickfix")) {
        const rewritten = applied(text, edit!.changes![URI]!);
        expect([valueOf(rewritten), commentsIn(rewritten).sort()]).toEqual([
          valueOf(text),
          commentsIn(text).sort(),
        ]);
      }
    }
  }
  expect(client.complaints).toEqual([]);
});

test("a request about a file that is not open, or with no position, gets an empty answer", async () => {
  const client = await startServer();
  void client.open(URI, "a: 1\n");
  expect([
    await client.request("hover", "file:///other.nice", { position: { line: 9, character: 9 } }),
    await client.request("hover", URI),
  ]).toEqual([null, null]);
  expect(await client.request("documentSymbol", URI)).toMatchObject([{ name: "a", location: { uri: URI } }]);
});
