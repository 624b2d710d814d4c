// Completion and hover. What the server says is shown as text, never as Markdown or HTML.
import {
  acceptCompletion,
  autocompletion,
  moveCompletionSelection,
  pickedCompletion,
  startCompletion,
  type Completion,
  type CompletionContext,
  type CompletionResult,
} from "@codemirror/autocomplete";
import type { Extension, Text } from "@codemirror/state";
import { hoverTooltip, keymap, type EditorView } from "@codemirror/view";
import type { CompletionItem, Hover, MarkupContent, TextEdit } from "vscode-languageserver-protocol";
import { element } from "../dom.ts";
import { offsetsOf, positionAt, type Client } from "./client.ts";

/** What the schema allows at the cursor. Tab takes a suggestion, and Enter takes only one that was chosen. */
export function completion(client: Client): Extension {
  return [
    autocompletion({
      icons: false,
      selectOnOpen: false,
      // No key can take a suggestion by accident, so none has to be ignored while the list is new.
      interactionDelay: 0,
      override: [(context) => suggest(client, context)],
    }),
    keymap.of([{ key: "Tab", run: acceptChosenOrFirst }]),
  ];
}

function acceptChosenOrFirst(view: EditorView): boolean {
  return acceptCompletion(view) || (moveCompletionSelection(true)(view) && acceptCompletion(view));
}

async function suggest(
  client: Client,
  { state: { doc }, pos, explicit }: CompletionContext,
): Promise<CompletionResult | null> {
  const before = doc.sliceString(doc.lineAt(pos).from, pos);
  const word = /[^\s,:[{]*$/.exec(before)![0];
  if (!explicit && word === "" && !/[:[{,] $/.test(before)) return null;
  const items = await client.ask<CompletionItem[]>("completion", doc, { position: positionAt(doc, pos) });
  return { from: pos - word.length, options: (items ?? []).map((item, at) => optionFor(item, at, doc)) };
}

function optionFor(
  { label, detail, documentation, textEdit }: CompletionItem,
  rank: number,
  doc: Text,
): Completion {
  const { range, newText } = textEdit as TextEdit;
  const { from, to } = offsetsOf(doc, range);
  return {
    label,
    detail,
    info: typeof documentation === "string" ? documentation : documentation?.value,
    boost: -Math.min(rank, 99),
    apply(view, picked) {
      // Whatever has been typed since is part of the word.
      const end = to + view.state.doc.length - doc.length;
      view.dispatch({
        changes: { from, to: end, insert: newText },
        selection: { anchor: from + newText.length },
        annotations: pickedCompletion.of(picked),
      });
      if (newText.endsWith(" ")) startCompletion(view);
    },
  };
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
