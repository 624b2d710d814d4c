// Completion, hover and indentation.
import { autocompletion, pickedCompletion, startCompletion, type Completion } from "@codemirror/autocomplete";
import { indentService } from "@codemirror/language";
import type { Extension } from "@codemirror/state";
import { hoverTooltip } from "@codemirror/view";
import type { CompletionItem, Hover, MarkupContent, TextEdit } from "vscode-languageserver-protocol";
import { element } from "../dom.ts";
import { offsetsOf, positionAt, type Client } from "./client.ts";

/** What the schema allows at the cursor. */
export function completion(client: Client): Extension {
  return autocompletion({
    icons: false,
    override: [
      async ({ state: { doc }, pos, explicit }) => {
        const before = doc.sliceString(doc.lineAt(pos).from, pos);
        const word = /[^\s,:[{]*$/.exec(before)![0];
        if (!explicit && word === "" && !/[:[{,] $/.test(before)) return null;
        const items = await client.ask<CompletionItem[]>("completion", doc, {
          position: positionAt(doc, pos),
        });
        const options = (items ?? []).map((item, at): Completion => {
          const { range, newText } = item.textEdit as TextEdit;
          const { from, to } = offsetsOf(doc, range);
          return {
            label: item.label,
            detail: item.detail,
            info: (item.documentation as MarkupContent | undefined)?.value,
            boost: -Math.min(at, 99),
            apply(view, picked) {
              // Whatever has been typed since is part of the word.
              const end = to + view.state.doc.length - doc.length;
              const selection = { anchor: from + newText.length };
              view.dispatch({
                changes: { from, to: end, insert: newText },
                selection,
                annotations: pickedCompletion.of(picked),
              });
              if (newText.endsWith(" ")) startCompletion(view);
            },
          };
        });
        return { from: pos - word.length, options };
      },
    ],
  });
}

/** The path, the description and the reading of what is under the pointer. */
export function hover(client: Client): Extension {
  return hoverTooltip(async ({ state: { doc } }, pos) => {
    const found = await client.ask<Hover>("hover", doc, { position: positionAt(doc, pos) });
    if (!found) return null;
    const paragraphs = (found.contents as MarkupContent).value
      .split("\n\n")
      .map((text) => element("p", {}, text));
    return { pos, above: true, create: () => ({ dom: element("div", { class: "hover" }, ...paragraphs) }) };
  });
}

/** A new line keeps the depth of the one above, or goes a level deeper below a lone `key:` or `-`. */
export const indentation = indentService.of((context, pos) => {
  const { text, from } = context.lineAt(pos, -1);
  return context.lineIndent(from, -1) + (/^\s*(?:-|[^#|+>[{:\s][^:]*:)$/.test(text) ? context.unit : 0);
});
