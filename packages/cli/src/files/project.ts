import { NiceError } from "@nice-data/cst/internal";
import type { Project } from "@nice-data/lint";
import { PROJECT_FILE_NAME } from "@nice-data/lint/internal";
import { findProject } from "@nice-data/lint/node";
import { WRONG_CALL } from "../exit-codes.ts";
import { lookupPathOf, pathOf } from "../io/inputs.ts";
import { AlreadyReported, printFinding } from "../io/report.ts";
import { reworded } from "../io/wording.ts";

const reported = new Set<string>();

/** The project of a file. A mistake in its project file is reported once, and stops each file that it is for. */
export function projectOf(file: string): Project | undefined {
  try {
    const project = findProject(lookupPathOf(file));
    // No glob matches standard input that has no name.
    return project && pathOf(file) === undefined
      ? { ...project, schemaOf: () => undefined, isPartial: () => false }
      : project;
  } catch (error) {
    if (!(error instanceof NiceError)) throw error;
    if (!reported.has(error.message)) printFinding(reworded(error).message, WRONG_CALL);
    reported.add(error.message);
    throw new AlreadyReported();
  }
}

/**
 * Gives the project file's name if it ignores `file`. A broken project file ignores nothing, so that
 * `projectOf` gets to report it.
 */
export function ignoredByProject(file: string): string | undefined {
  try {
    return findProject(file)?.ignores(file) ? PROJECT_FILE_NAME : undefined;
  } catch (error) {
    if (error instanceof NiceError) return undefined;
    throw error;
  }
}
