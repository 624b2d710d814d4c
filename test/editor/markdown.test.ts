import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import markdown from "shiki/langs/markdown.mjs";
import oniguruma from "vscode-oniguruma";
import textmate from "vscode-textmate";
import { expect, test } from "vitest";
import { ROOT } from "../../tools/scripts/workspace.ts";

const readJson = (name: string) => JSON.parse(readFileSync(join(ROOT, "editors/vscode", name), "utf8"));
const grammars: { scopeName: string; path: string; injectTo?: string[] }[] =
  readJson("package.json").contributes.grammars;

await oniguruma.loadWASM(
  readFileSync(createRequire(import.meta.url).resolve("vscode-oniguruma/release/onig.wasm")),
);
// Shiki's grammar for Markdown is VS Code's own.
const grammar = (await new textmate.Registry({
  onigLib: Promise.resolve(oniguruma),
  async loadGrammar(scope) {
    const ours = grammars.find(({ scopeName }) => scopeName === scope);
    return ours ? readJson(ours.path) : markdown.find(({ scopeName }) => scopeName === scope);
  },
  getInjections: (scope) =>
    grammars.filter(({ injectTo }) => injectTo?.includes(scope)).map(({ scopeName }) => scopeName),
}).loadGrammar("text.html.markdown"))!;

/** The pieces of a text that have a scope which starts with `prefix`. */
function piecesIn(text: string, prefix: string): string[] {
  let state = textmate.INITIAL;
  return text.split("\n").flatMap((line) => {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
    state = ruleStack;
    return tokens
      .filter(({ scopes }) => scopes.some((scope) => scope.startsWith(prefix)))
      .map(({ startIndex, endIndex }) => line.slice(startIndex, endIndex));
  });
}

test.each([
  ["backticks", "```nice", "```", ""],
  ["tildes", "~~~nice", "~~~", ""],
  ["words after the language", "```nice file app.nice", "```", ""],
  ["a longer closing fence", "```Nice", "````", ""],
  ["a quotation", "> ```nice", "```", "> "],
  ["a list", "- item\n\n  ```nice", "```", "  "],
])("a block is coloured, up to its end: %s", (_, opening, closing, prefix) => {
  const lines = ["a: 1 # b", "c:", "  | text", "d: [ open", closing].map((line) => prefix + line);
  const text = [opening, ...lines, "", "e: prose", "", "# Title"].join("\n");
  expect(piecesIn(text, "entity.name.tag.key.nice")).toEqual(["a", "c", "d"]);
  expect(piecesIn(text, "constant.other.scalar")).toEqual(["1 # b", "open"]);
  expect(piecesIn(text, "string.unquoted")).toEqual(["text"]);
  expect(piecesIn(text, "entity.name.section")).toEqual(["Title"]);
});

test.each(["```nicer\na: 1\n```", "````text\n```nice\na: 1\n```\n````", "See ```nice\na: 1"])(
  "%j is not Nice",
  (text) => {
    expect(piecesIn(text, "meta.embedded.block.nice")).toEqual([]);
  },
);
