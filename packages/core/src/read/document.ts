import type { DocumentNode } from "@nice-data/cst";
import { NiceError, Parsing, printCst, TreeBuilder } from "@nice-data/cst/internal";
import type { ParseOptions, ReadOptions } from "../options.ts";
import { ValueBuilder } from "../values/from-lines.ts";
import type { DecodedText, Source } from "./bytes.ts";
import { isFatal, ParserFeed } from "./parser-feed.ts";
import { decodeSource } from "./text.ts";

/** The value of a source, or nothing if it has no data. No tree is made. */
export function readValue(source: Source, options: ParseOptions): unknown {
  const decoded = decodeSource(source, options);
  const builder = new ValueBuilder(options, false);
  try {
    new ParserFeed(options, builder).write(decoded).end();
  } catch (error) {
    if (error instanceof NiceError && error.code === "duplicate-key") throwFirstFault(decoded, options);
    throw error;
  }
  return builder.finish();
}

/** Reads a source and hands its tree to `use`. Whatever is wrong with it, the first bad line is the one reported. */
export function withSource<Result>(
  source: Source,
  options: ReadOptions,
  use: (document: DocumentNode) => Result,
  builder = new TreeBuilder(),
): Result {
  const decoded = decodeSource(source, options);
  try {
    return use(
      Parsing.withLazyDiagnostics(builder.finish(new ParserFeed(options, builder).write(decoded).end())),
    );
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
  if (document.diagnostics.some((fault) => isFatal(fault, options))) throwFirstFaultOf(document, options);
  return namingBothPlaces(document, options, use);
}

/** Hands a tree to `use`. If that meets a repeated key, the error says where it is, and where it first was. */
export function namingBothPlaces<Result>(
  document: DocumentNode,
  options: ReadOptions,
  use: (document: DocumentNode) => Result,
): Result {
  try {
    return use(document);
  } catch (error) {
    if (error instanceof NiceError && error.code === "duplicate-key") throwFirstFaultOf(document, options);
    throw error;
  }
}

function throwFirstFaultOf(document: DocumentNode, options: ReadOptions): void {
  throwFirstFault({ text: printCst(document) }, { ...options, maxLength: Infinity });
}

function throwFirstFault(decoded: DecodedText, options: ReadOptions): void {
  new ParserFeed(options, faultFinder(options)).write(decoded).end();
}

/** A builder for finding faults alone. It names both places of a repeated key. */
export function faultFinder({ duplicateKeys, fileName }: ReadOptions): ValueBuilder {
  return new ValueBuilder({ duplicateKeys, fileName, maps: "map" }, true);
}
