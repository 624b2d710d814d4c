import type { CstNode, DocumentNode } from "@nice-data/cst";
import {
  BlockLines,
  forEachNode,
  isNode,
  NiceError,
  unwrap,
  type ContentNode,
} from "@nice-data/cst/internal";
import { checkOptions, type ParseOptions } from "./options.ts";
import type { Source } from "./read/bytes.ts";
import { readValue, withSource, withTree } from "./read/document.ts";
import { buildValue } from "./values/build.ts";
import { rootOf } from "./values/root.ts";

/** Reads text or UTF-8 bytes into nested strings, arrays and objects. Throws a `NiceError` at the first fault. */
export function parse(source: Source, options: ParseOptions = {}): unknown {
  checkOptions(options);
  // A `scalars` function must not see dropped duplicates or a text with faults, so the tree is built first.
  if (typeof options.scalars === "function")
    return withSource(source, options, (document) => documentValue(document, options));
  return orEmptyValue(readValue(source, options), options);
}

/** The value; or for a document without one, what the option `empty` says. */
export function orEmptyValue(value: unknown, options: ParseOptions): unknown {
  return value === undefined ? buildValue(rootOf({ value: null }, options), options) : value;
}

/** The value of a tree, or of a node in one. An entry or an item gives its value. */
export function toValue(node: CstNode, options: ParseOptions = {}): unknown {
  checkOptions(options);
  if (!isNode(node) || BlockLines.isTrivia(node) || node.type === "Fragment") {
    throw new NiceError(
      "invalid-source",
      "Expected a tree from `parseCst`, or a node with a value. If it comes from `getIn`, check that the path exists.",
    );
  }
  if (node.type === "Document")
    return withTree(node, options, (document) => documentValue(document, options));
  forEachNode(node, ({ type }) => {
    if (type === "ErrorLine")
      throw new NiceError(
        "invalid-source",
        "The node holds a line that could not be read. Mend the faults in its tree's `diagnostics` first.",
      );
  });
  return buildValue(unwrap("value" in node ? node.value : (node as ContentNode)), options);
}

function documentValue(document: DocumentNode, options: ParseOptions): unknown {
  return buildValue(rootOf(document, options), options);
}
