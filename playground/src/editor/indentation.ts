// Indentation in the Nice editor.
import { indentUnit } from "@codemirror/language";
import {
  EditorSelection,
  type EditorState,
  type Extension,
  type SelectionRange,
  type Text,
} from "@codemirror/state";
import { keymap, type EditorView } from "@codemirror/view";

/** A lone `key:` or `-`, below which a block goes. */
const OPENER = /^[ \t]*(?:-|(?![#[{]|[-+|>] )[^ \t:][^:]*:)[ \t]*$/;
const LINES_TO_SEARCH = 200;

/** Enter breaks the line and indents, and adds nothing else. A level is what the text already uses. */
export const indentation: Extension = [
  indentUnit.compute(["doc"], ({ doc }) => unitOf(doc)),
  keymap.of([{ key: "Enter", run: breakLine, shift: breakLine }]),
];

function unitOf(doc: Text): string {
  for (const line of doc.iterLines(1, Math.min(doc.lines, LINES_TO_SEARCH) + 1)) {
    const [unit] = /^(?:\t+| +)(?=[^\s#])/.exec(line) ?? [];
    if (unit) return unit;
  }
  return "  ";
}

/** CodeMirror's own command would also eat the spaces after the cursor, which may be part of a string. */
function breakLine(view: EditorView): boolean {
  const { state } = view;
  view.dispatch(
    state.changeByRange((range) => {
      const changes = lineBreakAt(state, range);
      return { changes, range: EditorSelection.cursor(changes.from + changes.insert.length) };
    }),
    { scrollIntoView: true, userEvent: "input" },
  );
  return true;
}

function lineBreakAt(
  state: EditorState,
  { from, to }: SelectionRange,
): { from: number; to: number; insert: string } {
  const before = state.sliceDoc(state.doc.lineAt(from).from, from);
  const [indent] = /^[ \t]*/.exec(before)!;
  const opensBlock = OPENER.test(before);
  // Whitespace after a marker, or on an empty line, means nothing and would be a fault.
  const leftover = opensBlock || before === indent ? /[ \t]*$/.exec(before)![0].length : 0;
  return { from: from - leftover, to, insert: `\n${indent}${opensBlock ? state.facet(indentUnit) : ""}` };
}
