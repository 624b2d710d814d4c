// The server's life: its start, its settings, and the files that are opened and closed.
import {
  DidChangeConfigurationNotification,
  MessageType,
  ShowMessageNotification,
  TextDocuments,
  type ClientCapabilities,
  type Connection,
} from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import { URI } from "vscode-uri";
import type { Host } from "../workspace/host.ts";
import { readSettings } from "../workspace/settings.ts";
import { Workspace } from "../workspace/workspace.ts";
import { Publisher } from "./publisher.ts";
import { answerRequests, CAPABILITIES } from "./requests.ts";

/** Filled in by the build. */
declare const PACKAGE_VERSION: string;

/** The server's version. */
export const VERSION = PACKAGE_VERSION;

/** Serves one client. */
export function serve(connection: Connection, host: Host): void {
  const open = new TextDocuments(TextDocument);
  const workspace = new Workspace(open, host);
  const publisher = new Publisher(connection, workspace);
  let can: ClientCapabilities["workspace"];

  const configure = (sent: unknown): void => {
    if (sent === undefined || sent === null) return;
    const complain = (message: string): void =>
      void connection.sendNotification(ShowMessageNotification.type, { type: MessageType.Warning, message });
    workspace.configure(readSettings(sent, complain));
    publisher.refreshSoon();
  };
  const askForSettings = (): void => {
    if (can?.configuration) connection.workspace.getConfiguration("nice").then(configure, () => undefined);
  };

  connection.onInitialize(({ capabilities = {}, workspaceFolders, rootUri, initializationOptions }) => {
    can = capabilities.workspace;
    const folders = workspaceFolders?.map(({ uri }) => uri) ?? (rootUri ? [rootUri] : []);
    workspace.folders = folders.map((uri) => URI.parse(uri)).filter(({ scheme }) => scheme === "file");
    configure(initializationOptions);
    answerRequests(connection, workspace, host, capabilities);
    return { capabilities: CAPABILITIES, serverInfo: { name: "nice-language-server", version: VERSION } };
  });
  connection.onInitialized(() => {
    askForSettings();
    if (can?.didChangeConfiguration?.dynamicRegistration)
      connection.client
        .register(DidChangeConfigurationNotification.type, { section: "nice" })
        .catch(() => undefined);
  });
  connection.onDidChangeConfiguration(({ settings }) => {
    // A client that only says that something has changed sends none of ours.
    if (settings && Object.keys(settings as object).length > 0) configure(settings);
    askForSettings();
  });
  connection.onDidChangeWatchedFiles(() => publisher.refreshSoon());

  open.onDidChangeContent(() => publisher.refreshSoon());
  open.onDidSave(() => publisher.refreshSoon());
  open.onDidClose(({ document: { uri } }) => {
    workspace.forget(uri);
    publisher.clear(uri);
    publisher.refreshSoon();
  });
  open.listen(connection);
  connection.listen();
}
