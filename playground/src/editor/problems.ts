// The server's diagnostics with their quick fixes: as marks in the text, and as a list below it.
import { setDiagnostics, type Diagnostic } from "@codemirror/lint";
import type { Text } from "@codemirror/state";
import type { EditorView } from "@codemirror/view";
import type * as lsp from "vscode-languageserver-protocol";
import { button, element, withCode } from "../dom.ts";
import { changesOf, offsetsOf, positionAt, type Client } from "./client.ts";

const MAX_LISTED = 50;
const ERROR = 1;

/** Shows the diagnostics of `doc`, unless the editor has moved on from that. */
export async function showProblems(
  view: EditorView,
  list: HTMLElement,
  client: Client,
  found: lsp.Diagnostic[],
  doc: Text,
): Promise<void> {
  if (doc !== view.state.doc) return;
  const range = { start: positionAt(doc, 0), end: positionAt(doc, doc.length) };
  const context = { diagnostics: [], only: ["quickfix"] };
  const actions =
    found.length > 0 ? await client.ask<lsp.CodeAction[]>("codeAction", doc, { range, context }) : [];
  if (doc !== view.state.doc) return;
  const keyOf = ({ range: { start }, message }: lsp.Diagnostic): string => JSON.stringify([start, message]);
  const fixes = new Map<string, lsp.CodeAction[]>();
  for (const action of actions ?? []) {
    const key = keyOf(action.diagnostics![0]!);
    fixes.set(key, [...(fixes.get(key) ?? []), action]);
  }
  const marks = found.map((diagnostic): Diagnostic => ({
    ...offsetsOf(doc, diagnostic.range),
    severity: diagnostic.severity === ERROR ? "error" : "info",
    message: diagnostic.message as string,
    actions: (fixes.get(keyOf(diagnostic)) ?? []).map((action) => ({
      name: action.title,
      apply: () => applyFix(view, doc, action),
    })),
  }));
  view.dispatch(setDiagnostics(view.state, marks));
  const rows = marks.slice(0, MAX_LISTED).map((mark) => rowFor(view, mark));
  if (marks.length > MAX_LISTED) rows.push(element("li", {}, `…and ${marks.length - MAX_LISTED} more.`));
  const height = list.offsetHeight;
  list.replaceChildren(...(rows.length > 0 ? rows : [element("li", {}, "No problems.")]));
  // The list must not grow over the line that is being typed.
  if (view.hasFocus && list.offsetHeight > height) view.dispatch({ scrollIntoView: true });
}

/** A fix of text that has changed since would land in the wrong place. */
function applyFix(view: EditorView, doc: Text, { edit }: lsp.CodeAction): void {
  if (doc === view.state.doc)
    view.dispatch({ changes: changesOf(doc, Object.values(edit!.changes!).flat()) });
  view.focus();
}

function rowFor(view: EditorView, { from, to, message, actions = [] }: Diagnostic): HTMLElement {
  const { line, character } = positionAt(view.state.doc, from);
  const goThere = (): void => {
    const { length } = view.state.doc;
    view.dispatch({
      selection: { anchor: Math.min(from, length), head: Math.min(to, length) },
      scrollIntoView: true,
    });
    view.focus();
  };
  return element(
    "li",
    {},
    button(`${line + 1}:${character + 1}`, goThere, "small place"),
    element("span", {}, ...withCode(message), " "),
    ...actions.map(({ name, apply }) => button(name, () => apply(view, from, to))),
  );
}
