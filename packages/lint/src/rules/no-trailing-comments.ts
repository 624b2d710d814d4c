import type { ScalarNode } from "@nice-data/cst";
import { Lookalikes, Mending, Parsing, type TextEdit } from "@nice-data/cst/internal";
import type { LintedFile } from "../source.ts";
import type { Rule } from "../rule.ts";
import { respell, styleOf } from "./support.ts";

/** Reports a `#` after a value, which is part of that value. */
export const noTrailingComments: Rule = {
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
      const at = Lookalikes.trailingCommentAt(node.text);
      if (at < 0) return;
      const { source } = context;
      const [start, end] = source.getRange(node);
      const suggest = [
        { messageId: "move", edit: moveAbove(source, node, at) },
        { messageId: "keep", edit: respell(source, node, node.text, "string") },
      ];
      context.report({ range: [start + at, end], messageId: "trailing", suggest });
    },
  }),
};

function moveAbove(source: LintedFile, scalar: ScalarNode, at: number): TextEdit | undefined {
  const line = source.getParent(scalar)!;
  if (!("indent" in line)) return undefined;
  const { text } = source;
  const lineStart = source.startOf(line);
  const [start, end] = source.getRange(scalar);
  const valueEnd = Parsing.trimmedEnd(text, 0, start + at);
  const comment = scalar.text
    .slice(at)
    .replace(/^#+[ \t]?/, "# ")
    .replace(/^# $/, "#");
  return Mending.mergeEdits(text, [
    { range: [lineStart, lineStart], text: comment + styleOf(source).eol + line.indent },
    { range: [valueEnd, end], text: "" },
  ]);
}
