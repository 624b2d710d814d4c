import { NiceError, printCst, type DocumentNode } from "@nice-data/cst";
import type { Fold } from "@nice-data/cst/internal";
import type { ReadOptions } from "../options.ts";
import type { Decoded, Source } from "./bytes.ts";
import { isFatal, Reader } from "./reader.ts";
import { decodeSource } from "./text.ts";

/** Reads a source and hands its tree to `use`. Whatever is wrong with it, the first bad line is the one reported. */
export function withSource<Result>(
  source: Source,
  options: ReadOptions,
  use: (document: DocumentNode) => Result,
  fold?: Fold,
): Result {
  const decoded = decodeSource(source, options);
  try {
    return use(new Reader(options, false, fold).write(decoded).end());
  } catch (error) {
    if (error instanceof NiceError && error.code !== "invalid-value") throwFirstFault(decoded, options);
    throw error;
  }
}

/** As `withSource`, for a tree that is already there. */
export function withTree<Result>(
  document: DocumentNode,
  options: ReadOptions,
  use: (document: DocumentNode) => Result,
): Result {
  const throwFirst = (): void =>
    throwFirstFault({ text: printCst(document) }, { ...options, maxLength: Infinity });
  if (document.diagnostics.some((fault) => isFatal(fault, options))) throwFirst();
  try {
    return use(document);
  } catch (error) {
    if (error instanceof NiceError && error.code === "duplicate-key") throwFirst();
    throw error;
  }
}

function throwFirstFault(decoded: Decoded, options: ReadOptions): void {
  new Reader(options, true).write(decoded).end();
}
