import { editFile } from "@nice-data/core/node";
import { deleteIn, hasIn, parseCst, printCst, type DocumentNode } from "@nice-data/cst";
import { checkEditable } from "@nice-data/cst/internal";
import { checkCountsBack, parsePath, resolvePath } from "../arguments/path.ts";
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
    steps: parsePath(pairs[2 * at]!),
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

/** Deletes the entry or item at a path, in place. */
export async function runDelete(file: string, pathText: string, flags: DeleteFlags): Promise<void> {
  const steps = parsePath(pathText);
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
