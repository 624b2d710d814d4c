// Tells a new file from a change to the one that is there.
import { StateField, type EditorState, type Extension, type Transaction } from "@codemirror/state";
import { EditorView } from "@codemirror/view";

/** How a file starts, as against a word or a few members that are pasted into one. */
const FILE_STARTS = {
  json: /^\s*(?:[[{]|\/[/*])/,
  yaml: /\n|^[[{]|^[\w.-]+: /,
  toml: /\n|^\[|^[\w.-]+ ?= ?/,
};

type Format = keyof typeof FILE_STARTS;

/** True from a typed change until the cursor is moved. */
const isTyping = StateField.define<boolean>({
  create: () => false,
  update: (was, step) =>
    step.docChanged ? isTyped(step) : was && step.newSelection.eq(step.startState.selection),
});

function isTyped(step: Transaction): boolean {
  const isPasted = step.isUserEvent("input.paste") || step.isUserEvent("input.drop");
  return !isPasted && (step.isUserEvent("input") || step.isUserEvent("delete"));
}

/** Hands a pasted file to `replace`, so that the old text need not be selected first. */
export function pasteReplaces(format: Format, replace: (text: string) => void): Extension {
  /** What was last cut or copied here. To paste that is to move or repeat a part. */
  let taken: string | undefined;
  const paste = ({ clipboardData }: ClipboardEvent, { state }: EditorView): boolean => {
    const text = clipboardData?.getData("text/plain") ?? "";
    const { from, to, empty } = state.selection.main;
    const isForAll = empty ? !hasMadeRoom(state) && !awaitsValue(state, format) : isAll(state, from, to);
    if (!isForAll || !FILE_STARTS[format].test(text) || text.replaceAll("\r\n", "\n") === taken) return false;
    replace(text);
    return true;
  };
  return [
    isTyping,
    EditorView.clipboardOutputFilter.of((text) => (taken = text)),
    EditorView.domEventHandlers({ paste }),
  ];
}

/** True if the cursor is where a value goes, however it came there. */
function awaitsValue(state: EditorState, format: Format): boolean {
  const before = state.sliceDoc(0, state.selection.main.head);
  const code = before.trimEnd();
  // The start of a line in YAML or TOML is the place of a key.
  if (format !== "json") return !before.endsWith("\n") && /(?:[:=,[]|(?:^|\s)-)$/.test(code);
  // Most lines of an object end in a comma, and a click beside one puts the cursor there. A key comes next.
  return /[:[]$/.test(code) || (code.endsWith(",") && isInArray(code));
}

function isInArray(json: string): boolean {
  const open: string[] = [];
  for (const [token] of json.matchAll(/"(?:[^"\\\n]|\\.)*"|[[\]{}]/g)) {
    if (token === "[" || token === "{") open.push(token);
    else if (token === "]" || token === "}") open.pop();
  }
  return open.at(-1) === "[";
}

/** True if the user has just typed a new line, or the text before a value. */
function hasMadeRoom(state: EditorState): boolean {
  const { head } = state.selection.main;
  const before = state.sliceDoc(state.doc.lineAt(head).from, head);
  return state.field(isTyping) && /(?:^|[:=,[{-])$/.test(before.trimEnd());
}

/** True if the user has typed, pasted or deleted over all of the text. */
export function replacesAll(step: Transaction): boolean {
  if (!step.isUserEvent("input") && !step.isUserEvent("delete")) return false;
  let found = false;
  step.changes.iterChangedRanges((from, to) => (found ||= isAll(step.startState, from, to)));
  return found;
}

/** A selection that is made with the mouse often leaves out the last line feed. */
function isAll({ doc }: EditorState, from: number, to: number): boolean {
  return from === 0 && doc.sliceString(to).trim() === "";
}
