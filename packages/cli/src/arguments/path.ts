// What a typed path stands for in a file: one place, or with `[*]` and `[key=text]` any number of them.
import { listChoices, nearest } from "@nice-data/core/internal";
import type { DocumentNode, Path, ValueNode } from "@nice-data/cst";
import {
  brief,
  getIn,
  isCollection,
  isMap,
  NiceError,
  Paths,
  sizeOf,
  stepAt,
  textOf,
  valueAt,
  type Step,
} from "@nice-data/cst/internal";

/** The paths that the steps stand for, in the file's order. Without a selector there is one, which need not exist. */
export function pathsOf(steps: readonly Step[], cst: DocumentNode): Path[] {
  return steps.reduce<Path[]>(
    (paths, step) =>
      paths.flatMap((path) =>
        (Paths.isSelector(step) ? selected(step, cst, path) : [Paths.resolveStep(step, path, cst)]).map(
          (key) => [...path, key],
        ),
      ),
    [[]],
  );
}

/** The keys of a map, or the indexes of a list. */
export function keysOf(node: ValueNode | undefined): (string | number)[] {
  return node && isCollection(node)
    ? Array.from({ length: sizeOf(node) }, (_, index) => stepAt(node, index))
    : [];
}

function selected({ form, key, text }: Step, cst: DocumentNode, path: Path): (string | number)[] {
  const holder = getIn(cst, path);
  if (!holder || !isCollection(holder)) return [];
  return keysOf(holder).filter((step, index) => {
    if (form === "all") return true;
    const tag = isMap(valueAt(holder, index)) ? getIn(cst, [...path, step, key!]) : undefined;
    return (
      tag !== undefined && !isCollection(tag) && (tag.type === "Scalar" ? tag.text : textOf(tag)) === text
    );
  });
}

/** How many of a path's steps lead to something. */
export function existingSteps(cst: DocumentNode, path: Path): number {
  const missing = path.findIndex((_, at) => !getIn(cst, path.slice(0, at + 1)));
  return missing < 0 ? path.length : missing;
}

/** The error for a path that is not there. It names the nearest key. */
export function nothingAt(cst: DocumentNode, path: Path): NiceError {
  const count = existingSteps(cst, path);
  const keys = keysOf(getIn(cst, path.slice(0, count))).filter((key) => typeof key === "string");
  const meant = nearest(String(path[count]), keys);
  const known =
    keys.length > 0 ? `Use ${listChoices(keys.map((key) => `\`${brief(key)}\``))}.` : "Check the path.";
  const remedy = meant === undefined ? known : `Did you mean \`${brief(meant)}\`?`;
  return new NiceError("invalid-path", `There is nothing here. ${remedy}`, {
    path: path.slice(0, count + 1),
  });
}

/** The error for a path with a selector that finds nothing. */
export function nothingMatches(pathText: string): NiceError {
  return new NiceError(
    "invalid-path",
    `Nothing matches ${pathText}. Check the path, and the text in its brackets.`,
  );
}
