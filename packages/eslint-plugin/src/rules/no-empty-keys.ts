import type { NiceRule } from "../types.ts";
import { keyRange, onEntry, report } from "./support.ts";

/** Reports an entry with nothing before its colon. */
export const noEmptyKeys: NiceRule = {
  meta: {
    type: "problem",
    docs: { description: "Disallow empty keys", recommended: true },
    messages: { empty: "This entry's key is empty. Write a key before the `:`." },
  },
  create: (context) =>
    onEntry((entry) => {
      if (entry.key === "")
        report(context, { range: keyRange(context.sourceCode, entry), messageId: "empty" });
    }),
};
