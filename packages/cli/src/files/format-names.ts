import { extname } from "node:path";
import type { Format } from "@nice-data/convert";

/** The file name endings of each format. Here, so that `--help` need not load the converters. */
export const EXTENSIONS: Record<Format, readonly string[]> = {
  nice: [".nice"],
  json: [".json", ".jsonc"],
  yaml: [".yaml", ".yml"],
  toml: [".toml"],
  nestedtext: [".nt"],
  conl: [".conl"],
};

/** The file's name with the ending of `format`, in the place of another format's if it has one. */
export function renamedFor(file: string, format: Format): string {
  return (formatOf(file) ? file.slice(0, -extname(file).length) : file) + EXTENSIONS[format][0]!;
}

/** The format that a file's name stands for, if any. */
export function formatOf(file: string): Format | undefined {
  return (Object.keys(EXTENSIONS) as Format[]).find((format) =>
    EXTENSIONS[format].includes(extname(file).toLowerCase()),
  );
}
