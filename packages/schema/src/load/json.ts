// Schemas that are written in JSON or JSONC.
import { setOwn, type SchemaSource } from "@nice-data/core/internal";
import type { Path, Range } from "@nice-data/cst";
import { Positions } from "@nice-data/cst/internal";
import { parseTree, printParseErrorCode, type Node, type ParseError } from "jsonc-parser";
import { unreadable } from "./files.ts";

/** Reads a schema's text. An integer that a number would round becomes a bigint. */
export function readJson(text: string, file: string): SchemaSource {
  // A byte-order mark is replaced by a space, not removed, so that offsets stay the same.
  const json = text.replace(/^\ufeff/, " ");
  let tree: Node | undefined;
  const treeOf = (): Node => (tree ??= parseStrictly(json, text, file));
  return { text, value: parsePlain(json) ?? valueOf(treeOf()), rangeOf: (path) => rangeIn(treeOf(), path) };
}

/** The quick way, for text that has no comments and no long integers. */
function parsePlain(json: string): unknown {
  try {
    return /[:,[]\s*-?\d{16}/.test(json) ? undefined : JSON.parse(json);
  } catch {
    return undefined;
  }
}

function parseStrictly(json: string, original: string, file: string): Node {
  const errors: ParseError[] = [];
  const tree = parseTree(json, errors, { allowTrailingComma: true });
  const [first] = errors;
  if (tree && !first) return withLongIntegers(tree, json);
  const { line, column } = Positions.positionAt(Positions.lineStartsOf(original), first?.offset ?? 0);
  const fault = (first ? printParseErrorCode(first.error) : "ValueExpected").replace(/\B[A-Z]/g, " $&");
  throw unreadable(
    file,
    `it is not JSON (${fault.toLowerCase()} at line ${line}, column ${column}). Write a schema in JSON, in JSONC, or in Nice with a name that ends in \`.nice\``,
  );
}

function withLongIntegers(node: Node, json: string): Node {
  for (const child of node.children ?? []) withLongIntegers(child, json);
  if (node.type !== "number" || Number.isSafeInteger(node.value)) return node;
  const spelling = json.slice(node.offset, node.offset + node.length);
  return /^-?\d+$/.test(spelling) ? Object.assign(node, { value: BigInt(spelling) }) : node;
}

function valueOf({ type, children = [], value }: Node): unknown {
  if (type === "array") return children.map(valueOf);
  if (type !== "object") return value;
  const object = {};
  for (const entry of children)
    setOwn(object, entry.children![0]!.value as string, valueOf(entry.children![1]!));
  return object;
}

function rangeIn(root: Node, path: Path): Range | undefined {
  let node: Node | undefined = root;
  let key: Node | undefined;
  for (const step of path) {
    const children: Node[] = node?.children ?? [];
    if (node?.type === "array") [key, node] = [undefined, children[Number(step)]];
    else [key, node] = children.findLast((entry) => entry.children![0]!.value === step)?.children ?? [];
  }
  const shown = key ?? node;
  return shown && [shown.offset, shown.offset + shown.length];
}
