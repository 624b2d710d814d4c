import { brief } from "@nice-data/cst/internal";
import type { Rule } from "../rule.ts";
import { isRegExp, keyRange, onEntry, rename } from "./support.ts";

const capitalize = (word: string): string => word.replace(/^./u, (first) => first.toUpperCase());

/** For each casing, what a key in it cannot hold, and how it joins lower-case words. */
const CASINGS = {
  camelCase: {
    wrong: /^\p{Lu}|[-_ ]/u,
    join: (words: string[]) => words.map((word, at) => (at > 0 ? capitalize(word) : word)).join(""),
  },
  PascalCase: { wrong: /^\p{Ll}|[-_ ]/u, join: (words: string[]) => words.map(capitalize).join("") },
  snake_case: { wrong: /\p{Lu}|[- ]/u, join: (words: string[]) => words.join("_") },
  SCREAMING_SNAKE_CASE: { wrong: /\p{Ll}|[- ]/u, join: (words: string[]) => words.join("_").toUpperCase() },
  "kebab-case": { wrong: /\p{Lu}|[_ ]/u, join: (words: string[]) => words.join("-") },
};

const WORD_BOUNDARY = /[-_ ]+|(?<=[\p{Ll}\p{N}])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})/u;

/** Reports a key that is not in the chosen casing. */
export const keyCasing: Rule<[{ casing: keyof typeof CASINGS; ignore: string[] }]> = {
  meta: {
    type: "suggestion",
    docs: { description: "Require one casing for keys", recommended: false },
    hasSuggestions: true,
    schema: [
      {
        type: "object",
        properties: {
          casing: { enum: Object.keys(CASINGS) },
          ignore: { type: "array", items: { type: "string", format: "regex" } },
        },
        additionalProperties: false,
      },
    ],
    defaultOptions: [{ casing: "camelCase", ignore: [] }],
    messages: {
      casing: "The key `{{key}}` is not in {{casing}}. Write `{{wanted}}`.",
      pattern:
        "`{{pattern}}`, in the option `ignore`, is not a regular expression in Unicode mode. Correct it.",
      rename: "Rename it to `{{wanted}}`.",
    },
  },
  create(context) {
    const {
      source,
      options: [{ casing, ignore }],
    } = context;
    const { wrong, join } = CASINGS[casing];
    // ESLint checks the option, but not in Unicode mode.
    const wrongPattern = ignore.find((pattern) => !isRegExp(pattern));
    if (wrongPattern !== undefined)
      return {
        Document: () =>
          context.report({ range: [0, 0], messageId: "pattern", data: { pattern: brief(wrongPattern) } }),
      };
    const ignored = ignore.map((pattern) => new RegExp(pattern, "u"));
    return onEntry((entry) => {
      const { key } = entry;
      // A key without cased letters, such as `-1` or a date, has no casing.
      if (!wrong.test(key) || !/[\p{Lu}\p{Ll}]/u.test(key) || ignored.some((pattern) => pattern.test(key)))
        return;
      const wanted = join(
        key
          .split(WORD_BOUNDARY)
          .filter(Boolean)
          .map((word) => word.toLowerCase()),
      );
      const suggest = [{ messageId: "rename", edit: rename(source, entry, wanted) }];
      context.report({
        range: keyRange(source, entry),
        messageId: "casing",
        data: { key: brief(key), casing, wanted: brief(wanted) },
        suggest,
      });
    });
  },
};
