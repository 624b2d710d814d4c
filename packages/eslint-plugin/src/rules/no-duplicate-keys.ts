import { findDuplicates } from "@nice-data/core/internal";
import type { NiceRule } from "../types.ts";
import { report } from "./support.ts";

/** Reports each repeat of a key within its map. */
export const noDuplicateKeys: NiceRule = {
  meta: {
    type: "problem",
    docs: { description: "Disallow a key that is already in its map", recommended: true },
    messages: { duplicate: "{{message}}" },
  },
  create: (context) => ({
    Document(document) {
      for (const { range, message } of findDuplicates(document))
        report(context, { range, messageId: "duplicate", data: { message } });
    },
  }),
};
