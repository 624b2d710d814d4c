import type { DecodeIssue } from "@nice-data/core";
import type { Source } from "@nice-data/core/internal";
import type { DocumentNode } from "@nice-data/cst";
import { checkChoice, type LayoutOptions } from "@nice-data/cst/internal";
import { FORMATS, type Format } from "./formats.ts";
import { Job, type Warning } from "./job.ts";
import { niceToJson } from "./nice-to-json.ts";
import { checkSchema } from "./nice/types.ts";
import { readSource } from "./source.ts";

export { guessFormat } from "./guess.ts";
export type { Format, Warning };

/** Options of `convert`. Those for layout apply to Nice output. */
export interface ConvertOptions extends LayoutOptions {
  readonly from: Format;
  readonly to: Format;
  /** Out of Nice: a `Schema` from a `SchemaStore`, which gives each scalar its type. What does not fit it is a warning. */
  readonly schema?: { check(cst: DocumentNode): readonly DecodeIssue[] } | undefined;
  /** Out of Nice: infer numbers, booleans and null as `parse` does, or keep all scalars as text. Either way, `schema` is ignored. */
  readonly scalars?: "infer" | "text" | undefined;
  /** How to read a YAML file that has no `%YAML` line. In `"1.1"`, `yes` is true and `0755` is octal. Default `"1.2"`. */
  readonly yamlVersion?: "1.1" | "1.2" | undefined;
  /** A YAML file of several documents is refused (`"single"`, the default), or becomes a `"list"` of them. `"split"` also writes each item of a top-level list as a YAML document. */
  readonly documents?: "single" | "list" | "split" | undefined;
  /** Longer input throws `too-large`. Default 32 Mi characters. */
  readonly maxLength?: number | undefined;
  /** Named in messages. */
  readonly fileName?: string | undefined;
}

/** What `convert` gives. */
export interface Conversion {
  readonly text: string;
  /** Whatever was lost, or does not fit the schema. */
  readonly warnings: readonly Warning[];
}

/** Converts text or bytes from one format to another. Throws `unrepresentable`, with a line for each thing that the target cannot hold. */
export function convert(source: Source, options: ConvertOptions): Conversion {
  const { from, to, scalars, yamlVersion, documents, fileName } = { ...options };
  checkChoice("from", from ?? "", Object.keys(FORMATS));
  checkChoice("to", to ?? "", Object.keys(FORMATS));
  checkChoice("scalars", scalars, ["infer", "text"]);
  checkChoice("yamlVersion", yamlVersion, ["1.1", "1.2"]);
  checkChoice("documents", documents, ["single", "list", "split"]);
  const keepsText = scalars === "text" || to === "nice" || !FORMATS[to].isTyped;
  const schema = scalars === undefined ? checkSchema(options.schema) : undefined;
  const settings = { fileName, keepsText, schema, yamlVersion, documents };
  const job = new Job(withLineFeeds(readSource(source, options), from), settings);
  const text = job.run(() =>
    from === "nice" && to === "json"
      ? niceToJson(job)
      : FORMATS[to].write(
          job.blamingConflict(() => FORMATS[from].read(job)),
          job,
          options,
        ),
  );
  return { text, warnings: job.warnings };
}

function withLineFeeds(text: string, format: Format): string {
  // Among line feeds, Nice takes a lone carriage return for a fault, not for a line's end.
  return text.replace(format === "nice" && text.includes("\n") ? /(?<!\r)\r\n/g : /\r\n?/g, "\n");
}
