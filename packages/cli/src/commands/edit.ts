import { editFile } from "@nice-data/core/node";
import { deleteIn, hasIn, NiceError, parseCst, printCst, type DocumentNode, type Path } from "@nice-data/cst";
import { checkEditable, parseSteps, resolvePath } from "@nice-data/cst/internal";
import { parseValue, type ValueFlags } from "../arguments/value.ts";
import { checkIsNice } from "../files/foreign.ts";
import { isStandardInput, nameOf, readText, withFile } from "../io/inputs.ts";
import { print } from "../io/output.ts";
import { printWarning, UsageError } from "../io/report.ts";

/** The flags of `delete`. */
export interface DeleteFlags {
  readonly force?: boolean;
}

/** The flags of `set`. */
export interface SetFlags extends DeleteFlags, ValueFlags {}

/** Sets values in place, as one save. `pairs` is a path, its value, the next path and so on. */
export async function runSet(file: string, pairs: readonly string[], flags: SetFlags): Promise<void> {
  if (pairs.length % 2 === 1)
    throw new UsageError(`The path \`${pairs.at(-1)}\` has no value. Put quotes around a value with spaces.`);
  const settings = Array.from({ length: pairs.length / 2 }, (_, at) => ({
    steps: parseSteps(pairs[2 * at]!),
    set: parseValue(pairs[2 * at + 1]!, flags),
  }));
  await edit(file, flags, (original) =>
    settings.reduce((cst, { steps, set }) => {
      const path = resolvePath(steps, cst);
      checkCountsBack(path);
      return set(cst, path);
    }, original),
  );
}

function checkCountsBack(path: Path): void {
  const at = path.findIndex((step) => typeof step === "number" && step < 0);
  if (at < 0) return;
  throw new NiceError("invalid-path", "This is before the start of the list. Use `[+]` to append.", {
    path: path.slice(0, at + 1),
  });
}

/** Deletes the entry or item at a path, in place. */
export async function runDelete(file: string, pathText: string, flags: DeleteFlags): Promise<void> {
  const steps = parseSteps(pathText);
  if (steps.length === 0)
    throw new UsageError("The whole file cannot be deleted from itself. Give the path of an entry or item.");
  await edit(file, flags, (cst) => {
    const path = resolvePath(steps, cst);
    if (!hasIn(cst, path))
      printWarning(nameOf(file), `There is nothing at ${pathText}, so nothing was deleted.`);
    return deleteIn(cst, path);
  });
}

function edit(
  file: string,
  { force }: DeleteFlags,
  change: (cst: DocumentNode) => DocumentNode,
): Promise<void> {
  return withFile(file, async () => {
    if (isStandardInput(file)) {
      const cst = parseCst(await readText(file));
      checkEditable(cst);
      return print(printCst(change(cst)));
    }
    if (!force) await checkIsNice(file);
    await editFile(file, change);
  });
}
