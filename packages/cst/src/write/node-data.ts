import { brief, NiceError } from "../errors.ts";
import { lineEnding } from "../spelling/mend.ts";
import { textProblem } from "../spelling/writable.ts";
import { endsInStringText, isMap, unwrap } from "../tree/access.ts";
import { NO_TRIVIA } from "../tree/nodes.ts";
import type { CstNode, Path, TriviaNode, ValueNode } from "../tree/types.ts";
import { walk } from "../tree/walk.ts";
import type { NodeData } from "./data.ts";

const closingComments = new WeakMap<ValueNode, readonly TriviaNode[]>();

/**
 * Records the comments at the end of a block, so that a copy of `node` includes them. The tree stores them
 * with the next line, outside the node, so code that hands a node to a user calls this.
 */
export function noteClosingComments(node: ValueNode, comments: readonly TriviaNode[]): void {
  if (comments.length > 0) closingComments.set(node, comments);
  else closingComments.delete(node);
}

/** Describes a node that is given as a value. An entry, an item or a document stands for its value. */
export function nodeToData(node: CstNode, path: Path): NodeData {
  checkCopyable(node, path);
  const content = "value" in node ? node.value : node;
  if (
    content === null ||
    content.type === "Fragment" ||
    content.type === "Comment" ||
    content.type === "EmptyLine" ||
    content.type === "ErrorLine"
  ) {
    throw new NiceError(
      "unrepresentable",
      `This ${node.type} node holds no value. Pass a node from \`getIn\`.`,
      { path },
    );
  }
  const value = unwrap(content);
  const above = content.type === "ValueLine" ? content.leading : NO_TRIVIA;
  const below = node.type === "Document" ? node.trailing : (closingComments.get(value) ?? NO_TRIVIA);
  return { kind: "node", node: value, above, below };
}

/** Throws if the node has a fault that copying cannot mend, so that it does not spread to another document. */
function checkCopyable(root: CstNode, path: Path): void {
  const refuse = (reason: string): never => {
    throw new NiceError("unrepresentable", reason, { path });
  };
  walk(root, {
    margin: () => undefined,
    text(piece) {
      const problem = textProblem(piece);
      if (problem) refuse(problem);
    },
    enter(node) {
      const hasLooseWhitespace =
        "leading" in node && endsInStringText(node) && lineEnding(node.end) !== node.end;
      if (node.type === "ErrorLine" || hasLooseWhitespace)
        refuse("The node has a syntax fault. Mend the document that it comes from.");
      if (isMap(node))
        checkUniqueKeys(
          node.entries.map(({ key }) => key),
          path,
        );
    },
  });
}

function checkUniqueKeys(keys: readonly string[], path: Path): void {
  const seen = new Set<string>();
  for (const key of keys) {
    if (seen.has(key))
      throw new NiceError(
        "duplicate-key",
        `The node has the key \`${brief(key)}\` twice. Remove one of them first.`,
        { path },
      );
    seen.add(key);
  }
}
