import { Positions, Scalars, type Span } from "@nice-data/cst/internal";
import type { SemanticTokens } from "vscode-languageserver";
import type { Document } from "../document.ts";

/** Only standard types, which every theme colours. A scalar that looks like nothing else is an `enumMember`. */
export const TOKEN_TYPES = [
  "property",
  "string",
  "number",
  "keyword",
  "enumMember",
  "comment",
  "operator",
] as const;

type Token = readonly [type: (typeof TOKEN_TYPES)[number], start: number, length: number];

/** The colours of a document, for editors without a TextMate grammar. */
export function semanticTokens(document: Document): SemanticTokens {
  const data: number[] = [];
  let last = { line: 0, character: 0 };
  for (const span of Positions.spansOf(document.cst).all) {
    for (const [type, start, length] of tokensOf(span)) {
      const position = document.positionAt(start);
      // A stray carriage return ends a line for the editor, and no token may span two.
      if (length === 0 || document.positionAt(start + length).line !== position.line) continue;
      const lines = position.line - last.line;
      data.push(
        lines,
        position.character - (lines === 0 ? last.character : 0),
        length,
        TOKEN_TYPES.indexOf(type),
        0,
      );
      last = position;
    }
  }
  return { data };
}

function tokensOf({ node, start, end }: Span): Token[] {
  switch (node.type) {
    case "Comment":
      return [["comment", start, end - start]];
    case "Entry":
    case "InlineEntry":
      return [["property", start, node.key.length]];
    case "Item":
      return [["operator", start, 1]];
    case "Fragment":
    case "InlineString":
      return [
        ["operator", start, 1],
        ["string", start + 2, node.text.length],
        ["operator", end - 1, node.trailer ? 1 : 0],
      ];
    case "Scalar": {
      const type = Scalars.apparentType(node.text);
      return [
        [type === undefined ? "enumMember" : type === "number" ? "number" : "keyword", start, end - start],
      ];
    }
    default:
      return [];
  }
}
