// Scripts, Markdown and much JSON and YAML parse as Nice, but saving them as Nice would damage them.
import { closeSync, openSync, readSync, realpathSync, statSync } from "node:fs";
import { basename } from "node:path";
import { UsageError } from "../io/report.ts";
import { formatOf } from "./format-names.ts";

const SHEBANG = /^\ufeff?#![ \t]*\//;

/** Throws if a file's name, the name that it links to, or its first line says that it is not Nice. */
export async function checkIsNice(file: string): Promise<void> {
  const refuse = (cause: string, remedy = "Rename it"): never => {
    throw new UsageError(`${file} ${cause}, so it was left alone. ${remedy}, or add --force if it is Nice.`);
  };
  for (const name of new Set([basename(file), basename(realpathSync.native(file))])) {
    const format = formatOf(name);
    if (format === "nice") continue;
    if (format) refuse(`is ${format} by its name`, "Convert it with `nice-data convert`");
    const language = (await import("./languages.ts")).languageOf(name);
    if (language) refuse(`is ${language} by its name`);
  }
  if (statSync(file).isFile() && SHEBANG.test(startOf(file)))
    refuse("is a script by its `#!` line", "Remove that line");
}

function startOf(file: string): string {
  const bytes = Buffer.alloc(32);
  const descriptor = openSync(file, "r");
  try {
    return bytes.toString("utf8", 0, readSync(descriptor, bytes));
  } finally {
    closeSync(descriptor);
  }
}
