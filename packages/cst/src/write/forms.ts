import { NiceError } from "../errors.ts";
import { BlockStringNode, ScalarNode } from "../tree/nodes.ts";
import type { CstNode, StringNode } from "../tree/types.ts";
import { fragmentsOf, inlineString } from "./strings.ts";

const forcedStrings = new WeakSet<CstNode>();

function checkIsText(text: unknown, name: string): void {
  if (typeof text !== "string")
    throw new NiceError("unrepresentable", `\`${name}\` takes a string. Convert the value first.`);
}

/** A value that is written bare, whatever it looks like. Writing it throws where it cannot be bare. */
export function scalar(text: string): ScalarNode {
  checkIsText(text, "scalar");
  return new ScalarNode(text);
}

/** A value that is written as a string, even where it could be bare. */
export function string(text: string): StringNode {
  checkIsText(text, "string");
  const node = text.includes("\n")
    ? new BlockStringNode(fragmentsOf(text, "|", "", "\n"))
    : inlineString("|", text);
  forcedStrings.add(node);
  return node;
}

/** True for a node from `string()`. Only its text is used: the writer lays it out anew, and does not copy it. */
export function isForcedString(node: CstNode): node is StringNode {
  return forcedStrings.has(node);
}
