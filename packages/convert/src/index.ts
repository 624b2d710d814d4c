import type { Source } from "@nice-data/core/internal";
import { checkChoice, type LayoutOptions } from "@nice-data/cst/internal";
import { FORMATS, type Format } from "./formats.ts";
import { Job, type Warning } from "./job.ts";
import { readSource } from "./source.ts";

export { guessFormat } from "./guess.ts";
export type { Format, Warning };

/** Options of `convert`. Those for layout apply to Nice output. */
export interface ConvertOptions extends LayoutOptions {
  readonly from: Format;
  readonly to: Format;
  /** Out of Nice: infer numbers, booleans and null as `parse` does (the default), or keep all scalars as text. */
  readonly scalars?: "infer" | "text" | undefined;
  /** How to read a YAML file that has no `%YAML` line. In `"1.1"`, `yes` is true and `0755` is octal. Default `"1.2"`. */
  readonly yamlVersion?: "1.1" | "1.2" | undefined;
  /** A YAML file of several documents is refused (`"single"`, the default), or becomes a list of them. */
  readonly documents?: "single" | "list" | undefined;
  /** Longer input throws `too-large`. Default 32 Mi characters. */
  readonly maxLength?: number | undefined;
  /** Named in messages. */
  readonly fileName?: string | undefined;
}

/** What `convert` gives. */
export interface Conversion {
  readonly text: string;
  /** Whatever was lost. */
  readonly warnings: readonly Warning[];
}

/** Converts text or bytes from one format to another. Throws `unrepresentable`, with a line for each thing that the target cannot hold. */
export function convert(source: Source, options: ConvertOptions): Conversion {
  const { from, to, scalars, yamlVersion, documents, fileName } = { ...options };
  checkChoice("from", from ?? "", Object.keys(FORMATS));
  checkChoice("to", to ?? "", Object.keys(FORMATS));
  checkChoice("scalars", scalars, ["infer", "text"]);
  checkChoice("yamlVersion", yamlVersion, ["1.1", "1.2"]);
  checkChoice("documents", documents, ["single", "list"]);
  const keepsText = scalars === "text" || to === "nice" || !FORMATS[to].isTyped;
  const settings = { fileName, keepsText, yamlVersion, documents };
  const job = new Job(withLineFeeds(readSource(source, options), from), settings);
  const text = job.run(() => FORMATS[to].write(FORMATS[from].read(job), job, options));
  return { text, warnings: job.warnings };
}

function withLineFeeds(text: string, format: Format): string {
  // Among line feeds, Nice takes a lone carriage return for a fault, not for a line's end.
  return text.replace(format === "nice" && text.includes("\n") ? /(?<!\r)\r\n/g : /\r\n?/g, "\n");
}
