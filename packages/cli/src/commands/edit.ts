import { existsSync, realpathSync } from "node:fs";
import { extname } from "node:path";
import { editFile } from "@nice-data/core/node";
import { deleteIn, hasIn, NiceError, parseCst, printCst, type DocumentNode, type Path } from "@nice-data/cst";
import { checkEditable, Paths, type Step } from "@nice-data/cst/internal";
import { existingSteps, nothingAt, nothingMatches, pathsOf } from "../arguments/path.ts";
import { parseValue, type ValueFlags } from "../arguments/value.ts";
import { isExclusion, selectFiles } from "../files/each-file.ts";
import { checkIsNice } from "../files/foreign.ts";
import { isStandardInput, nameOf, readText, withFile } from "../io/inputs.ts";
import { print } from "../io/output.ts";
import { printWarning, UsageError } from "../io/report.ts";

/** The flags of `delete`. */
export interface DeleteFlags {
  readonly force?: boolean;
}

/** The flags of `set`. */
export interface SetFlags extends DeleteFlags, ValueFlags {
  readonly existing?: boolean;
}

/** Other tools' paths have these for "every member" and "the root". */
const NOT_MEANT_AS_KEYS: Partial<Record<string, string>> = {
  "*": 'For every item or entry, write `[*]`. To create a key `*`, write `["*"]`.',
  "**": 'For every item or entry of one level, write `[*]`. To create a key `**`, write `["**"]`.',
  $: 'A path starts with its first key, so leave the `$` out. To create a key `$`, write `["$"]`.',
};

/** Sets values in place, as one save of each file. `args` is the files, and then a path, its value, the next path and so on. */
export async function runSet(args: readonly string[], flags: SetFlags): Promise<void> {
  const [patterns, pairs] = splitAtPath(args, 2);
  if (pairs.length % 2 === 1)
    throw new UsageError(`The path \`${pairs.at(-1)}\` has no value. Put quotes around a value with spaces.`);
  checkAreNotFiles(args[0]!, pairs);
  const settings = Array.from({ length: pairs.length / 2 }, (_, at) => ({
    pathText: pairs[2 * at]!,
    steps: Paths.parseSteps(pairs[2 * at]!),
    set: parseValue(pairs[2 * at + 1]!, flags),
  }));
  await editEach(patterns, flags, (original) =>
    settings.reduce((cst, { pathText, steps, set }) => {
      const paths = pathsOf(steps, cst);
      if (paths.length === 0) throw nothingMatches(pathText);
      for (const path of paths) checkCanBeSet(path, steps, cst, flags);
      return paths.reduce((tree, path) => set(tree, path), cst);
    }, original),
  );
}

/**
 * Refuses a first path and value that are most likely two more files, as in `set a.conf b.conf c.conf …`.
 * Where more arguments follow, as in `set * version 2`, less evidence is needed.
 */
function checkAreNotFiles(first: string, [path = "", value = "", ...more]: readonly string[]): void {
  const hasSameEnding = (argument: string): boolean => extname(argument) === extname(first);
  const areFiles =
    more.length > 0
      ? [path, value].every((argument) => hasSameEnding(argument) || existsSync(argument))
      : hasSameEnding(path) && hasSameEnding(value) && existsSync(value);
  if (areFiles && /^[^.].*\./.test(path))
    throw new UsageError(
      `\`${path}\` looks like a file, but only existing \`.nice\` files can follow the first. Use a glob in quotes, or if it is a path, put a dot before it.`,
    );
}

function checkCanBeSet(path: Path, steps: readonly Step[], cst: DocumentNode, { existing }: SetFlags): void {
  const there = existingSteps(cst, path);
  for (let at = there; at < path.length; at++) {
    const [step, { form, text }] = [path[at], steps[at]!];
    const refuse = (reason: string): never => {
      throw new NiceError("invalid-path", reason, { path: path.slice(0, at + 1) });
    };
    if (typeof step === "number" && step < 0)
      refuse("This is before the start of the list. Use `[+]` to append.");
    if (form === "bare" && Object.hasOwn(NOT_MEANT_AS_KEYS, text))
      refuse(`There is no such key. ${NOT_MEANT_AS_KEYS[text]}`);
  }
  const appendsToList =
    there === path.length - 1 && steps[there]!.form === "position" && steps[there]!.text === "+";
  if (existing && there < path.length && !appendsToList) throw nothingAt(cst, path);
}

/** Deletes the entries or items at a path, in place. `args` is the files, and then the path. */
export async function runDelete(args: readonly string[], flags: DeleteFlags): Promise<void> {
  const [patterns, [pathText = "", ...more]] = splitAtPath(args, 1);
  if (more.length > 0)
    throw new UsageError(
      `Only one path can follow the files, and \`${pathText}\` is not a Nice file that exists.`,
    );
  const steps = Paths.parseSteps(pathText);
  if (steps.length === 0)
    throw new UsageError("The whole file cannot be deleted from itself. Give the path of an entry or item.");
  await editEach(patterns, flags, (cst, file) => {
    const paths = pathsOf(steps, cst);
    if (!paths.some((path) => hasIn(cst, path)))
      printWarning(nameOf(file), `There is nothing at ${pathText}, so nothing was deleted.`);
    // From the end, so that no index moves before its turn.
    return paths.reduceRight((tree, path) => deleteIn(tree, path), cst);
  });
}

/**
 * Splits the file arguments from the rest. A later argument is a file if it is an existing `.nice` file, a
 * `.nice` glob or an exclusion, and at least `needed` arguments follow it.
 */
function splitAtPath(args: readonly string[], needed: number): [patterns: string[], rest: string[]] {
  // A path has its stars in brackets, as in `services[*].nice`.
  const isFileGlob = (argument: string): boolean => /[*?{]/.test(argument.replace(/\[[^\]]*\]/g, ""));
  const isFile = (argument: string): boolean =>
    (argument.endsWith(".nice") && (existsSync(argument) || isFileGlob(argument))) ||
    (isExclusion(argument) &&
      (argument.endsWith(".nice") || isFileGlob(argument) || existsSync(argument.slice(1))));
  let count = 1;
  while (count < args.length - needed && isFile(args[count]!)) count++;
  // The shell has listed files, and what should follow them was forgotten.
  if (count > 1 && isFile(args[count]!))
    throw new UsageError(
      `\`${args[count]}\` is a file, so a path${needed > 1 ? " and a value" : ""} must follow it.`,
    );
  return [args.slice(0, count), args.slice(count)];
}

async function editEach(
  patterns: readonly string[],
  { force }: DeleteFlags,
  change: (cst: DocumentNode, file: string) => DocumentNode,
): Promise<void> {
  const edited = new Set<string>();
  for (const file of await selectFiles(patterns, { saves: true, searchesFolders: false })) {
    await withFile(file, async () => {
      if (isStandardInput(file)) {
        const cst = parseCst(await readText(file));
        checkEditable(cst);
        return print(printCst(change(cst, file)));
      }
      if (!force) await checkIsNice(file);
      // Each real file is edited once, or naming both a file and a link to it would append an item twice.
      const real = realpathSync.native(file);
      if (edited.has(real)) return;
      edited.add(real);
      await editFile(file, (cst) => change(cst, file));
    });
  }
}
