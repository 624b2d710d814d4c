import type { ScalarNode } from "@nice-data/cst";
import { textProblem, unclosedQuote, unquote } from "@nice-data/cst/internal";
import type { Rule } from "../rule.ts";
import { keyRange, onEntry, rename, respell } from "./support.ts";

/** Reports quotes around a scalar or a key, which are part of it. */
export const noQuotedScalars: Rule = {
  meta: {
    type: "problem",
    docs: { description: "Disallow quotes around a scalar or a key", recommended: true },
    hasSuggestions: true,
    messages: {
      value: "Nice has no quoting: these quotes are part of the value. Remove them; `| ` marks text as text.",
      key: "Nice has no quoting: these quotes are part of the key. Remove them.",
      split:
        "Nice has no quoting: a comma ends an item even between quotes. Write the list as `-` lines, without the quotes.",
      unquote: "Remove the quotes.",
      keep: "Keep the quotes as text, in a string.",
    },
  },
  create(context) {
    const { source } = context;
    return {
      ...onEntry((entry) => {
        if (unquote(entry.key) === undefined) return;
        const meant = meaningOf(entry.key);
        const edit = meant === undefined ? undefined : rename(source, entry, meant);
        context.report({
          range: keyRange(source, entry),
          messageId: "key",
          suggest: [{ messageId: "unquote", edit }],
        });
      }),
      InlineList({ items }) {
        let open: ScalarNode | undefined;
        for (const item of items) {
          if (item.type !== "Scalar") continue;
          if (open && item.text.indexOf(open.text[0]!) === item.text.length - 1 && item.text !== "") {
            context.report({
              range: [source.getRange(open)[0], source.getRange(item)[1]],
              messageId: "split",
            });
            open = undefined;
          } else if (unclosedQuote(item.text)) open = item;
        }
      },
      Scalar(node) {
        if (unquote(node.text) === undefined) return;
        const meant = meaningOf(node.text);
        const suggest = [
          {
            messageId: "unquote",
            edit: meant === undefined ? undefined : respell(source, node, meant, "text"),
          },
          { messageId: "keep", edit: respell(source, node, node.text, "string") },
        ];
        context.report({ range: source.getRange(node), messageId: "value", suggest });
      },
    };
  },
};

/** What the quoted text would be in JSON or YAML, if that is clear and Nice can hold it. */
function meaningOf(quoted: string): string | undefined {
  const inner = quoted.slice(1, -1);
  if (quoted.startsWith("'")) return inner.replaceAll("''", "'");
  if (!inner.includes("\\")) return inner;
  try {
    const text = JSON.parse(quoted) as string;
    return textProblem(text) ? undefined : text;
  } catch {
    return undefined;
  }
}
