// The connection to our language server, which runs in a Web Worker.
import type { ChangeSpec, Text } from "@codemirror/state";
import {
  BrowserMessageReader,
  BrowserMessageWriter,
  createMessageConnection,
} from "vscode-languageserver-protocol/browser";
import type * as lsp from "vscode-languageserver-protocol";
import { NICE_URI, SCHEMA_URI, schemaUri } from "../schema-address.ts";

/** Only plain text is asked for, so a schema cannot put HTML, an image or a link into the page. */
const CAPABILITIES: lsp.ClientCapabilities = {
  textDocument: {
    hover: { contentFormat: ["plaintext"] },
    completion: { completionItem: { documentationFormat: ["plaintext"] } },
    codeAction: { codeActionLiteralSupport: { codeActionKind: { valueSet: ["quickfix"] } } },
    publishDiagnostics: { versionSupport: true },
  },
};

/** Keeps the server's copy of the text in step, and asks it questions. */
export class Client {
  /** The types of the semantic tokens. */
  readonly legend: Promise<string[]>;
  private readonly connection: lsp.MessageConnection;
  private sent: Text | undefined;
  private version = 0;
  /** Each opening has a new version, so that the server cannot take a new schema for one that it has read. */
  private lastOpened = -1;
  private schema = "";
  /** The addresses at which the server has the schema. */
  private schemaUris: string[] = [];

  /** `onDiagnostics` gets only those about the text that was sent last. */
  constructor(onDiagnostics: (diagnostics: lsp.Diagnostic[], doc: Text) => void) {
    const worker = new Worker(new URL("../worker.ts", import.meta.url), { type: "module", name: "server" });
    this.connection = createMessageConnection(
      new BrowserMessageReader(worker),
      new BrowserMessageWriter(worker),
    );
    this.connection.onNotification(
      "textDocument/publishDiagnostics",
      ({ uri, version, diagnostics }: lsp.PublishDiagnosticsParams) => {
        if (this.sent && uri === NICE_URI && version === this.version) onDiagnostics(diagnostics, this.sent);
      },
    );
    this.connection.listen();
    this.legend = this.connection
      .sendRequest<lsp.InitializeResult>("initialize", {
        processId: null,
        rootUri: "file:///",
        capabilities: CAPABILITIES,
      })
      .then(({ capabilities }) => capabilities.semanticTokensProvider!.legend.tokenTypes);
    this.notify("initialized", {});
    this.open(NICE_URI, "nice", "");
  }

  /** Sends the text, if the server does not have it yet. */
  sync(doc: Text): void {
    if (doc === this.sent) return;
    this.sent = doc;
    const text = doc.toString();
    this.notify("textDocument/didChange", {
      textDocument: { uri: NICE_URI, version: ++this.version },
      contentChanges: [{ text }],
    });
    if (this.schema !== "" && schemaUri(text) !== this.schemaUris.at(-1)) this.sendSchema();
  }

  /** With empty text, there is no schema. */
  setSchema(text: string): void {
    this.schema = text.trim() === "" ? "" : text;
    this.sendSchema();
  }

  private sendSchema(): void {
    for (const uri of this.schemaUris) this.notify("textDocument/didClose", { textDocument: { uri } });
    const named = schemaUri(this.sent?.toString() ?? "");
    this.schemaUris = this.schema === "" ? [] : [...new Set([SCHEMA_URI, named])];
    for (const uri of this.schemaUris) this.open(uri, "json", this.schema);
    const schemas = this.schema === "" ? {} : { "*.nice": "schema.json" };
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

  private open(uri: string, languageId: string, text: string): void {
    this.notify("textDocument/didOpen", {
      textDocument: { uri, languageId, version: ++this.lastOpened, text },
    });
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
