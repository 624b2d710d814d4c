import type { ScalarNode } from "@nice-data/cst";
import { brief, Lookalikes, Writable, type InlineCollectionNode } from "@nice-data/cst/internal";
import type { Context, Rule } from "../rule.ts";
import { cutsIn, keyRange, onEntry, rename, respell } from "./support.ts";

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
      splitMap:
        "Nice has no quoting: a comma ends a value even between quotes. Write the map as a block, without the quotes.",
      pasted:
        "Nice has no quoting, and no comma after a value: all of `{{text}}` is the value. Write `{{meant}}`.",
      unpaste: "Write it without JSON's punctuation.",
      keepAll: "Keep it as text, in a string.",
      unquote: "Remove the quotes.",
      keep: "Keep the quotes as text, in a string.",
    },
  },
  create(context) {
    const { source } = context;
    const checkCuts = (collection: InlineCollectionNode): void => {
      const messageId = collection.type === "InlineList" ? "split" : "splitMap";
      for (const range of cutsIn(source, collection, `"'`)) context.report({ range, messageId });
    };
    return {
      ...onEntry((entry) => {
        if (Lookalikes.unquote(entry.key) === undefined) return;
        const meant = meaningOf(entry.key);
        const edit = meant === undefined ? undefined : rename(source, entry, meant);
        context.report({
          range: keyRange(source, entry),
          messageId: "key",
          suggest: [{ messageId: "unquote", edit }],
        });
      }),
      InlineList: checkCuts,
      InlineMap: checkCuts,
      Scalar(node) {
        const pasted = Lookalikes.beforeJsonComma(node.text);
        if (pasted !== undefined) return reportPasted(context, node, pasted);
        if (Lookalikes.unquote(node.text) === undefined) return;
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

function reportPasted(context: Context, scalar: ScalarNode, value: string): void {
  const { source } = context;
  const isQuoted = Lookalikes.unquote(value) !== undefined;
  const meant = isQuoted ? meaningOf(value) : value;
  const edit = meant === undefined ? undefined : respell(source, scalar, meant, isQuoted ? "text" : "typed");
  context.report({
    range: source.getRange(scalar),
    messageId: "pasted",
    data: { text: brief(scalar.text), meant: brief(edit?.text ?? value.slice(1, -1)) },
    suggest: [
      { messageId: "unpaste", edit },
      { messageId: "keepAll", edit: respell(source, scalar, scalar.text, "string") },
    ],
  });
}

/** What the quoted text would be in JSON or YAML, if that is clear and Nice can hold it. */
function meaningOf(quoted: string): string | undefined {
  const inner = quoted.slice(1, -1);
  if (quoted.startsWith("'")) return inner.replaceAll("''", "'");
  if (!inner.includes("\\")) return inner;
  try {
    const text = JSON.parse(quoted) as string;
    return Writable.textProblem(text) ? undefined : text;
  } catch {
    return undefined;
  }
}
