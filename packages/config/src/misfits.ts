// Tells each way in which the merged settings do not fit the schema, at the layer that is to blame.
import type { DecodeOptions } from "@nice-data/core";
import {
  FUNCTION_THREW,
  listChoices,
  NO_SUCH_KEY,
  placeProblems,
  type Outline,
  type Problem,
} from "@nice-data/core/internal";
import type { DocumentNode, Path } from "@nice-data/cst";
import { visible } from "@nice-data/cst/internal";
import { reportOf, type Report } from "./error.ts";
import { entriesOf, isVariable, settingAt, variablesIn, type Setting, type Variable } from "./layers.ts";
import { quotesVariable } from "./secrets.ts";
import { variableFor } from "./variables.ts";

/** All that is known about the settings. */
export interface Merged {
  readonly top: Setting;
  readonly document: DocumentNode;
  readonly outline: Outline;
  /** The paths of all the files, those that are not there included. */
  readonly files: readonly string[];
  readonly prefix: string | undefined;
  readonly variables: readonly Variable[];
  readonly options: DecodeOptions;
}

/** The report of one problem that the schema found. */
export function reportMisfit(problem: Problem, merged: Merged): Report {
  const { top, options } = merged;
  if (problem.expected === FUNCTION_THREW.message && !options.hideValues)
    return reportOf({
      path: [],
      message:
        "A function in the schema threw an error. It is not shown, since it may hold a variable's value.",
    });
  const setting = settingAt(top, problem.path);
  const { source } = setting;
  const hideValues =
    options.hideValues ||
    isVariable(source) ||
    quotesVariable(problem, merged.variables, merged.document, merged.outline);
  const told = isVariable(source) ? withoutKeysOf(source, problem, merged.outline) : problem;
  const {
    path,
    found,
    message: cause,
  } = placeProblems([told], merged.document, { ...options, hideValues })[0]!;
  const message = cause + (found === NO_SUCH_KEY ? whereToSet(path, merged) : adviceFor(problem, setting));
  if (!source || isVariable(source)) return reportOf({ path, message, variable: source?.name });
  const { origin, lineText } = source.placeOf(problem.path, problem.isAboutKey);
  return reportOf({ path, message, ...origin }, options.hideValues ? undefined : lineText);
}

/** Tells how a variable holds a list or a map, or which variables have a part in a map that is refused as a whole. */
function adviceFor({ path, isAboutKey }: Problem, setting: Setting): string {
  const { source } = setting;
  if (isVariable(source) && !entriesOf(setting))
    return source.advice && source.path.length === path.length ? ` ${source.advice}` : "";
  const names = isAboutKey ? [] : [...new Set(variablesIn(setting))].map(({ name }) => visible(name));
  return names.length > 0 ? ` It has values from ${names.join(", ")}.` : "";
}

/** The keys of a map in a variable are part of its value, so only those that the schema names are told. */
function withoutKeysOf(variable: Variable, problem: Problem, top: Outline): Problem {
  let outline = top;
  for (const [at, step] of problem.path.entries()) {
    if (at >= variable.path.length && typeof step === "string" && !outline.keys.includes(step)) {
      const fault = problem.isAboutKey
        ? "has a key that the schema does not allow"
        : "does not fit the schema";
      const sentence = `Something in this variable's map ${fault}.`;
      return { path: problem.path.slice(0, at), expected: sentence, sentence };
    }
    outline = outline.below(step);
  }
  // "Did you mean" may name a key of the map.
  return { ...problem, hint: undefined, nearest: undefined };
}

function whereToSet(path: Path, { files, prefix }: Merged): string {
  // A list comes whole from one layer, and the report points there.
  if (path.some((step) => typeof step === "number")) return "";
  const variable = prefix === undefined ? undefined : variableFor(prefix, path);
  const places = [
    ...(files.length > 0 ? [`in ${listChoices(files.map(visible))}`] : []),
    ...(variable === undefined ? [] : [`with ${variable}`]),
  ];
  return places.length > 0 ? ` Set it ${places.join(", or ")}.` : "";
}
