import type { ScalarNode } from "@nice-data/cst";
import { mergeEdits, trailingCommentAt, trimmedEnd, type TextEdit } from "@nice-data/cst/internal";
import type { NiceSourceCode } from "../language/source-code.ts";
import type { NiceRule } from "../types.ts";
import { report, respell, styleOf } from "./support.ts";

/** Reports a `#` after a value, which is part of that value. */
export const noTrailingComments: NiceRule = {
  meta: {
    type: "problem",
    docs: { description: "Disallow what looks like a comment after a value", recommended: true },
    hasSuggestions: true,
    messages: {
      trailing: "This is part of the value, not a comment. A comment needs a line of its own.",
      move: "Move the comment above the line.",
      keep: "Keep it as text, in a string.",
    },
  },
  create: (context) => ({
    Scalar(node) {
      const at = trailingCommentAt(node.text);
      if (at < 0) return;
      const { sourceCode } = context;
      const [start, end] = sourceCode.getRange(node);
      const suggest = [
        { messageId: "move", edit: moveAbove(sourceCode, node, at) },
        { messageId: "keep", edit: respell(sourceCode, node, node.text, "string") },
      ];
      report(context, { range: [start + at, end], messageId: "trailing", suggest });
    },
  }),
};

function moveAbove(sourceCode: NiceSourceCode, scalar: ScalarNode, at: number): TextEdit | undefined {
  const line = sourceCode.getParent(scalar)!;
  if (!("indent" in line)) return undefined;
  const { text } = sourceCode;
  const [lineStart] = sourceCode.getRange(line);
  const [start, end] = sourceCode.getRange(scalar);
  const valueEnd = trimmedEnd(text, 0, start + at);
  const comment = scalar.text
    .slice(at)
    .replace(/^#+[ \t]?/, "# ")
    .replace(/^# $/, "#");
  return mergeEdits(text, [
    { range: [lineStart, lineStart], text: comment + styleOf(sourceCode).eol + line.indent },
    { range: [valueEnd, end], text: "" },
  ]);
}
