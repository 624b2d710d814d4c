// The work that can take longer than a frame. It runs in a worker, so that typing never waits for it.
import { convert, type Conversion, type Format } from "@nice-data/convert";
import { parse } from "@nice-data/core";
import { parseCst, pathFrom, printCst, setIn } from "@nice-data/cst";
import { structuredPatch } from "diff";

/** What `setIn` would do. */
export interface Preview {
  readonly call: string;
  readonly text: string;
  /** Runs of lines, each of which starts with a space, a `+` or a `-`. */
  readonly hunks: string[][];
}

/** Every job, by name. */
export const JOBS = {
  convert: (source: string, from: Format, to: Format): Conversion => convert(source, { from, to }),

  /** JSON has no comments, so a change to it is made as an edit of the Nice text, which keeps that text's own. */
  merge(json: string, nice: string): Conversion {
    const { text, warnings } = convert(json, { from: "json", to: "nice" });
    const value = parse(text, { maps: "map", scalars: "infer" });
    return { text: printCst(setIn(parseCst(nice), [], value)), warnings };
  },

  preview(nice: string, typedPath: string, typedValue: string): Preview {
    const cst = parseCst(nice);
    const path = pathFrom(cst, typedPath);
    const [value, spelled] = valueOf(typedValue);
    const text = printCst(setIn(cst, path, value));
    const patch = structuredPatch("", "", nice, text, "", "", { context: 6, maxEditLength: 2000 });
    const hunks = patch?.hunks.map(({ lines }) => lines) ?? [["  Too many lines change to show them."]];
    return { call: `setIn(cst, ${JSON.stringify(path).replaceAll('",', '", ')}, ${spelled})`, text, hunks };
  },
};

/** JSON if it is that, and else text. With how a program would spell it. */
function valueOf(typed: string): [value: unknown, spelled: string] {
  try {
    return [JSON.parse(typed), typed.trim()];
  } catch {
    return [typed, JSON.stringify(typed)];
  }
}
