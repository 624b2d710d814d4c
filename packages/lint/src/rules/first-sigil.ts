import type { FragmentNode, InlineStringNode } from "@nice-data/cst";
import type { Rule } from "../rule.ts";

/** Reports a string that starts with another sigil than the chosen one. */
export const firstSigil: Rule<[string]> = {
  meta: {
    type: "layout",
    docs: { description: "Require one sigil at the start of every string", recommended: false },
    fixable: "code",
    schema: [{ enum: ["|", ">", "+"] }],
    defaultOptions: ["|"],
    messages: { sigil: "Start the string with `{{sigil}}`. The first sigil has no effect on the text." },
  },
  create(context) {
    const [sigil] = context.options;
    const check = (first: FragmentNode | InlineStringNode): void => {
      if (first.sigil === sigil) return;
      const start = context.source.startOf(first);
      const range = [start, start + 1] as const;
      context.report({ range, messageId: "sigil", data: { sigil }, fix: { range, text: sigil } });
    };
    return { InlineString: check, BlockString: ({ fragments }) => check(fragments[0]!) };
  },
};
