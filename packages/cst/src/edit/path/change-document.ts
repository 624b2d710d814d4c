import { faultError, lineAround, NiceError } from "../../errors.ts";
import { guardStack } from "../../limits.ts";
import { withLazyDiagnostics } from "../../parse/parse-cst.ts";
import { bareText, linesOf } from "../../tree/access.ts";
import { withBody, withLinesAbove } from "../../tree/build.ts";
import { EmptyLineNode, isNode, type DocumentNode } from "../../tree/nodes.ts";
import { printCst } from "../../tree/print.ts";
import type { BlockNode, ContentNode } from "../../tree/types.ts";
import { Site, type Style } from "../../write/site.ts";
import { ownLine, type Passage } from "../../write/value.ts";
import { endWithSameLine, lacksFinalNewline, withFinalEnding } from "./final-newline.ts";
import { FileStyle, type KnownStyle } from "../layout/file-style.ts";

/** The value that a change works on, with the comments and empty lines after it. Only an empty document has no value. */
export type Target = Passage<ContentNode | null>;

/**
 * Rewrites what is at a site; giving `target` back means no change. Inside
 * brackets it gives nothing if its result needs them to become a block.
 */
export type Change = (target: Target, site: Site) => Target | undefined;

/** The documents known to have no unrepairable fault, with what is known of their style. */
const editable = new WeakMap<DocumentNode, KnownStyle>();

/** Throws unless `cst` is a tree. */
export function checkDocument(cst: DocumentNode): void {
  if ((cst as Partial<DocumentNode> | null | undefined)?.type === "Document" && isNode(cst)) return;
  throw new NiceError("invalid-source", "Expected a tree from `parseCst`. Pass `parseCst(text)`.");
}

/** Throws the document's first fault that is not repairable, if it has one. */
export function checkEditable(cst: DocumentNode, fileName?: string): KnownStyle {
  let known = editable.get(cst);
  if (!known) {
    checkDocument(cst);
    const fault = cst.diagnostics.find(({ repairable }) => !repairable);
    if (fault) throw faultError(fault, lineAround(printCst(cst), fault.range[0], fault.column), fileName);
    editable.set(cst, (known = {}));
  }
  return known;
}

/** Call this when a change drops or moves lines: the file's style may have been worked out from them. */
export function forgetKnownStyle(style: Style): void {
  if (style instanceof FileStyle) style.isStale = true;
}

/** Applies a change to the root, and gives the new document. */
export function changeDocument(cst: DocumentNode, change: Change): DocumentNode {
  const style = new FileStyle(cst, checkEditable(cst));
  const isUnterminated = lacksFinalNewline(cst);
  const before = isUnterminated ? withFinalEnding(cst, style.eol) : cst;
  const target = { value: before.value, after: before.trailing };
  const { value, after } = guardStack(() => change(target, Site.root(style))!);
  if (value === target.value && after === target.after) return cst;

  const root = value && ownLine(value, "", style.eol);
  let result = withBody(cst, root && !cst.bom ? guardFirstLine(root, style.eol) : root, after);
  if (isUnterminated && endWithSameLine(before, result)) result = withFinalEnding(result, "");
  editable.set(result, style.isStale ? {} : { ...style.known });
  return withLazyDiagnostics(result);
}

/** A first line that starts with U+FEFF needs a line above it, or that would read as a byte-order mark. */
function guardFirstLine(root: BlockNode, eol: string): BlockNode {
  const first = linesOf(root)[0]!;
  const text = first.type === "Entry" ? first.key : bareText(first);
  return first.leading.length === 0 && text.startsWith("\ufeff")
    ? withLinesAbove(root, [new EmptyLineNode(eol)])
    : root;
}
