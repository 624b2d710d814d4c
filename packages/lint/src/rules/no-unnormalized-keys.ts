import { brief } from "@nice-data/cst/internal";
import type { Rule } from "../rule.ts";
import { keyRange, onEntry, rename } from "./support.ts";

/** Reports a key that is not in the chosen Unicode normalization form. */
export const noUnnormalizedKeys: Rule<[{ form: string }]> = {
  meta: {
    type: "problem",
    docs: { description: "Require keys to be in one Unicode normalization form", recommended: false },
    hasSuggestions: true,
    schema: [
      {
        type: "object",
        properties: { form: { enum: ["NFC", "NFD", "NFKC", "NFKD"] } },
        additionalProperties: false,
      },
    ],
    defaultOptions: [{ form: "NFC" }],
    messages: {
      unnormalized:
        "The key `{{key}}` is not in {{form}}, so a key that looks the same may not match it. Normalize it.",
      normalize: "Normalize the key to {{form}}.",
    },
  },
  create(context) {
    const {
      source,
      options: [{ form }],
    } = context;
    return onEntry((entry) => {
      const normalized = entry.key.normalize(form);
      if (normalized === entry.key) return;
      const suggest = [{ messageId: "normalize", edit: rename(source, entry, normalized) }];
      context.report({
        range: keyRange(source, entry),
        messageId: "unnormalized",
        data: { key: brief(entry.key), form },
        suggest,
      });
    });
  },
};
