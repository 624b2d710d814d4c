import type { Rule } from "../rule.ts";
import { keyRange, onEntry } from "./support.ts";

/** Reports an entry with nothing before its colon. */
export const noEmptyKeys: Rule = {
  meta: {
    type: "problem",
    docs: { description: "Disallow empty keys", recommended: true },
    messages: { empty: "This entry's key is empty. Write a key before the `:`." },
  },
  create: (context) =>
    onEntry((entry) => {
      if (entry.key === "") context.report({ range: keyRange(context.source, entry), messageId: "empty" });
    }),
};
