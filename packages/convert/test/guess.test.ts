import { guessFormat } from "@nice-data/convert";
import { expect, test } from "vitest";

test.each([
  ["json", ['{"a": 1}', "{\n  // c\n}", "// c\n[1]", '[\n  "a"\n]', '[{ "a": 1 }]', "\ufeff{}"]],
  ["toml", ["a = 1", "# c\n\n[tool.x]\na = 1", '[[bin]]\nname = "a"', '"a b" = 1']],
  ["yaml", ["a: 1", "- a = 1", "[a]", "[a, b]", "{a: 1}", "run: a=1", "---\na: 1", ""]],
])("%s is known", (format, texts) => expect(texts.map(guessFormat)).toEqual(texts.map(() => format)));
