import { parseCst, type Diagnostic, type ItemNode, type ScalarNode } from "@nice-data/cst";
import { brief, Lookalikes, type TextEdit } from "@nice-data/cst/internal";
import type { LintedFile } from "../source.ts";
import type { Rule, Suggestion } from "../rule.ts";
import { keyRange, onEntry, respell, styleOf } from "./support.ts";

/** Reports YAML constructs, which Nice reads as plain scalars and keys. */
export const noYamlSyntax: Rule = {
  meta: {
    type: "problem",
    docs: { description: "Disallow YAML constructs that Nice reads as plain text", recommended: true },
    hasSuggestions: true,
    messages: {
      map: "`{{text}}` is one scalar, not a map. Put the `-` on a line of its own with the entry below it, or write `{ {{text}} }`.",
      list: "`{{text}}` is one scalar, not a list. Put the first `-` on a line of its own with the item below it.",
      inlineMap: "`{{text}}` is one scalar, not a map. Write `{ {{text}} }`.",
      inlineList: "`{{text}}` is one scalar, not a list. Put its items in brackets.",
      anchor: "Nice has no anchors: `{{text}}` is plain text. Remove the anchor.",
      alias: "Nice has no aliases: `{{text}}` is plain text. Write the value out.",
      tag: "Nice has no tags: `{{text}}` is plain text. Remove the tag; `| ` marks text as text.",
      merge: "Nice has no merging: `<<` is an ordinary key. Write the entries out.",
      nest: "Nest it below the dash.",
      keep: "Keep it as text, in a string.",
    },
  },
  create(context) {
    const { source } = context;
    const anchors = new Set<string | undefined>();
    const aliases: ScalarNode[] = [];
    const reportScalar = (node: ScalarNode, messageId: string, ...suggest: Suggestion[]): void => {
      suggest.push({ messageId: "keep", edit: respell(source, node, node.text, "string") });
      context.report({
        range: source.getRange(node),
        messageId,
        data: { text: brief(node.text) },
        suggest,
      });
    };
    return {
      ...onEntry((entry) => {
        if (entry.key === "<<") context.report({ range: keyRange(source, entry), messageId: "merge" });
      }),
      Scalar(node) {
        const holder = source.getParent(node);
        const nesting =
          holder?.type === "Item" || holder?.type === "InlineList"
            ? Lookalikes.meantNesting(node.text, holder.type === "InlineList")
            : undefined;
        const anchor = Lookalikes.yamlAnchor(node.text);
        if (anchor !== undefined) anchors.add(anchor);
        if (anchor !== undefined) reportScalar(node, "anchor");
        else if (nesting && holder?.type === "Item")
          reportScalar(node, nesting, { messageId: "nest", edit: nest(source, holder, node) });
        else if (nesting) reportScalar(node, nesting === "map" ? "inlineMap" : "inlineList");
        else if (Lookalikes.isYamlTag(node.text)) reportScalar(node, "tag");
        else if (Lookalikes.yamlAlias(node.text) !== undefined) aliases.push(node);
      },
      // `*name` may well be a glob, so it is reported only if the file also has the anchor `&name`.
      "Document:exit"() {
        for (const node of aliases)
          if (anchors.has(Lookalikes.yamlAlias(node.text))) reportScalar(node, "alias");
      },
    };
  },
};

function nest(source: LintedFile, item: ItemNode, scalar: ScalarNode): TextEdit | undefined {
  const { value, diagnostics } = parseCst(scalar.text + item.end);
  const isOwnFault = ({ range, repairable }: Diagnostic): boolean =>
    !repairable || range[0] < scalar.text.length;
  if (!value || diagnostics.some(isOwnFault)) return undefined;
  const { eol, unit } = styleOf(source);
  return {
    range: [source.startOf(item) + 1, source.startOf(scalar)],
    text: eol + item.indent + unit,
  };
}
