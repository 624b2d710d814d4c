// Marks the steps of an editor's history at which another file took the text's place.
import { invertedEffects } from "@codemirror/commands";
import { EditorState, StateEffect, type Extension, type Transaction } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import { replacesAll } from "./whole-file.ts";

/** One such step. It is the same object when the step is undone or redone. */
export interface Replacement {
  /** The schema of the file that is not shown now. */
  otherSchema: string;
}

const replacement = StateEffect.define<Replacement>();

/** The mark for a change that brings another file. */
export function newReplacement(): StateEffect<Replacement> {
  return replacement.of({ otherSchema: "" });
}

/** Calls `onCrossed` whenever a replacement is made, undone or redone. */
export function replacements(onCrossed: (crossed: Replacement) => void): Extension {
  return [
    EditorState.transactionExtender.of((step) =>
      replacesAll(step) && !step.newDoc.eq(step.startState.doc) ? { effects: newReplacement() } : null,
    ),
    invertedEffects.of(marksOf),
    EditorView.updateListener.of(({ transactions }) => {
      for (const { value } of transactions.flatMap(marksOf)) onCrossed(value);
    }),
  ];
}

function marksOf({ effects }: Transaction): StateEffect<Replacement>[] {
  return effects.filter((effect): effect is StateEffect<Replacement> => effect.is(replacement));
}
