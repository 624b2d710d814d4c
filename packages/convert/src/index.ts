import type { Source } from "@nice-data/core/internal";
import { checkChoice, guardStack, type LayoutOptions } from "@nice-data/cst/internal";
import { FORMATS, type Format } from "./formats.ts";
import { Job, type Warning } from "./job.ts";
import { readSource } from "./source.ts";

export type { Format, Warning };

/** Options of `convert`. Those for layout apply to Nice output. */
export interface ConvertOptions extends LayoutOptions {
  readonly from: Format;
  readonly to: Format;
  /** Out of Nice: infer numbers, booleans and null as `parse` does (the default), or keep all scalars as text. */
  readonly scalars?: "infer" | "text" | undefined;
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

/** Converts text or bytes from one format to another. Throws `unrepresentable`, with the path, for what the target cannot hold. */
export function convert(source: Source, options: ConvertOptions): Conversion {
  const { from, to, scalars, fileName } = { ...options };
  checkChoice("from", from ?? "", Object.keys(FORMATS));
  checkChoice("to", to ?? "", Object.keys(FORMATS));
  checkChoice("scalars", scalars, ["infer", "text"]);
  const job = new Job(
    withLineFeeds(readSource(source, options), from),
    fileName,
    scalars === "text" || !FORMATS[to].isTyped,
  );
  const text = guardStack(() => FORMATS[to].write(FORMATS[from].read(job), job, options));
  return { text, warnings: job.warnings };
}

function withLineFeeds(text: string, format: Format): string {
  // Among line feeds, Nice takes a lone carriage return for a fault, not for a line's end.
  return text.replace(format === "nice" && text.includes("\n") ? /(?<!\r)\r\n/g : /\r\n?/g, "\n");
}
