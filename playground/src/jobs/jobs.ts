// The work that can take longer than a frame. It runs in a worker, so that typing never waits for it.
import { convert, type Conversion, type Format } from "@nice-data/convert";
import { merge } from "./merge.ts";
import { preview } from "./preview.ts";
import { exportTyped } from "./typed-export.ts";

/** Every job, by name. */
export const JOBS = {
  toNice: (source: string, from: Format): Conversion => convert(source, { from, to: "nice" }),
  exportTyped,
  merge,
  preview,
};
