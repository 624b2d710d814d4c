import { rootOf, withSource } from "@nice-data/core/internal";
import {
  getIn,
  NiceError,
  parseCst,
  printCst,
  setIn,
  type DocumentNode,
  type Path,
  type ValueNode,
} from "@nice-data/cst";
import { isCollection, textOf } from "@nice-data/cst/internal";
import { nameOf, readBytes, STANDARD, withFile } from "../io/inputs.ts";
import { save } from "../io/save.ts";
import { toJson } from "../json.ts";
import { parsePath, withIndexes } from "../path.ts";

/** The flags of `get`. */
export interface GetFlags {
  readonly json?: boolean;
  readonly scalars: "infer" | "text";
}

/** Prints the value at a path. */
export async function runGet(file: string, pathText: string, { json, scalars }: GetFlags): Promise<void> {
  const path = parsePath(pathText);
  await withFile(file, async () => {
    const options = { lenient: true, fileName: nameOf(file) };
    const text = withSource(await readBytes(file), options, (cst) => {
      rootOf(cst, options);
      const node = nodeAt(cst, withIndexes(path, cst));
      return json ? `${toJson(node, scalars)}\n` : print(node);
    });
    save(STANDARD, text);
  });
}

function nodeAt(cst: DocumentNode, path: Path): ValueNode {
  const node = getIn(cst, path);
  if (node) return node;
  const missing = path.findIndex((_, at) => !getIn(cst, path.slice(0, at + 1)));
  throw new NiceError("invalid-path", "There is nothing here. Check the path.", {
    path: path.slice(0, missing + 1),
  });
}

function print(node: ValueNode): string {
  if (isCollection(node)) return printCst(setIn(parseCst(""), [], node));
  return `${node.type === "Scalar" ? node.text : textOf(node)}\n`;
}
