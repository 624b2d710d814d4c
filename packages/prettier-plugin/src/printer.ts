import type { Printer } from "prettier";
import { builders } from "prettier/doc";
import { essenceOf } from "./debug-check.ts";
import type { Piece } from "./parser.ts";
import { insertPragma } from "./pragma.ts";

/** The printer of the `nice` parser's pieces. */
export const printer: Printer<Piece> = {
  print({ node }, options, print) {
    if (node.cursor) return [node.text, print("cursor"), node.textAfter ?? ""];
    // Inside Markdown, real line breaks take the indentation of a list or a quote.
    return options.parentParser ? builders.join(builders.hardline, node.text.split("\n")) : node.text;
  },
  getVisitorKeys: () => ["cursor"],
  massageAstNode: ({ source }: Piece) => (source === undefined ? undefined : essenceOf(source)),
  insertPragma,
};
