import type { DocumentNode, Path, ValueNode } from "@nice-data/cst";
import { checkEditable, getIn, isCollection, isMap, Paths, unwrap, valueAt } from "@nice-data/cst/internal";
import { checkOptions, type ParseOptions } from "./options.ts";
import { buildValue } from "./values/build.ts";
import { rootOf } from "./values/root.ts";

/**
 * The value at `path`, as `parse` would give it, or `undefined` if there is none. Like the edits,
 * it passes over repairable faults, and throws the first of any other kind.
 */
export function valueIn(cst: DocumentNode, path: Path, options: ParseOptions = {}): unknown {
  checkOptions(options);
  Paths.checkPath(path);
  checkEditable(cst, options.fileName);
  const node = nodeAt(cst, path, options);
  return node && buildValue(node, options, path);
}

function nodeAt(cst: DocumentNode, path: Path, options: ParseOptions): ValueNode | undefined {
  const { duplicateKeys = "error", empty = "error" } = options;
  if (!cst.value) return path.length === 0 && empty !== "error" ? rootOf(cst, options) : undefined;
  if (duplicateKeys === "error") return getIn(cst, path);
  let node = unwrap(cst.value);
  for (const step of path) {
    if (!isCollection(node)) return undefined;
    const steps: Path = isMap(node) ? node.entries.map(({ key }) => key) : [...node.items.keys()];
    const wanted = isMap(node) ? String(step) : step;
    const index = duplicateKeys === "first" ? steps.indexOf(wanted) : steps.lastIndexOf(wanted);
    if (index < 0) return undefined;
    node = valueAt(node, index);
  }
  return node;
}
