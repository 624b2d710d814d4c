import { afterAll, expect, test } from "vitest";
import type { CompletionItem, TextEdit } from "vscode-languageserver";
import { LspClient } from "../../../test/support/lsp-client.ts";
import { applied, BIN, SCHEMA, withCursor } from "./editor.ts";

const HEAD = "# $schema: s.json\n";
const URI = "file:///nowhere/a.nice";
const client = await new LspClient(BIN).start();
afterAll(() => client.stop());
void client.open("file:///nowhere/s.json", JSON.stringify(SCHEMA), "json");

const ROOT_KEYS = "name debug country port tags db steps";

test.each([
  ["‸", ROOT_KEYS, "db", "db:\n  "],
  ["name: a\nde‸\nport: 1\n", "debug country tags db steps", "debug", "name: a\ndebug: \nport: 1\n"],
  ["a:1\nl: [\nta‸", ROOT_KEYS, "tags", "a:1\nl: [\ntags:\n  - "],
  ["d‸x:\n  host: a\n", ROOT_KEYS, "db", "db:\n  host: a\n"],
  ["d‸\n  host: a\n", ROOT_KEYS, "db", "db:\n  host: a\n"],
  ["db:\n\t‸\n", "host tls", "tls", "db:\n\ttls: \n"],
  ["db:\r\n    host: a\r\n    ‸\r\n", "tls", "tls", "db:\r\n    host: a\r\n    tls: \r\n"],
  ["db: ‸\n", "host tls", "tls", "db:\n  tls: \n"],
  ["debug: ‸\n", "true false", "true", "debug: true\n"],
  ["debug:‸\n", "true false", "true", "debug: true\n"],
  ["country: n‸x\n", "no se", "no", "country: | no\n"],
  ["port: ‸", "80", "80", "port: 80"],
  ["tags: [ ‸", "a b", "b", "tags: [ b"],
  ["tags: [ a, ‸ ]\n", "a b", "b", "tags: [ a, b ]\n"],
  ["tags:\n  - ‸\n", "a b", "a", "tags:\n  - a\n"],
  ["tags:\n  - a\n  ‸\n", "a b", "b", "tags:\n  - a\n  - b\n"],
  ["tags:\n  ‸\n  - a\n", "a b", "b", "tags:\n  - b\n  - a\n"],
  ["tags:\n  ‸\n", "a b", "b", "tags:\n  - b\n"],
  ["db: {‸", "host tls", "tls", "db: {tls: "],
  ["db: { host: a, t‸ }\n", "tls", "tls", "db: { host: a, tls:  }\n"],
  ["db: { ‸, tls: no }\n", "host", "host", "db: { host: , tls: no }\n"],
  ["db: { tls: ‸\n", "true false", "false", "db: { tls: false\n"],
  ["steps:\n    - ‸\n", "kind command seconds", "kind", "steps:\n    -\n        kind: \n"],
  [
    "steps:\n  -\n    kind: wait\n    ‸\n",
    "seconds",
    "seconds",
    "steps:\n  -\n    kind: wait\n    seconds: \n",
  ],
  ["steps:\n  -\n    kind: r‸\n", "run wait", "wait", "steps:\n  -\n    kind: wait\n"],
  ["steps:\n  - kind: r‸\n", "run wait", "wait", "steps:\n  -\n    kind: wait\n"],
  ["steps: [ { kind: run, ‸", "command", "command", "steps: [ { kind: run, command: "],
])("%j offers %s", async (marked, labels, chosen, result) => {
  const { text, position } = withCursor(HEAD + marked);
  void client.open(URI, text);
  const items = await client.request<CompletionItem[]>("completion", URI, { position });
  expect(items.map(({ label }) => label).join(" ")).toBe(labels);
  const edit = items.find(({ label }) => label === chosen)!.textEdit as TextEdit;
  expect(applied(text, [edit])).toBe(HEAD + result);
});

test.each([
  "# ‸\n",
  "name: | ‸\n",
  "name:\n  | a ‸\n",
  "tags: [ a ] ‸\n",
  "name: x\n  ‸\n",
  "db: ‸{ host: x }\n",
  "country: ‸the far north\n",
])("%j offers nothing", async (marked) => {
  const { text, position } = withCursor(HEAD + marked);
  void client.open(URI, text);
  expect(await client.request("completion", URI, { position })).toEqual([]);
});

test("a key comes with its description and its type", async () => {
  const { text, position } = withCursor(`${HEAD}‸`);
  void client.open(URI, text);
  expect((await client.request<CompletionItem[]>("completion", URI, { position })).slice(0, 2)).toMatchObject(
    [
      { label: "name", detail: "string, required" },
      { label: "debug", documentation: { kind: "plaintext", value: "Logs *more*." } },
    ],
  );
});

test("in brackets, a member that looks typed is offered where only text is allowed", async () => {
  const schema = { items: { enum: ["3.10", "off"] } };
  void client.open("file:///nowhere/texts.json", JSON.stringify(schema), "json");
  const { text, position } = withCursor("# $schema: texts.json\n[ ‸ ]\n");
  void client.open(URI, text);
  expect(await client.request("completion", URI, { position })).toMatchObject([
    { textEdit: { newText: "3.10" } },
    { textEdit: { newText: "off" } },
  ]);
});
