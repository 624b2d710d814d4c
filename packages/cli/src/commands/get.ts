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
import { isCollection, sizeOf, stepAt, textOf } from "@nice-data/cst/internal";
import { toJson } from "../arguments/json.ts";
import { parsePath, resolvePath } from "../arguments/path.ts";
import { nameOf, readBytes, withFile } from "../io/inputs.ts";
import { print } from "../io/output.ts";

/** The flags of `get`. */
export interface GetFlags {
  readonly json?: boolean;
  readonly keys?: boolean;
  readonly scalars: "infer" | "text";
}

/** Prints the value at a path. */
export async function runGet(
  file: string,
  pathText: string,
  { json, keys, scalars }: GetFlags,
): Promise<void> {
  const steps = parsePath(pathText);
  await withFile(file, async () => {
    const options = { lenient: true, fileName: nameOf(file) };
    const text = withSource(await readBytes(file), options, (cst) => {
      rootOf(cst, options);
      const path = resolvePath(steps, cst);
      const node = nodeAt(cst, path);
      if (keys) return spellKeys(keysOf(node, path), json);
      return json ? `${toJson(node, scalars)}\n` : spell(node);
    });
    print(text);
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

function keysOf(node: ValueNode, path: Path): Path {
  if (isCollection(node)) return Array.from({ length: sizeOf(node) }, (_, index) => stepAt(node, index));
  throw new NiceError("invalid-path", "This is not a map or a list, so it has no keys.", { path });
}

function spellKeys(keys: Path, json = false): string {
  return json ? `${JSON.stringify(keys, null, 2)}\n` : keys.map((key) => `${key}\n`).join("");
}

function spell(node: ValueNode): string {
  if (isCollection(node)) return printCst(setIn(parseCst(""), [], node));
  return `${node.type === "Scalar" ? node.text : textOf(node)}\n`;
}
