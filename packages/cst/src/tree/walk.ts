import { isBlock } from "./access.ts";
import type { BlockNode, CstNode, Sigil, TriviaNode } from "./types.ts";

/** Receives a tree in source order. */
export interface Walker {
  /** Receives a piece of a line's content, such as a key with its marker, or a scalar. */
  text(piece: string): void;
  /** Receives indentation, a line's end or the byte-order mark. A line's range leaves these out. */
  margin(piece: string): void;
  enter?(node: CstNode): void;
  leave?(node: CstNode): void;
}

/** A sigil with its text and trailer, as written. */
export function spellFragment(sigil: Sigil, text: string, trailer: boolean): string {
  if (trailer) return `${sigil} ${text}|`;
  return text === "" ? sigil : `${sigil} ${text}`;
}

/**
 * Goes through `root` without recursion. This is the one place that knows the
 * order of a node's pieces: printing and positions both come from it.
 */
export function walk(root: CstNode, walker: Walker): void {
  const open: CstNode[] = [];
  const steps: number[] = [];
  let node: CstNode | undefined = root;
  let step = 0;
  if ("indent" in root) startLine(root, walker);
  walker.enter?.(root);
  while (node) {
    const child = advance(node, step, walker);
    if (child) {
      open.push(node);
      steps.push(step + 1);
      walker.enter?.(child);
      node = child;
      step = 0;
    } else {
      walker.leave?.(node);
      node = open.pop();
      step = steps.pop()!;
    }
  }
}

/** Calls `enter` with `root` and each node in it, in source order. */
export function forEachNode(root: CstNode, enter: (node: CstNode) => unknown): void {
  const ignore = (): void => undefined;
  walk(root, { text: ignore, margin: ignore, enter });
}

/** Emits the pieces between child `step - 1` and child `step`, and gives the latter. */
function advance(node: CstNode, step: number, walker: Walker): CstNode | undefined {
  switch (node.type) {
    case "Scalar":
      walker.text(node.text);
      return undefined;
    case "Entry":
    case "Item":
      if (step > 0) {
        if (!isBlock(node.value)) walker.margin(node.end);
        return undefined;
      }
      walker.text(node.type === "Entry" ? node.key + node.marker : node.marker);
      if (!isBlock(node.value)) return node.value;
      walker.margin(node.end);
      return startBlock(node.value, walker);
    case "BlockMap":
      return nextLine(node.entries, step, walker);
    case "BlockList":
      return nextLine(node.items, step, walker);
    case "BlockString":
      return nextLine(node.fragments, step, walker);
    case "InlineList":
      walker.text(node.punctuation[step]!);
      return node.items[step];
    case "InlineMap":
      walker.text(node.punctuation[step]!);
      return node.entries[step];
    case "InlineEntry":
      if (step > 0) return undefined;
      walker.text(node.key + node.marker);
      return node.value;
    case "InlineString":
      walker.text(spellFragment(node.sigil, node.text, node.trailer));
      return undefined;
    case "Fragment":
      walker.text(spellFragment(node.sigil, node.text, node.trailer));
      walker.margin(node.end);
      return undefined;
    case "ValueLine":
      if (step === 0) return node.value;
      walker.margin(node.end);
      return undefined;
    case "Document":
      if (step === 0 && node.bom) walker.margin("\ufeff");
      if (step === 0 && node.value) return startBlock(node.value, walker);
      walkTrivia(node.trailing, walker);
      return undefined;
    default:
      if (node.type !== "EmptyLine") walker.text(node.type === "Comment" ? `#${node.text}` : node.text);
      walker.margin(node.end);
      return undefined;
  }
}

type Indented = Extract<CstNode, { indent: string }>;

function startBlock(block: BlockNode, walker: Walker): BlockNode {
  if (block.type === "ValueLine") startLine(block, walker);
  return block;
}

function nextLine(lines: readonly Indented[], index: number, walker: Walker): CstNode | undefined {
  const line = lines[index];
  if (line) startLine(line, walker);
  return line;
}

function startLine(line: Indented, walker: Walker): void {
  if ("leading" in line && line.leading.length > 0) walkTrivia(line.leading, walker);
  walker.margin(line.indent);
}

function walkTrivia(lines: readonly TriviaNode[], walker: Walker): void {
  for (const line of lines) {
    if (line.type !== "EmptyLine") walker.margin(line.indent);
    walker.enter?.(line);
    advance(line, 0, walker);
    walker.leave?.(line);
  }
}
