import { defaultKeymap, history, historyKeymap, indentWithTab, isolateHistory } from "@codemirror/commands";
import { HighlightStyle, syntaxHighlighting } from "@codemirror/language";
import { Compartment, EditorState, Prec, type Extension, type StateEffect } from "@codemirror/state";
import { drawSelection, EditorView, highlightSpecialChars, keymap, lineNumbers } from "@codemirror/view";
import { tags } from "@lezer/highlight";
import { lineEndProblem } from "../line-ends.ts";
import { notify } from "../notice.ts";

/** The other languages get the colours that Nice's tokens have. */
const COLOURS = HighlightStyle.define([
  { tag: [tags.propertyName, tags.atom, tags.heading], class: "token-property" },
  { tag: tags.string, class: "token-string" },
  { tag: [tags.number, tags.keyword, tags.bool, tags.null], class: "token-number" },
  { tag: tags.comment, class: "token-comment" },
]);

const undoing = new Compartment();

/** An editor. Tab indents, but moves the focus if Escape comes just before it. */
export function createEditor(parent: HTMLElement, label: string, extensions: Extension): EditorView {
  const base = [
    lineNumbers(),
    EditorView.lineWrapping,
    undoing.of(history()),
    drawSelection(),
    highlightSpecialChars(),
    syntaxHighlighting(COLOURS),
    keymap.of([...defaultKeymap, ...historyKeymap, indentWithTab]),
    EditorView.contentAttributes.of({ "aria-label": label, "aria-describedby": "keys", tabindex: "0" }),
    // A dropped file is for the page to open, not for the editor to insert.
    EditorView.domEventHandlers({ drop: ({ dataTransfer }) => Boolean(dataTransfer?.files.length) }),
    Prec.high(EditorView.domEventHandlers({ paste: refuseMisreadPaste })),
  ];
  return new EditorView({ parent, state: EditorState.create({ extensions: [extensions, base] }) });
}

function refuseMisreadPaste({ clipboardData }: ClipboardEvent): boolean {
  const problem = lineEndProblem(clipboardData?.getData("text/plain") ?? "");
  if (problem) notify(`The text was not pasted: ${problem}`, { isError: true });
  return problem !== undefined;
}

/** Gives an editor other text, as a step of its own to undo. Only what differs is replaced, so the view stays put. */
export function setText(view: EditorView, wanted: string, effects?: StateEffect<unknown>): void {
  const [old, text] = [view.state.doc.toString(), wanted.replace(/\r\n?/g, "\n")];
  if (old === text) return;
  const shorter = Math.min(old.length, text.length);
  const splitsPair = (at: number): boolean => (old.codePointAt(at - 1) ?? 0) > 0xffff;
  let [head, tail] = [0, 0];
  while (head < shorter && old[head] === text[head]) head++;
  if (splitsPair(head)) head--;
  while (tail < shorter - head && old.at(-1 - tail) === text.at(-1 - tail)) tail++;
  if (splitsPair(old.length - tail)) tail--;
  const changes = { from: head, to: old.length - tail, insert: text.slice(head, text.length - tail) };
  view.dispatch({ changes, effects, annotations: isolateHistory.of("full") });
}

/** Leaves nothing to undo, for when the steps so far would lead to text that the user never had here. */
export function forgetHistory(view: EditorView): void {
  view.dispatch({ effects: undoing.reconfigure([]) });
  view.dispatch({ effects: undoing.reconfigure(history()) });
}
