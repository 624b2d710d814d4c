// VS Code gives all new text the line ending that its file has, so the server's edits cannot turn CRLF into LF.
import { CodeActionKind, EndOfLine, TextEdit, type CodeAction, type Command } from "vscode";
import type { Middleware } from "vscode-languageclient/node";

/** Adds VS Code's own kind of edit for that. */
export const lineEndings = {
  async provideDocumentFormattingEdits(document, options, token, next) {
    const edits = await next(document, options, token);
    return edits?.length && document.eol === EndOfLine.CRLF
      ? [...edits, TextEdit.setEndOfLine(EndOfLine.LF)]
      : edits;
  },
  async provideCodeActions(document, range, context, token, next) {
    const actions = await next(document, range, context, token);
    for (const action of document.eol === EndOfLine.CRLF ? (actions ?? []) : [])
      if (mendsLineEndings(action)) action.edit?.set(document.uri, [TextEdit.setEndOfLine(EndOfLine.LF)]);
    return actions;
  },
} satisfies Middleware;

function mendsLineEndings(action: Command | CodeAction): action is CodeAction {
  const { kind, diagnostics = [] } = action as CodeAction;
  const isFixAll = kind !== undefined && CodeActionKind.SourceFixAll.contains(kind);
  return (
    isFixAll ||
    diagnostics.some((found) => (found as { data?: { fault?: string } }).data?.fault === "carriage-return")
  );
}
