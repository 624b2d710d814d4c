import { brief, swallowsEntries } from "@nice-data/cst/internal";
import type { Rule } from "../rule.ts";
import { keyRange } from "./support.ts";

/** Reports an inline key that holds a comma or a bracket. */
export const noSwallowedEntries: Rule = {
  meta: {
    type: "problem",
    docs: { description: "Disallow an inline key that holds a comma or a bracket", recommended: true },
    messages: {
      swallowed:
        "`{{key}}` is one key, since a key runs to the next `:`. Put a list in brackets, or write the map as a block.",
    },
  },
  create: (context) => ({
    InlineEntry(entry) {
      if (swallowsEntries(entry.key))
        context.report({
          range: keyRange(context.source, entry),
          messageId: "swallowed",
          data: { key: brief(entry.key) },
        });
    },
  }),
};
