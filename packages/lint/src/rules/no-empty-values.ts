import type { ItemNode } from "@nice-data/cst";
import { isEmptyScalar } from "@nice-data/cst/internal";
import type { Rule } from "../rule.ts";
import { onEntry, type AnyEntry } from "./support.ts";

/** Reports an entry or item with no value. */
export const noEmptyValues: Rule = {
  meta: {
    type: "suggestion",
    docs: { description: "Disallow an entry or item with no value", recommended: false },
    messages: {
      empty:
        "This is empty text, not null or an empty collection. Write `|`, `null`, `[]` or `{}` to say which you mean.",
    },
  },
  create(context) {
    const check = (member: AnyEntry | ItemNode): void => {
      if (isEmptyScalar(member.value))
        context.report({ range: context.source.getRange(member), messageId: "empty" });
    };
    return { ...onEntry(check), Item: check };
  },
};
