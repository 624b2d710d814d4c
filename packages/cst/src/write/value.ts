import { brief } from "../errors.ts";
import { indentWidth } from "../options.ts";
import { canBeBlockScalar, canBeRootScalar } from "../spelling/writable.ts";
import { isBlock, isInlineCollection } from "../tree/access.ts";
import { blockOf, memberLine, withLinesAbove } from "../tree/build.ts";
import { BlockStringNode, FragmentNode, NO_TRIVIA, ScalarNode, ValueLineNode } from "../tree/nodes.ts";
import { printCst } from "../tree/print.ts";
import type {
  BlockNode,
  ContentNode,
  InlineValueNode,
  MemberLineNode,
  Sigil,
  TriviaNode,
} from "../tree/types.ts";
import { commentLines } from "./comments.ts";
import { Copier, copyInline } from "./copy.ts";
import { isCollectionData, type CollectionData, type Data, type Member, type NodeData } from "./data.ts";
import { readsAsText, writeInline } from "./inline.ts";
import type { Site } from "./site.ts";
import { foldedFragments, fragmentsOf, inlineString } from "./strings.ts";

/**
 * A value with the comments and empty lines that follow it. In the tree those
 * belong to the next line, so whatever rewrites a value passes them along.
 */
export interface Passage<Value extends ContentNode | null = ContentNode> {
  readonly value: Value;
  readonly after: readonly TriviaNode[];
}

/** Wraps a value that has no comments or empty lines after it. */
export function alone(value: ContentNode): Passage {
  return { value, after: NO_TRIVIA };
}

/** Writes a new value outside brackets, in the form that suits it. */
export function writeValue(data: Data, site: Site): Passage {
  switch (data.kind) {
    case "text":
      return alone(
        canBeBare(data.text, site) && readsAsText(data, site)
          ? new ScalarNode(data.text)
          : writeString(data.text, "|", site),
      );
    case "scalar":
      return alone(writeScalar(data.text, site));
    case "string":
      return alone(
        data.folds?.length
          ? new BlockStringNode(foldedFragments(data.text, data.folds, site.blockIndent, site.style.eol))
          : writeString(data.text, "|", site),
      );
    case "node":
      return writeCopy(data, site);
    default: {
      const inline = inlineForm(data, site);
      return inline ? alone(inline) : writeBlock(data.members, site);
    }
  }
}

/** A new collection in brackets, if that is the form that suits it. */
export function inlineForm(data: CollectionData, site: Site): InlineValueNode | undefined {
  const inline = prefersInline(data, site) ? writeInline(data, site, site.style.padding) : undefined;
  return inline && (data.members.length === 0 || lineWidth(inline, site) <= site.style.printWidth)
    ? inline
    : undefined;
}

/** Writes members, at least one, as a block. */
export function writeBlock(members: readonly Member[], site: Site): Passage {
  const indent = site.blockIndent;
  const { eol } = site.style;
  const lines: MemberLineNode[] = [];
  let pending = NO_TRIVIA;
  for (const { step, value, above } of members) {
    const written = writeValue(value, site.inBlock(step, indent));
    lines.push(
      memberLine(
        above?.length ? [...pending, ...commentLines(above, indent, eol)] : pending,
        indent,
        step,
        written.value,
        eol,
      ),
    );
    pending = written.after;
  }
  return { value: blockOf(lines), after: pending };
}

/** Writes a string: after the marker if it has one line, or else below. */
export function writeString(text: string, sigil: Sigil, site: Site): ContentNode {
  if (!text.includes("\n")) return inlineString(sigil, text);
  return new BlockStringNode(fragmentsOf(text, sigil, site.blockIndent, site.style.eol));
}

/** Gives a value a line of its own, as the root needs. */
export function ownLine(value: ContentNode, indent: string, eol: string): BlockNode {
  if (isBlock(value)) return value;
  if (value.type !== "InlineString") return new ValueLineNode(NO_TRIVIA, indent, value, eol);
  return new BlockStringNode([
    new FragmentNode(NO_TRIVIA, indent, value.sigil, value.text, value.trailer, eol),
  ]);
}

/** The columns of the line that holds `value`. Never less than its display width: all beyond ASCII counts as two. */
export function lineWidth(value: InlineValueNode, site: Site): number {
  const text = (typeof site.step === "string" ? `${site.step}: ` : "- ") + printCst(value);
  return (
    indentWidth(site.indent, site.style.tabWidth) +
    text.length +
    (text.match(/[\x80-\ud7ff\ue000-\uffff]/g)?.length ?? 0)
  );
}

function canBeBare(text: string, site: Site): boolean {
  return site.isRoot ? canBeRootScalar(text) && text !== "---" : canBeBlockScalar(text);
}

function writeScalar(text: string, site: Site): ScalarNode {
  if (site.isRoot ? canBeRootScalar(text) : canBeBlockScalar(text)) return new ScalarNode(text);
  throw site.error(
    "unrepresentable",
    `\`${brief(text)}\` cannot be a bare scalar here: it would not read back as one. Write it as a string.`,
  );
}

function prefersInline(data: CollectionData, site: Site): boolean {
  const { kind, members, block } = data;
  if (members.length === 0) return true;
  if (data.inline) return !site.isRoot && roomAfter(data, site.style.printWidth) >= 0;
  // Each item takes at least three columns, which rules out long lists at once.
  if (kind === "map" || block || site.isRoot || 3 * members.length > site.style.printWidth) return false;
  return members.every(isPlainScalar);
}

/**
 * An upper bound on the columns of `room` that are left once `data` is written inline. Counting stops below
 * zero, so large values cost little.
 */
function roomAfter(data: Data, room: number): number {
  if (!isCollectionData(data)) return data.kind === "node" ? room : room - data.text.length;
  for (const { value } of data.members) {
    if (room < 0) break;
    room = roomAfter(value, room - ", ".length);
  }
  return room;
}

function isPlainScalar({ value }: Member): boolean {
  return value.kind === "text"
    ? canBeBlockScalar(value.text)
    : !isCollectionData(value) && value.kind !== "node";
}

function writeCopy({ node, above, below }: NodeData, site: Site): Passage {
  const { blockIndent, style } = site;
  const copier = new Copier(style, blockIndent);
  const leading = copier.trivia(above);
  let value: ContentNode = node;
  if (isBlock(node)) value = copier.block(node, 0);
  else if (isInlineCollection(node)) value = copyInline(node);
  else if (node.type === "Scalar") value = writeScalar(node.text, site);
  const after = copier.trivia(below);
  if (leading.length === 0) return { value, after };
  // Only the root can be a scalar on a line of its own.
  if (value.type === "Scalar" && !site.isRoot) return { value, after: [...leading, ...after] };
  return { value: withLinesAbove(ownLine(value, blockIndent, style.eol), leading), after };
}
