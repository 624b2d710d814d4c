import type { InlineListNode, Range } from "@nice-data/cst";
import { isEmptyScalar, type TextEdit } from "@nice-data/cst/internal";
import type { LintedFile } from "../source.ts";
import type { Rule } from "../rule.ts";

/** Reports the empty scalars of an inline list. */
export const noEmptyInlineItems: Rule = {
  meta: {
    type: "problem",
    docs: { description: "Disallow empty items in an inline list", recommended: true },
    hasSuggestions: true,
    messages: {
      only: "`[ ]` holds one empty item. The empty list is `[]`.",
      extra:
        "There is an empty item here. Remove the extra comma; for a list that needs empty items, use `-` lines.",
      remove: "Remove the empty item.",
    },
  },
  create: (context) => ({
    InlineList(list) {
      const { source } = context;
      for (const [index, item] of list.items.entries()) {
        if (!isEmptyScalar(item)) continue;
        // From the bracket or comma before it to the one after it.
        const at = source.startOf(item);
        const range: Range = [at - 1, at + list.punctuation[index + 1]!.search(/[,\]]/) + 1];
        const suggest = [{ messageId: "remove", edit: remove(source, list, index, range) }];
        context.report({ range, messageId: list.items.length === 1 ? "only" : "extra", suggest });
      }
    },
  }),
};

function remove(source: LintedFile, { items }: InlineListNode, index: number, [start, end]: Range): TextEdit {
  if (items.length === 1) return { range: [start, end], text: "[]" };
  // A space is left after the bracket. Otherwise `[,]` would lose both items, and `[,a]` would become
  // `[a]`, which the reference parser misreads.
  if (index === 0) return { range: [start + 1, end], text: source.text[end] === " " ? "" : " " };
  return { range: [start, index === items.length - 1 ? start + 1 : end - 1], text: "" };
}
