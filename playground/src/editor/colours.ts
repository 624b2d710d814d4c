import { RangeSetBuilder, StateEffect, StateField } from "@codemirror/state";
import { Decoration, EditorView, type DecorationSet } from "@codemirror/view";
import type { SemanticTokens } from "vscode-languageserver-protocol";
import type { Client } from "./client.ts";

const setColours = StateEffect.define<DecorationSet>();

/** The server's semantic tokens. Between its answers, they move with the text. */
export const colours = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (old, { effects, changes }) =>
    effects.find((effect) => effect.is(setColours))?.value ?? old.map(changes),
  provide: (field) => EditorView.decorations.from(field),
});

const TOKEN_SIZE = 5;

/** Asks for the colours of the current text, and shows them. */
export async function refreshColours(view: EditorView, client: Client): Promise<void> {
  const { doc } = view.state;
  const tokens = await client.ask<SemanticTokens>("semanticTokens/full", doc);
  const marks = (await client.legend).map((type) => Decoration.mark({ class: `token-${type}` }));
  if (!tokens || doc !== view.state.doc) return;
  const builder = new RangeSetBuilder<Decoration>();
  let [line, start] = [1, 0];
  for (let at = 0; at < tokens.data.length; at += TOKEN_SIZE) {
    const [lines, columns, length, type] = tokens.data.slice(at, at + TOKEN_SIZE) as [
      number,
      number,
      number,
      number,
    ];
    start = (lines > 0 ? doc.line((line += lines)).from : start) + columns;
    builder.add(start, start + length, marks[type]!);
  }
  view.dispatch({ effects: setColours.of(builder.finish()) });
}
