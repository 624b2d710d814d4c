import {
  getIn,
  parseCst,
  pathFrom,
  printCst,
  setIn,
  string,
  type DocumentNode,
  type Path,
} from "@nice-data/cst";
import { fromJson, setAsTyped } from "@nice-data/cst/internal/edit";
import { structuredPatch } from "diff";
import type { ValueForm } from "../value-forms.ts";

/** What `setIn` would do. */
export interface Preview {
  readonly call: string;
  readonly text: string;
  /** Runs of lines, each of which starts with a space, a `+` or a `-`. */
  readonly hunks: string[][];
}

/** Sets a value as `nice-data set` does, and tells what changes. */
export function preview(nice: string, typedPath: string, typed: string, form: ValueForm): Preview {
  const cst = parseCst(nice);
  const path = pathFrom(cst, typedPath);
  const { edited, spelled } = edit(cst, path, typed, form);
  const text = printCst(edited);
  const patch = structuredPatch("", "", nice, text, "", "", { context: 6, maxEditLength: 2000 });
  const hunks = patch?.hunks.map(({ lines }) => lines) ?? [["  Too many lines change to show them."]];
  return { call: `setIn(cst, ${JSON.stringify(path).replaceAll('",', '", ')}, ${spelled})`, text, hunks };
}

/** The edited tree, and the value as a program would spell it. */
function edit(
  cst: DocumentNode,
  path: Path,
  typed: string,
  form: ValueForm,
): { edited: DocumentNode; spelled: string } {
  if (form === "json") return { edited: setIn(cst, path, fromJson(typed)), spelled: typed.trim() };
  const edited = form === "string" ? setIn(cst, path, string(typed)) : setAsTyped(cst, path, typed);
  const maker = getIn(edited, path)?.type === "Scalar" ? "scalar" : "string";
  return { edited, spelled: `${maker}(${JSON.stringify(typed)})` };
}
