import type { LayoutOptions } from "@nice-data/cst/internal";
import { readConl } from "./conl/read.ts";
import { writeConl } from "./conl/write.ts";
import type { Job } from "./job.ts";
import { readJson } from "./json/read.ts";
import { writeJson } from "./json/write.ts";
import type { Model } from "./model.ts";
import { readNestedText } from "./nestedtext/read.ts";
import { writeNestedText } from "./nestedtext/write.ts";
import { readNice } from "./nice/read.ts";
import { writeNice } from "./nice/write.ts";
import { readToml } from "./toml/read.ts";
import { writeToml } from "./toml/write.ts";
import { readYaml } from "./yaml/read.ts";
import { writeYaml } from "./yaml/write.ts";

/** The name of a format. */
export type Format = "nice" | "json" | "yaml" | "toml" | "nestedtext" | "conl";

interface Codec {
  /** Every line of `job.text` ends in LF. */
  read(job: Job): Model;
  write(model: Model, job: Job, layout: LayoutOptions): string;
  /** It can tell a number from text. */
  readonly isTyped: boolean;
}

/** The reader and the writer of each format. */
export const FORMATS: Record<Format, Codec> = {
  nice: { read: readNice, write: writeNice, isTyped: true },
  json: { read: readJson, write: writeJson, isTyped: true },
  yaml: { read: readYaml, write: writeYaml, isTyped: true },
  toml: { read: readToml, write: writeToml, isTyped: true },
  nestedtext: { read: readNestedText, write: writeNestedText, isTyped: false },
  conl: { read: readConl, write: writeConl, isTyped: false },
};
