import { printCst } from "@nice-data/cst";
import { Writable, Writing, type InlineCollectionNode } from "@nice-data/cst/internal";
import type { Rule } from "../rule.ts";
import { keyRange } from "./support.ts";

/** Reports the two inline forms that the reference parser misreads. */
export const noUnportableSyntax: Rule = {
  meta: {
    type: "problem",
    docs: { description: "Disallow the inline forms that the reference parser misreads", recommended: true },
    fixable: "whitespace",
    messages: {
      lone: "The reference parser drops a lone `{{character}}` straight after the bracket. Put a space before it.",
      signed:
        "The reference parser drops the `{{character}}` at the start of an inline key. Write this map as a block.",
    },
  },
  create(context) {
    const { source } = context;
    const checkBracket = (node: InlineCollectionNode): void => {
      const character = "indent" in source.getParent(node)! ? Writable.loneCharacter(node) : undefined;
      if (character === undefined) return;
      const range = source.getRange(node);
      context.report({
        range: [range[0], range[0] + 2],
        messageId: "lone",
        data: { character },
        fix: { range, text: printCst(Writing.portable(node)) },
      });
    };
    return {
      InlineList: checkBracket,
      InlineMap: checkBracket,
      InlineEntry(entry) {
        if (Writable.isSignedKey(entry.key))
          context.report({
            range: keyRange(source, entry),
            messageId: "signed",
            data: { character: entry.key[0]! },
          });
      },
    };
  },
};
