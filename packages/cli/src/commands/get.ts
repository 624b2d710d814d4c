import { rootOf, withSource } from "@nice-data/core/internal";
import type { DocumentNode, Path, ValueNode } from "@nice-data/cst";
import {
  getIn,
  isCollection,
  NiceError,
  parseSteps,
  resolvePath,
  sizeOf,
  stepAt,
  textOf,
} from "@nice-data/cst/internal";
import type { TypingFlags } from "../arguments/schema.ts";
import { nameOf, readBytes, withFile } from "../io/inputs.ts";
import { print } from "../io/output.ts";

/** The flags of `get`. */
export interface GetFlags extends TypingFlags {
  readonly json?: boolean;
  readonly keys?: boolean;
}

/** Prints the value at a path. */
export async function runGet(file: string, pathText: string, flags: GetFlags): Promise<void> {
  const steps = parseSteps(pathText);
  await withFile(file, async () => {
    const options = { lenient: true, fileName: nameOf(file) };
    const { cst, path, node } = withSource(await readBytes(file), options, (tree) => {
      rootOf(tree, options);
      const resolved = resolvePath(steps, tree);
      return { cst: tree, path: resolved, node: nodeAt(tree, resolved) };
    });
    if (flags.keys) return print(spellKeys(keysOf(node, path), flags.json));
    if (!flags.json && !isCollection(node))
      return print(`${node.type === "Scalar" ? node.text : textOf(node)}\n`);
    const { spellAsJson, spellAsNice } = await import("./get-whole.ts");
    print(flags.json ? await spellAsJson(file, cst, path, flags) : spellAsNice(file, cst, node));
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
