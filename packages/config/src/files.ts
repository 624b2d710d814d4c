import { decode, type DecodeOptions } from "@nice-data/core";
import { Locator, sourceText } from "@nice-data/core/internal";
import { readFileBytes } from "@nice-data/core/internal/node";
import { NiceError, parseCst, type DocumentNode, type Path } from "@nice-data/cst";
import { Messages, Positions } from "@nice-data/cst/internal";
import type { Origin, Report } from "./error.ts";

/** A file that has been read, and can tell where its values are. */
export class SettingsFile {
  readonly tree: DocumentNode;
  private readonly locator: Locator;
  private readonly lineStarts: readonly number[];

  constructor(
    readonly path: string,
    private readonly text: string,
    options: DecodeOptions,
  ) {
    this.tree = parseCst(text, options);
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

/** The file, or the report of why it cannot be read. Nothing for an optional file that is not there. */
export function readLayerFile(
  path: string,
  isOptional: boolean,
  options: DecodeOptions,
): SettingsFile | Report | undefined {
  try {
    const bytes = readFileBytes(path, options.maxLength);
    // With a schema that takes anything, this throws only for a syntax fault or a repeated key.
    decode(bytes, true, { ...options, fileName: path, empty: "map" });
    return new SettingsFile(path, sourceText(bytes, options), options);
  } catch (error) {
    if (!(error instanceof NiceError) || error.code === "invalid-option") throw error;
    const { code, reason, line, column, message } = error;
    if (code !== "ENOENT" && code !== "ENOTDIR")
      return { code, issue: { path: [], message: reason, file: path, line, column }, text: message };
    if (isOptional) return undefined;
    const missing = "There is no such file. Create it, or list it as `{ path, optional: true }`.";
    return {
      code,
      issue: { path: [], message: missing, file: path },
      text: Messages.describeAt(missing, { fileName: path }),
    };
  }
}
