// What a YAML file and its conversion must agree on, worked out without the converter.
import { parseCst, visit as visitNice, type Path } from "@nice-data/cst";
import { isMap, isScalar, isSeq, parseAllDocuments, Parser, visit } from "yaml";

/** A comment's text, without its marks. */
export function wordsOf(comment: string): string {
  return comment
    .replace(/^[#\s]+/, "")
    .replace("yaml-language-server: $schema=", "$schema: ")
    .trim();
}

/** A comment, and the last key before it. */
export interface Placed {
  readonly words: string;
  readonly key: string | undefined;
  /** Nice has no place for one after a value on its line, carrying on such a one, or between a key and its scalar. */
  readonly canStay: boolean;
}

interface Token {
  readonly type?: string;
  readonly offset: number;
  readonly source: string;
}

function commentTokens(node: unknown): Token[] {
  if (typeof node !== "object" || node === null) return [];
  return (node as Token).type === "comment" ? [node as Token] : Object.values(node).flatMap(commentTokens);
}

/** Every comment of a YAML text. */
export function yamlComments(text: string): Placed[] {
  const keys: { offset: number; key: string; scalarStart: number }[] = [];
  for (const document of parseAllDocuments(text))
    visit(document, {
      Pair(_, { key, value }) {
        const scalarStart = isScalar(value) ? value.range![0] : 0;
        if (isScalar(key)) keys.push({ offset: key.range![0], key: key.source!, scalarStart });
      },
    });
  let trailing = { end: -1, column: 0 };
  return commentTokens([...new Parser().parse(text)]).map(({ offset, source }) => {
    const { key, scalarStart = 0 } = keys.findLast((key) => key.offset < offset) ?? {};
    const before = text.slice(text.lastIndexOf("\n", offset) + 1, offset);
    const carriesOn = trailing.end === offset - before.length - 1 && trailing.column === before.length;
    const trails = before.trim() !== "" || (carriesOn && before !== "");
    if (trails) trailing = { end: offset + source.length, column: before.length };
    return { words: wordsOf(source), key, canStay: !trails && offset > scalarStart };
  });
}

/** Every comment of a Nice text. */
export function niceComments(text: string): Placed[] {
  const comments: Placed[] = [];
  let key: string | undefined;
  const lines = text.split("\n").map((line) => line.trimStart());
  for (const line of lines) {
    if (line.startsWith("#")) comments.push({ words: wordsOf(line), key, canStay: true });
    else key = lastKeyOf(line) ?? key;
  }
  return comments;
}

function lastKeyOf(line: string): string | undefined {
  let key: string | undefined;
  visitNice(parseCst(`${line}\n`), (node) => {
    if (node.type === "Entry" || node.type === "InlineEntry") key = node.key;
  });
  return key;
}

/** The path of each block list in a YAML text. Several documents count as a list. */
export function yamlBlockLists(text: string): Path[] {
  const pathsIn = (node: unknown, path: Path): Path[] => {
    if (isMap(node)) return node.items.flatMap(({ key, value }) => pathsIn(value, [...path, String(key)]));
    if (!isSeq(node)) return [];
    return [...(node.flow ? [] : [path]), ...node.items.flatMap((item, at) => pathsIn(item, [...path, at]))];
  };
  const roots = parseAllDocuments(text).map(({ contents }) => contents);
  return roots.flatMap((root, at) => pathsIn(root, roots.length > 1 ? [at] : []));
}
