import { faultError, NiceError } from "../errors.ts";
import { checkCount, LIMITS, checkLength } from "../limits.ts";
import type { DocumentNode } from "../tree/nodes.ts";
import { printCst } from "../tree/print.ts";
import type { Diagnostic } from "../tree/types.ts";
import { Parser, type FaultListener } from "./parser.ts";
import { TreeBuilder } from "./tree-builder.ts";

/** Options of `parseCst`. */
export interface ParseCstOptions {
  /** Longer input throws `too-large`. Default 32 Mi characters. */
  readonly maxLength?: number | undefined;
}

/** Reads any text into a lossless tree. Faults do not throw: they are in `diagnostics`. */
export function parseCst(text: string, options: ParseCstOptions = {}): DocumentNode {
  return parseWithDiagnostics(text, options.maxLength, true);
}

/** As `parseCst`, but no node stands in two places, so each can be the key of a side table. */
export function parseDistinct(text: string, maxLength?: number): DocumentNode {
  const tree = parseWithDiagnostics(text, maxLength, false);
  distinctTrees.set(tree, text);
  return tree;
}

const distinctTrees = new WeakMap<DocumentNode, string>();

/** The text of a tree from `parseDistinct`. Nothing for any other tree. */
export function textOfDistinct(tree: DocumentNode): string | undefined {
  return distinctTrees.get(tree);
}

function parseWithDiagnostics(
  text: string,
  maxLength: number | undefined,
  sharesNodes: boolean,
): DocumentNode {
  checkText(text, maxLength);
  const diagnostics: Diagnostic[] = [];
  const tree = buildTree(text, sharesNodes, (fault) => checkCount(LIMITS.faults, diagnostics.push(fault)));
  return Object.defineProperty(tree, "diagnostics", { value: diagnostics, enumerable: true });
}

function buildTree(text: string, sharesNodes: boolean, onFault: FaultListener): DocumentNode {
  const builder = new TreeBuilder(sharesNodes);
  const parser = new Parser(builder, onFault);
  parser.feed(text);
  parser.finish();
  return builder.finish(parser.bom);
}

/** As `parseCst`, but throws at the first fault that is not repairable, and keeps no diagnostics. */
export function parseRepairable(text: string, maxLength?: number, fileName?: string): DocumentNode {
  checkText(text, maxLength, fileName);
  const tree = buildTree(text, true, (fault, line) => {
    if (!fault.repairable) throw faultError(fault, line.written, fileName);
  });
  return withLazyDiagnostics(tree);
}

function checkText(text: unknown, maxLength: number | undefined, fileName?: string): void {
  if (typeof text !== "string") {
    throw new NiceError(
      "invalid-source",
      'The source must be a string. Read a file with `readFile(path, "utf8")`.',
    );
  }
  checkLength(text.length, maxLength, fileName);
}

const lateDiagnostics = new WeakMap<DocumentNode, readonly Diagnostic[]>();

const LAZY_DIAGNOSTICS: PropertyDescriptor = {
  enumerable: true,
  get(this: DocumentNode): readonly Diagnostic[] {
    const diagnostics =
      lateDiagnostics.get(this) ?? parseCst(printCst(this), { maxLength: Infinity }).diagnostics;
    lateDiagnostics.set(this, diagnostics);
    return diagnostics;
  },
};

/** Makes a document work out its diagnostics when they are first asked for. */
export function withLazyDiagnostics(document: DocumentNode): DocumentNode {
  return Object.defineProperty(document, "diagnostics", LAZY_DIAGNOSTICS);
}
