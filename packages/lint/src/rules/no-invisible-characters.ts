import type { CstNode } from "@nice-data/cst";
import { Lookalikes, Messages, Parsing, type TextEdit } from "@nice-data/cst/internal";
import type { Rule } from "../rule.ts";
import { onEntry, rename, respell } from "./support.ts";

/** Past this, a suggestion for each character would repeat the text too often. */
const MAX_SUGGESTED_LENGTH = 1000;

/** Reports characters that make a file read differently from how it looks. */
export const noInvisibleCharacters: Rule = {
  meta: {
    type: "problem",
    docs: {
      description:
        "Disallow invisible spaces in keys and at the edges of scalars, and bidirectional controls",
      recommended: true,
    },
    hasSuggestions: true,
    messages: {
      invisible:
        "The invisible character {{name}} is part of this {{what}}. Remove it, or type an ordinary space.",
      bidirectional:
        "The bidirectional control {{name}} can make this line look different from how it reads. Remove it.",
      remove: "Remove {{name}}.",
    },
  },
  create(context) {
    const { source } = context;
    if (!/[^\0-\x7f]/.test(source.text)) return {};
    const check = (
      node: CstNode,
      text: string,
      what: string,
      invisible: number[],
      edit?: (without: string) => TextEdit | undefined,
    ): void => {
      const start = source.startOf(node);
      for (const at of [...invisible, ...bidirectionalControls(text)]) {
        const isSuggested = text.length <= MAX_SUGGESTED_LENGTH;
        context.report({
          range: [start + at, start + at + 1],
          messageId: /\p{Bidi_Control}/u.test(text[at]!) ? "bidirectional" : "invisible",
          data: { name: Messages.codePointName(text.charCodeAt(at)), what },
          suggest: [{ messageId: "remove", edit: isSuggested ? edit?.(without(text, at)) : undefined }],
        });
      }
    };
    const checkWritten = (node: CstNode): void => check(node, source.getText(node), "text", []);
    return {
      ...onEntry((entry) =>
        check(entry, entry.key, "key", Lookalikes.invisibleInKey(entry.key), (key) =>
          rename(source, entry, key),
        ),
      ),
      Scalar: (node) =>
        check(node, node.text, "value", Lookalikes.invisibleAtEdges(node.text), (text) =>
          respell(source, node, text, "typed"),
        ),
      InlineString: checkWritten,
      Fragment: checkWritten,
      Comment: checkWritten,
    };
  },
};

/** The text without the character at `at`, or the whitespace that this leaves at an edge. */
function without(text: string, at: number): string {
  const rest = text.slice(0, at) + text.slice(at + 1);
  return rest.slice(Parsing.skipWhitespace(rest, 0, rest.length), Parsing.trimmedEnd(rest, 0, rest.length));
}

const DIRECTION_MARK = /[\u061c\u200e\u200f]/;
const RIGHT_TO_LEFT =
  /(?!\u061c)[\p{Script=Arabic}\p{Script=Hebrew}\p{Script=Syriac}\p{Script=Thaana}\p{Script=Nko}\p{Script=Adlam}]/u;

/** The offsets of bidirectional controls, but for the marks that right-to-left text needs. */
function bidirectionalControls(text: string): number[] {
  const controls = Array.from(text.matchAll(/\p{Bidi_Control}/gu), ({ index }) => index);
  return controls.length > 0 && RIGHT_TO_LEFT.test(text)
    ? controls.filter((at) => !DIRECTION_MARK.test(text[at]!))
    : controls;
}
