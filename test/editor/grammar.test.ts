import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { parseCst, visit } from "@nice-data/cst";
import fc from "fast-check";
import { createHighlighter, createJavaScriptRegexEngine } from "shiki";
import oniguruma from "vscode-oniguruma";
import textmate from "vscode-textmate";
import { describe, expect, test } from "vitest";
import { ROOT } from "../../tools/scripts/workspace.ts";
import { syntaxCases } from "../support/cases.ts";
import { SEEDED, untidyDocuments } from "../support/documents.ts";

// Everything is found through the extension's manifest, as VS Code finds it.
const readJson = (name: string) => JSON.parse(readFileSync(join(ROOT, "editors/vscode", name), "utf8"));
const { languages, grammars } = readJson("package.json").contributes;
const [{ scopeName, path, language }] = grammars;

await oniguruma.loadWASM(
  readFileSync(createRequire(import.meta.url).resolve("vscode-oniguruma/release/onig.wasm")),
);
const grammar = (await new textmate.Registry({
  onigLib: Promise.resolve(oniguruma),
  loadGrammar: async () => readJson(path),
}).loadGrammar(scopeName))!;

type Piece = [kind: string, text: string];

const KINDS = Object.entries({
  comment: "comment.",
  key: "entity.name.tag.",
  scalar: "constant.",
  string: "string.",
  invalid: "invalid.",
});

/** Editors take off the byte-order mark and the line endings before they colour a file. */
function asEditorSees(text: string): string {
  return text.replace(/^\ufeff/, "").replace(/\r\n?/g, "\n");
}

function coloured(text: string): Piece[] {
  let state = textmate.INITIAL;
  return text.split("\n").flatMap((line) => {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
    state = ruleStack;
    const pieces: Piece[] = [];
    for (const { scopes, startIndex, endIndex } of tokens) {
      const kind = KINDS.find(([, prefix]) => scopes.some((scope) => scope.startsWith(prefix)))?.[0];
      const piece = line.slice(startIndex, endIndex);
      if (kind === "comment" && pieces.length > 0) pieces[0]![1] += piece;
      else if (kind) pieces.push([kind, piece]);
    }
    return pieces.map(([kind, piece]): Piece => [kind, kind === "comment" ? trimEnd(piece) : piece]);
  });
}

function trimEnd(text: string): string {
  return text.replace(/[ \t]+$/, "");
}

function parsed(text: string): Piece[] {
  const pieces: Piece[] = [];
  visit(parseCst(text), (node) => {
    if (node.type === "Comment") pieces.push(["comment", `#${node.text}`]);
    else if ("key" in node) pieces.push(["key", node.key]);
    else if ("text" in node) pieces.push([node.type === "Scalar" ? "scalar" : "string", node.text]);
  });
  return pieces.filter(([, piece]) => piece !== "");
}

describe("the tokenizer shows what the parser sees", () => {
  test.each(syntaxCases.filter(({ value, lenient }) => (value ?? lenient) !== undefined))(
    "$name",
    (sample) => {
      const text = asEditorSees(sample.text);
      expect(coloured(text)).toEqual(parsed(text));
    },
  );

  test("in random documents", () => {
    fc.assert(
      fc.property(untidyDocuments, ({ text }) => {
        expect(coloured(asEditorSees(text))).toEqual(parsed(asEditorSees(text)));
      }),
      SEEDED,
    );
  });
});

test.each(["a:b", "k: +1", "k: [draft] title", "[ [ a ] b ]", "{ a }", "{ #a: b }"])(
  "%s is marked",
  (line) => {
    expect(coloured(line).at(-1)![0]).toBe("invalid");
  },
);

test.each(syntaxCases.filter(({ error }) => error))("no colour leaks out of a fault: $name", ({ text }) => {
  expect(coloured(`${asEditorSees(text)}\nnext: 1 # b`).slice(-2)).toEqual([
    ["key", "next"],
    ["scalar", "1 # b"],
  ]);
});

test("the extension registers the language that the grammar is for", () => {
  expect(languages).toMatchObject([{ id: language, extensions: [".nice"] }]);
  const { comments, onEnterRules } = readJson(languages[0].configuration);
  expect(comments).toEqual({ lineComment: "#" });
  const indents = (line: string): boolean => new RegExp(onEnterRules[0].beforeText).test(line);
  const opening = ["a:", "a: ", "  -", "  - ", ":"];
  expect([...opening, "a: b:", "# a:", "  # a: ", "  > a:", "- a:", "  "].filter(indents)).toEqual(opening);
});

test.each(["light-plus", "dark-plus"])(
  "VS Code's theme %s colours all four apart, and from plain text",
  async (theme) => {
    const shiki = await createHighlighter({ langs: [readJson(path)], themes: [theme] });
    const tokens = shiki.codeToTokensBase("a: word\nc: | text\n# note", { lang: language, theme }).flat();
    const colours = ["a", ":", "word", "text", "# note"].map(
      (text) => tokens.find(({ content }) => content.trim() === text)!.color,
    );
    expect(new Set(colours).size).toBe(5);
  },
);

test.each([
  ["Oniguruma", {}],
  ["JavaScript", { engine: createJavaScriptRegexEngine() }],
])("Shiki colours keys, scalars, strings and comments apart with its %s engine", async (_, engine) => {
  const theme = "github-dark";
  const shiki = await createHighlighter({ langs: [readJson(path)], themes: [theme], ...engine });
  const tokens = shiki.codeToTokensBase("a: 1 # b\nc: | text\n# note\nd: [ item ]", {
    lang: language,
    theme,
  });
  const colourOf = (text: string) => tokens.flat().find(({ content }) => content.trim() === text)!.color;
  expect(new Set(["a", "1 # b", "text", "# note"].map(colourOf)).size).toBe(4);
  expect(colourOf("item")).toBe(colourOf("1 # b"));
});
