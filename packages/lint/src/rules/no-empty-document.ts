import type { Rule } from "../rule.ts";

/** Reports a file without data, which parsers refuse by default. */
export const noEmptyDocument: Rule = {
  meta: {
    type: "problem",
    docs: { description: "Disallow a file that holds no data", recommended: true },
    messages: {
      empty: "The file holds no data, so parsers refuse it. Write `{}` or `[]` for an empty value.",
    },
  },
  create: (context) => ({
    Document({ value }) {
      if (!value && !context.schemas.isPartial?.()) context.report({ range: [0, 0], messageId: "empty" });
    },
  }),
};
