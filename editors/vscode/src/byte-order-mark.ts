// VS Code takes a byte-order mark off the text, and puts it back at each save. So the server never sees one,
// and no edit can remove it.
import {
  CodeAction,
  CodeActionKind,
  CodeActionTriggerKind,
  commands,
  Diagnostic,
  Disposable,
  languages,
  Range,
  window,
  workspace,
  type CodeActionContext,
  type Command,
  type TextDocument,
  type Uri,
} from "vscode";

const MARK = [0xef, 0xbb, 0xbf];
const UTF_16_MARKS = [
  [0xff, 0xfe],
  [0xfe, 0xff],
];
const MESSAGE = "The file starts with a byte-order mark. Save it as UTF-8 without one.";
const UTF_16_MESSAGE =
  'The file is UTF-16. Use Change File Encoding, then "Save with Encoding", and choose UTF-8.';
const REMOVE = "nice.removeByteOrderMark";
const FIX_ALL = CodeActionKind.SourceFixAll.append("nice");

/**
 * An open document remembers that its file had a mark, and would write it again at the next save. Opening it as
 * plain UTF-8 makes it forget. The option is newer than our types: before VS Code 1.100 it is ignored, and the
 * file watcher reads the file again instead.
 */
const reopen: (uri: Uri, options: { encoding: string }) => Thenable<unknown> = workspace.openTextDocument;

/** Reports the Nice files that start with a byte-order mark on disk, and removes it when asked. */
export class ByteOrderMarks {
  private readonly findings = languages.createDiagnosticCollection("nice-byte-order-mark");
  /** The files that are to lose their mark once they are saved, or are losing it now. */
  private readonly waiting = new WeakSet<TextDocument>();

  /** Checks the files that are open, now and later. */
  watch(): Disposable {
    for (const document of workspace.textDocuments) void this.check(document);
    return Disposable.from(
      this.findings,
      commands.registerCommand(REMOVE, (document: TextDocument, isSaving: boolean) =>
        this.request(document, isSaving),
      ),
      workspace.onDidOpenTextDocument((document) => this.check(document)),
      workspace.onDidChangeTextDocument(({ document }) => document.isDirty || this.check(document)),
      workspace.onDidSaveTextDocument((document) =>
        this.waiting.has(document) ? this.remove(document) : this.check(document),
      ),
      workspace.onDidCloseTextDocument(({ uri }) => this.findings.delete(uri)),
    );
  }

  /** The server's actions, with a quick fix for the mark, and with its removal as part of fixing all. */
  addFixes(
    document: TextDocument,
    range: Range,
    { only, triggerKind }: CodeActionContext,
    actions: (Command | CodeAction)[],
  ): (Command | CodeAction)[] {
    const [finding] = this.findings.get(document.uri) ?? [];
    // UTF-16 cannot be read without its mark.
    if (finding?.message !== MESSAGE) return actions;
    if (only?.contains(FIX_ALL))
      return withFixAll(actions, removal(document, triggerKind === CodeActionTriggerKind.Automatic));
    const isAsked = range.start.line === 0 && (!only || only.contains(CodeActionKind.QuickFix));
    return isAsked ? [quickFix(document, finding), ...actions] : actions;
  }

  private async check(document: TextDocument): Promise<void> {
    if (document.languageId !== "nice" || document.uri.scheme !== "file") return;
    const problem = await workspace.fs.readFile(document.uri).then(problemOf, () => undefined);
    // The mark is not gone until the editor has read the file again. Typing before that leads to a save conflict.
    if (this.waiting.has(document)) return;
    this.findings.set(document.uri, problem && !document.isClosed ? [newFinding(problem)] : undefined);
  }

  /** To change the file beneath unsaved text would make its save a conflict, so that waits. */
  private async request(document: TextDocument, isSaving: boolean): Promise<void> {
    this.waiting.add(document);
    if (isSaving) return;
    if (document.isDirty) window.setStatusBarMessage("Save the file to remove its byte-order mark.", 10_000);
    else await this.remove(document);
  }

  private async remove(document: TextDocument): Promise<void> {
    try {
      const bytes = await workspace.fs.readFile(document.uri);
      if (document.isDirty) return;
      if (startsWith(bytes, MARK)) {
        await workspace.fs.writeFile(document.uri, bytes.subarray(MARK.length));
        await reopen(document.uri, { encoding: "utf8" });
      }
    } catch {
      void window.showErrorMessage("The byte-order mark could not be removed. Use Change File Encoding.");
    }
    this.waiting.delete(document);
    await this.check(document);
  }
}

function problemOf(bytes: Uint8Array): string | undefined {
  if (UTF_16_MARKS.some((mark) => startsWith(bytes, mark))) return UTF_16_MESSAGE;
  return startsWith(bytes, MARK) ? MESSAGE : undefined;
}

function startsWith(bytes: Uint8Array, mark: readonly number[]): boolean {
  return mark.every((byte, at) => bytes[at] === byte);
}

function newFinding(message: string): Diagnostic {
  const finding = new Diagnostic(new Range(0, 0, 0, 0), message);
  return Object.assign(finding, { source: "nice", code: "valid-whitespace" });
}

function removal(document: TextDocument, isSaving: boolean): Command {
  return { title: "Remove the byte-order mark", command: REMOVE, arguments: [document, isSaving] };
}

function quickFix(document: TextDocument, finding: Diagnostic): CodeAction {
  const command = removal(document, false);
  const action = new CodeAction(command.title, CodeActionKind.QuickFix);
  return Object.assign(action, { command, diagnostics: [finding], isPreferred: true });
}

/** It joins the server's action, since VS Code would ask the user to choose between two. */
function withFixAll(actions: (Command | CodeAction)[], command: Command): (Command | CodeAction)[] {
  const found = actions.find((action) => action instanceof CodeAction && action.kind?.contains(FIX_ALL));
  const fixAll = Object.assign(found ?? new CodeAction(command.title, FIX_ALL), { command });
  return found ? actions : [...actions, fixAll];
}
