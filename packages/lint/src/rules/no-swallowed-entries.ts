import type { ScalarNode } from "@nice-data/cst";
import { brief, Lookalikes, Parsing, type InlineCollectionNode } from "@nice-data/cst/internal";
import type { Context, Rule } from "../rule.ts";
import { cutsIn, keyRange } from "./support.ts";

/** Reports an inline collection whose commas do not part it as it looks. */
export const noSwallowedEntries: Rule = {
  meta: {
    type: "problem",
    docs: { description: "Disallow a stray or missing comma in an inline collection", recommended: true },
    hasSuggestions: true,
    messages: {
      swallowed:
        "`{{key}}` is one key, since a key runs to the next `:`. Put a list in brackets, or write the map as a block.",
      missing: "`{{text}}` is one value, since a value runs to the next comma. Put a comma before `{{key}}`.",
      cut: "A comma ends a value even within braces or parentheses, so `{{text}}` is in pieces. Write the collection as a block.",
      comma: "Put a comma before `{{key}}`.",
    },
  },
  create(context) {
    const { source } = context;
    const checkCuts = (collection: InlineCollectionNode): void => {
      for (const range of cutsIn(source, collection, "})"))
        context.report({ range, messageId: "cut", data: { text: brief(source.text.slice(...range)) } });
    };
    return {
      InlineList: checkCuts,
      InlineMap: checkCuts,
      InlineEntry(entry) {
        if (Lookalikes.swallowsEntries(entry.key))
          context.report({
            range: keyRange(source, entry),
            messageId: "swallowed",
            data: { key: brief(entry.key) },
          });
        if (entry.value.type === "Scalar") checkMissingComma(context, entry.value);
      },
    };
  },
};

function checkMissingComma(context: Context, value: ScalarNode): void {
  const { text } = value;
  const at = Lookalikes.keyWithoutCommaAt(text);
  if (at < 0) return;
  const start = context.source.startOf(value);
  const colon = text.indexOf(":", at);
  const comma = start + Parsing.trimmedEnd(text, 0, at);
  // No comma is suggested before `key: [` or `key: {`, because the bracket would then open a collection
  // that may not parse.
  const opensBrackets = /^: +[[{]/.test(text.slice(colon));
  context.report({
    range: [start + at, start + colon],
    messageId: "missing",
    data: { text: brief(text), key: brief(text.slice(at, colon)) },
    suggest: [{ messageId: "comma", edit: opensBrackets ? undefined : { range: [comma, comma], text: "," } }],
  });
}
