// Gives each entry point more than it may take, and prints how each one answers.
/* global console */
import { convert } from "@nice-data/convert";
import { decode, parse, parseStream } from "@nice-data/core";
import { parseCst } from "@nice-data/cst";
import niceLint from "@nice-data/eslint-plugin";
import { format } from "@nice-data/format";
import nicePrettier from "@nice-data/prettier-plugin";
import { Linter } from "eslint";
import * as prettier from "prettier";

const text = "-\n".repeat(16 * 1024 * 1024 + 1);

function* endlessLine() {
  for (;;) yield "x".repeat(65_536);
}

const calls = {
  parseCst: () => parseCst(text),
  parse: () => parse(text),
  parseStream: () => parseStream(endlessLine()),
  decode: () => decode(text, {}),
  format: () => format(text),
  convert: () => convert(text, { from: "yaml", to: "nice" }),
  prettier: () => prettier.format(text, { parser: "nice", plugins: [nicePrettier], insertPragma: true }),
  eslint: () => new Linter().verify(text, [niceLint.configs.recommended], "a.nice")[0],
};

for (const [name, call] of Object.entries(calls)) {
  const answer = await (async () => call())().catch((error) => error);
  console.log(`${name}: ${answer.message.split("\n", 1)[0]}`);
}
