import { findDuplicates } from "@nice-data/core/internal";
import type { Rule } from "../rule.ts";

/** Reports each repeat of a key within its map. */
export const noDuplicateKeys: Rule = {
  meta: {
    type: "problem",
    docs: { description: "Disallow a key that is already in its map", recommended: true },
    messages: { duplicate: "{{message}}" },
  },
  create: (context) => ({
    Document(document) {
      for (const { range, message } of findDuplicates(document))
        context.report({ range, messageId: "duplicate", data: { message } });
    },
  }),
};
