import { existsSync, realpathSync } from "node:fs";
import { basename } from "node:path";
import { createFile, readFileBytes } from "@nice-data/core/internal/node";
import { PROJECT_FILE_NAME } from "@nice-data/lint/internal";
import { loadFile, type LoadedFile } from "@nice-data/lint/internal/node";
import { fail, FINDINGS, WRONG_CALL } from "../../exit-codes.ts";
import { forEachFile } from "../../files/each-file.ts";
import { projectOf } from "../../files/project.ts";
import { nameOf } from "../../io/inputs.ts";
import { print } from "../../io/output.ts";
import { printFinding } from "../../io/report.ts";
import { declarationOf, HEADER } from "./declaration.ts";

/** The flags of `types`. */
export interface TypesFlags {
  readonly check?: boolean;
  readonly force?: boolean;
  readonly project?: boolean;
  readonly ignore?: boolean;
}

/** Saves or checks the declaration of each file. */
export async function runTypes(patterns: string[], flags: TypesFlags): Promise<void> {
  await forEachFile(patterns, { honoursIgnores: flags.project && flags.ignore }, async (file) => {
    if (basename(file) === PROJECT_FILE_NAME) return;
    if (!file.endsWith(".nice"))
      return printFinding(`${nameOf(file)}: Only a file named *.nice can be imported.`, WRONG_CALL);
    const { value, failure } = load(file);
    // As in `lint`, a misfit and a schema that cannot be had are findings. Their messages name the file already.
    if (failure && ["invalid-value", "invalid-schema"].includes(failure.error.code))
      return printFinding(failure.error.message);
    if (failure) throw failure.error;
    await update(file.replace(/\.nice$/, ".d.nice.ts"), declarationOf(value), flags);
  });
}

function load(file: string): LoadedFile {
  // Node and the bundlers follow links, so the schema is found from where the file really is.
  const real = realpathSync.native(file);
  // This reports a mistake in the project file once, as the other commands do.
  projectOf(real);
  return loadFile(real, nameOf(file));
}

async function update(target: string, text: string, { check, force }: TypesFlags): Promise<void> {
  // Git may have changed the line endings.
  const old = existsSync(target) ? readFileBytes(target).toString().replaceAll("\r\n", "\n") : undefined;
  if (old === text) return;
  const name = nameOf(target);
  if (check) {
    fail(FINDINGS);
    return print(`${name}: ${old === undefined ? "missing" : "stale"}\n`);
  }
  if (old && !old.includes(HEADER) && !force)
    return printFinding(`${name}: This command did not write it. Add --force to replace it.`, WRONG_CALL);
  await createFile(target, text, true);
  print(`${name}\n`);
}
