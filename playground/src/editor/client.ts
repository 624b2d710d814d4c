// The connection to our language server, which runs in a Web Worker.
import type { ChangeSpec, Text } from "@codemirror/state";
import {
  BrowserMessageReader,
  BrowserMessageWriter,
  createMessageConnection,
} from "vscode-languageserver-protocol/browser";
import type * as lsp from "vscode-languageserver-protocol";

const NICE_URI = "file:///playground.nice";
const SCHEMA_URI = "file:///schema.json";

/** Keeps the server's copy of the text in step, and asks it questions. */
export class Client {
  /** The types of the semantic tokens. */
  readonly legend: Promise<string[]>;
  private readonly connection: lsp.MessageConnection;
  private sent: Text | undefined;
  private version = 0;

  /** `onDiagnostics` gets only those about the text that was sent last. */
  constructor(onDiagnostics: (diagnostics: lsp.Diagnostic[], doc: Text) => void) {
    const worker = new Worker(new URL("./server.worker.ts", import.meta.url), { type: "module" });
    this.connection = createMessageConnection(
      new BrowserMessageReader(worker),
      new BrowserMessageWriter(worker),
    );
    this.connection.onNotification(
      "textDocument/publishDiagnostics",
      ({ version, diagnostics }: lsp.PublishDiagnosticsParams) => {
        if (this.sent && version === this.version) onDiagnostics(diagnostics, this.sent);
      },
    );
    this.connection.listen();
    this.legend = this.connection
      .sendRequest<lsp.InitializeResult>("initialize", {
        processId: null,
        rootUri: "file:///",
        capabilities: {},
      })
      .then(({ capabilities }) => capabilities.semanticTokensProvider!.legend.tokenTypes);
    this.notify("initialized", {});
    for (const [uri, languageId] of [
      [NICE_URI, "nice"],
      [SCHEMA_URI, "json"],
    ])
      this.notify("textDocument/didOpen", { textDocument: { uri, languageId, version: 0, text: "" } });
  }

  /** Sends the text, if the server does not have it yet. */
  sync(doc: Text): void {
    if (doc === this.sent) return;
    this.sent = doc;
    this.change(NICE_URI, ++this.version, doc.toString());
  }

  /** With empty text, there is no schema. */
  setSchema(text: string): void {
    this.change(SCHEMA_URI, Date.now(), text);
    const schemas = text.trim() === "" ? {} : { "*.nice": "schema.json" };
    this.notify("workspace/didChangeConfiguration", { settings: { nice: { schemas } } });
  }

  /** Nothing if the server has no answer, or the request was outrun by an edit. */
  async ask<Answer>(method: string, doc: Text, params: object = {}): Promise<Answer | undefined> {
    this.sync(doc);
    await this.legend;
    const request = this.connection.sendRequest<Answer | null>(`textDocument/${method}`, {
      textDocument: { uri: NICE_URI },
      ...params,
    });
    const answer = await request.catch(() => null);
    return doc === this.sent ? (answer ?? undefined) : undefined;
  }

  private change(uri: string, version: number, text: string): void {
    this.notify("textDocument/didChange", { textDocument: { uri, version }, contentChanges: [{ text }] });
  }

  /** Nothing may be sent before the server has answered `initialize`. */
  private notify(method: string, params: object): void {
    void this.legend.then(() => this.connection.sendNotification(method, params));
  }
}

/** The protocol's position of an offset. */
export function positionAt(doc: Text, offset: number): lsp.Position {
  const { number, from } = doc.lineAt(offset);
  return { line: number - 1, character: offset - from };
}

/** The offsets of a range of the protocol. */
export function offsetsOf(doc: Text, { start, end }: lsp.Range): { from: number; to: number } {
  const offsetAt = ({ line, character }: lsp.Position): number => doc.line(line + 1).from + character;
  return { from: offsetAt(start), to: offsetAt(end) };
}

/** The protocol's edits, for CodeMirror. */
export function changesOf(doc: Text, edits: readonly lsp.TextEdit[]): ChangeSpec {
  return edits.map(({ range, newText }) => ({ ...offsetsOf(doc, range), insert: newText }));
}
