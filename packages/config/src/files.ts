import { decode, type DecodeOptions } from "@nice-data/core";
import { Locator, sourceText, withoutSource } from "@nice-data/core/internal";
import { readFileBytes } from "@nice-data/core/internal/node";
import { NiceError, parseCst, type DocumentNode, type Path } from "@nice-data/cst";
import { Messages, Parsing, Positions } from "@nice-data/cst/internal";
import type { Origin, Report } from "./error.ts";

/** A file with more faults is hardly Nice at all. */
const MAX_FAULTS = 100;

/** A file that has been read, and can tell where its values are. */
export class SettingsFile {
  private readonly locator: Locator;
  private readonly lineStarts: readonly number[];

  constructor(
    readonly path: string,
    readonly text: string,
    readonly tree: DocumentNode,
    options: DecodeOptions,
  ) {
    this.locator = new Locator(this.tree, options);
    this.lineStarts = Positions.lineStartsOf(text);
  }

  /** Where the value at a path starts, or its key, with the text of that line. */
  placeOf(path: Path, isAboutKey = false): { origin: Origin; lineText: string } {
    const { value, key } = this.locator.find(path);
    const offset = isAboutKey && key ? key[0] : value.start;
    const { line, column } = Positions.positionAt(this.lineStarts, offset);
    return {
      origin: { file: this.path, line, column },
      lineText: Messages.lineAround(this.text, offset, column),
    };
  }
}

/** The file, or the reports of why it cannot be read. Nothing for an optional file that is not there. */
export function readLayerFile(
  path: string,
  isOptional: boolean,
  options: DecodeOptions,
): SettingsFile | Report[] | undefined {
  let file: SettingsFile | undefined;
  try {
    const named = { ...options, fileName: path };
    const text = sourceText(readFileBytes(path, options.maxLength), named);
    file = new SettingsFile(path, text, parseCst(text, named), options);
    // With a schema that takes anything, this throws only for a syntax fault or a repeated key.
    decode(file.tree, true, { ...named, empty: "map" });
    return file;
  } catch (error) {
    if (!(error instanceof NiceError) || error.code === "invalid-option") throw error;
    const isAbsent = error.code === "ENOENT" || error.code === "ENOTDIR";
    if (isAbsent && isOptional) return undefined;
    const missing = "There is no such file. Create it, or list it as `{ path, optional: true }`.";
    const first = isAbsent ? new NiceError(error.code, missing, { fileName: path }) : error;
    return [first, ...(file ? laterFaults(first, file, options) : [])]
      .map((fault) => (options.hideValues ? withoutSource(fault, path) : fault))
      .map(({ code, reason, line, column, message }) => ({
        code,
        issue: { path: [], message: reason, file: path, line, column },
        text: message,
      }));
  }
}

/** Reading stops at the first fault, but the tree knows them all. */
function laterFaults(
  { line, code }: NiceError,
  { path, text, tree }: SettingsFile,
  options: DecodeOptions,
): NiceError[] {
  // After one carriage return, or past a limit, the rest would say nothing new.
  if (line === undefined || code === "carriage-return" || code.startsWith("too-")) return [];
  return tree.diagnostics
    .filter((fault) => fault.line > line && !(options.lenient && fault.repairable))
    .slice(0, MAX_FAULTS)
    .map((fault) => Parsing.faultError(fault, Messages.lineAround(text, fault.range[0], fault.column), path));
}
