// The file system, in the form that the schema package asks for.
import { readdirSync, readFileSync, statSync, type Stats } from "node:fs";
import { checkLength } from "@nice-data/cst/internal";
import { MAX_BYTES_PER_CHARACTER } from "../read/text.ts";

/** What a `SchemaStore` needs to find schemas on disk. */
export const schemaFiles = { read, list, version };

function read(path: string): Uint8Array | undefined {
  const stats = statsOf(path);
  if (!stats) return undefined;
  // A document can name any path, and a pipe or a device might never end.
  if (!stats.isFile()) throw new Error(stats.isDirectory() ? "it is a folder" : "it is not a regular file");
  checkLength(stats.size / MAX_BYTES_PER_CHARACTER);
  return readFileSync(path);
}

function list(folder: string): string[] {
  return statsOf(folder)?.isDirectory() ? readdirSync(folder) : [];
}

function version(path: string): string | undefined {
  const stats = statsOf(path);
  return stats && [stats.ino, stats.size, stats.mtimeMs, stats.ctimeMs].join();
}

function statsOf(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ENOTDIR") return undefined;
    throw error;
  }
}
