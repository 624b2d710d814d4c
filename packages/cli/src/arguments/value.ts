import { parseCst, setIn, string, type DocumentNode, type Path } from "@nice-data/cst";
import { textOf } from "@nice-data/cst/internal";
import { fromJson, setAsTyped } from "@nice-data/cst/internal/edit";
import { UsageError } from "../io/report.ts";

/** How `set` reads its values. With none of these, they are written as they were typed. */
export interface ValueFlags {
  readonly string?: boolean;
  readonly json?: boolean;
  readonly nice?: boolean;
}

/** Puts one value at a path. */
export type Setter = (cst: DocumentNode, path: Path) => DocumentNode;

/** Reads a value from the command line. Throws if it is not what the flags say. */
export function parseValue(typed: string, flags: ValueFlags): Setter {
  if (!flags.json && !flags.nice && !flags.string) return (cst, path) => setAsTyped(cst, path, typed);
  const value = flags.json ? fromJsonArgument(typed) : flags.nice ? fromNice(typed) : string(typed);
  return (cst, path) => setIn(cst, path, value);
}

function fromJsonArgument(json: string): unknown {
  try {
    return fromJson(json);
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    throw new UsageError(`The value is not JSON: ${error.message}. Correct it, or leave out --json.`);
  }
}

function fromNice(text: string): unknown {
  const cst = parseCst(text.endsWith("\n") ? text : `${text}\n`);
  const fault = cst.diagnostics.find(({ repairable }) => !repairable);
  if (fault)
    throw new UsageError(
      `The value is not Nice, at line ${fault.line}, column ${fault.column}. ${fault.message}`,
    );
  if (!cst.value) throw new UsageError("The value holds no data. Write `{}`, `[]` or `|` for an empty one.");
  // A string of one line goes after its key, as a list in brackets does.
  const isOneLine = !text.trimEnd().includes("\n");
  return isOneLine && cst.value.type === "BlockString" ? string(textOf(cst.value)) : cst;
}
