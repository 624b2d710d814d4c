import { rootOf, withSource } from "@nice-data/core/internal";
import type { DocumentNode, Path } from "@nice-data/cst";
import { getIn, isCollection, NiceError, Paths, textOf, type Step } from "@nice-data/cst/internal";
import { keysOf, nothingAt, nothingMatches, pathsOf } from "../arguments/path.ts";
import type { TypingFlags } from "../arguments/schema.ts";
import { nameOf, readBytes, withFile } from "../io/inputs.ts";
import { print } from "../io/output.ts";

/** The flags of `get`. */
export interface GetFlags extends TypingFlags {
  readonly json?: boolean;
  readonly keys?: boolean;
}

/** Prints the value at a path, or each that it matches. */
export async function runGet(file: string, pathText: string, flags: GetFlags): Promise<void> {
  const steps = Paths.parseSteps(pathText);
  const isList = steps.some(Paths.isSelector);
  await withFile(file, async () => {
    const options = { lenient: true, fileName: nameOf(file) };
    const { cst, paths } = withSource(await readBytes(file), options, (tree) => {
      rootOf(tree, options);
      return { cst: tree, paths: existingPaths(steps, pathText, tree) };
    });
    if (flags.keys)
      return print(
        spellKeys(
          paths.map((path) => keysAt(cst, path)),
          isList,
          flags.json,
        ),
      );
    if (flags.json)
      return print(await (await import("./get-whole.ts")).spellAsJson(file, cst, paths, isList, flags));
    let text = "";
    for (const node of paths.map((path) => getIn(cst, path)!)) {
      if (isCollection(node)) text += (await import("./get-whole.ts")).spellAsNice(file, cst, node);
      else text += `${node.type === "Scalar" ? node.text : textOf(node)}\n`;
    }
    print(text);
  });
}

/** The paths that the steps match in the file. Throws if there are none. */
function existingPaths(steps: readonly Step[], pathText: string, cst: DocumentNode): Path[] {
  const all = pathsOf(steps, cst);
  const paths = all.filter((path) => getIn(cst, path));
  if (paths.length > 0) return paths;
  throw steps.some(Paths.isSelector) ? nothingMatches(pathText) : nothingAt(cst, all[0]!);
}

function keysAt(cst: DocumentNode, path: Path): Path {
  const node = getIn(cst, path)!;
  if (isCollection(node)) return keysOf(node);
  throw new NiceError("invalid-path", "This is not a map or a list, so it has no keys.", { path });
}

function spellKeys(lists: readonly Path[], isList: boolean, json = false): string {
  if (json) return `${JSON.stringify(isList ? lists : lists[0], null, 2)}\n`;
  return lists
    .flat()
    .map((key) => `${key}\n`)
    .join("");
}
