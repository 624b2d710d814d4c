// A client for any language server on standard input and output.
import { spawn, type ChildProcess } from "node:child_process";
import {
  createMessageConnection,
  StreamMessageReader,
  StreamMessageWriter,
  type ConfigurationParams,
  type Diagnostic,
  type InitializeResult,
  type MessageConnection,
} from "vscode-languageserver/node";

export class LspClient {
  readonly process: ChildProcess;
  readonly connection: MessageConnection;
  /** What the server has logged as an error, and shown to the user. */
  readonly complaints: string[] = [];
  capabilities: InitializeResult["capabilities"] = {};
  private readonly waiting = new Map<string, (diagnostics: Diagnostic[]) => void>();
  private version = 0;

  /** `settings` holds the sections by name, or is a function that gives them for a folder. */
  constructor(script: string, settings?: unknown) {
    const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined, NODE_OPTIONS: undefined };
    this.process = spawn(process.execPath, [script, "--stdio"], { env, stdio: ["pipe", "pipe", "inherit"] });
    const connection = createMessageConnection(
      new StreamMessageReader(this.process.stdout!),
      new StreamMessageWriter(this.process.stdin!),
    );
    connection.onNotification(
      "textDocument/publishDiagnostics",
      ({ uri, diagnostics }: { uri: string; diagnostics: Diagnostic[] }) =>
        this.waiting.get(uri)?.(diagnostics),
    );
    for (const method of ["window/logMessage", "window/showMessage"])
      connection.onNotification(method, ({ type, message }: { type: number; message: string }) => {
        if (type === 1 || method.includes("show")) this.complaints.push(message);
      });
    connection.onRequest("workspace/configuration", ({ items }: ConfigurationParams) =>
      items.map(({ section = "", scopeUri }) => {
        const all =
          typeof settings === "function" ? (settings as (scope?: string) => unknown)(scopeUri) : settings;
        return (all as Record<string, unknown> | undefined)?.[section] ?? null;
      }),
    );
    connection.onRequest(() => null);
    connection.listen();
    this.connection = connection;
  }

  async start(params: object = {}): Promise<this> {
    const result = await this.connection.sendRequest<InitializeResult>("initialize", {
      processId: null,
      rootUri: null,
      capabilities: {},
      ...params,
    });
    this.capabilities = result.capabilities;
    await this.connection.sendNotification("initialized", {});
    return this;
  }

  nextDiagnostics(uri: string): Promise<Diagnostic[]> {
    return new Promise((resolve) => this.waiting.set(uri, resolve));
  }

  open(uri: string, text: string, languageId = "nice"): Promise<Diagnostic[]> {
    const textDocument = { uri, text, languageId, version: ++this.version };
    void this.connection.sendNotification("textDocument/didOpen", { textDocument });
    return this.nextDiagnostics(uri);
  }

  change(uri: string, change: { text: string; range?: object }): Promise<Diagnostic[]> {
    const textDocument = { uri, version: ++this.version };
    void this.connection.sendNotification("textDocument/didChange", {
      textDocument,
      contentChanges: [change],
    });
    return this.nextDiagnostics(uri);
  }

  request<Answer>(method: string, uri: string, params: object = {}): Promise<Answer> {
    return this.connection.sendRequest(`textDocument/${method}`, { textDocument: { uri }, ...params });
  }

  stop(): void {
    this.connection.dispose();
    this.process.kill();
  }
}
