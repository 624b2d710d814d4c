// The server's life: its start, its folders, the files that are opened and closed, and its end.
import {
  DidChangeConfigurationNotification,
  DidChangeWorkspaceFoldersNotification,
  ErrorCodes,
  ResponseError,
  type Connection,
  type InitializeParams,
} from "vscode-languageserver";
import { clientOf, type Client } from "../client.ts";
import { Folders } from "../workspace/folders.ts";
import type { Host } from "../workspace/host.ts";
import { OpenFiles } from "../workspace/open-files.ts";
import { Workspace } from "../workspace/workspace.ts";
import { capabilitiesFor } from "./capabilities.ts";
import { Configuration } from "./configuration.ts";
import { Publisher } from "./publisher.ts";
import { answerRequests } from "./requests.ts";

/** Filled in by the build. */
declare const PACKAGE_VERSION: string;

/** The server's version. */
export const VERSION = PACKAGE_VERSION;

/** Serves one client. */
export function serve(connection: Connection, host: Host): void {
  let stage: "new" | "running" | "shut down" = "new";
  let stop: (() => void) | undefined;
  const refusal = (): ResponseError | undefined => {
    if (stage === "new")
      return new ResponseError(ErrorCodes.ServerNotInitialized, "Send `initialize` first.");
    return stage === "running"
      ? undefined
      : new ResponseError(ErrorCodes.InvalidRequest, "The server is shut down.");
  };
  // This gets each request without a handler of its own, which before `initialize` is nearly all.
  connection.onRequest(
    (method) => refusal() ?? new ResponseError(ErrorCodes.MethodNotFound, `Unhandled method ${method}`),
  );
  connection.onInitialize((params) => {
    if (stage !== "new") throw new ResponseError(ErrorCodes.InvalidRequest, "Send `initialize` only once.");
    stage = "running";
    const client = clientOf(params.capabilities ?? {});
    stop = start(connection, host, params, client, refusal);
    return {
      capabilities: capabilitiesFor(client),
      serverInfo: { name: "nice-language-server", version: VERSION },
    };
  });
  connection.onShutdown(() => {
    const refused = refusal();
    if (refused) throw refused;
    stage = "shut down";
    stop?.();
  });
  connection.listen();
}

/** Starts to listen, and gives the function that stops the work in the background. */
function start(
  connection: Connection,
  host: Host,
  params: InitializeParams,
  client: Client,
  refusal: () => ResponseError | undefined,
): () => void {
  const [open, folders] = [new OpenFiles(), new Folders()];
  const workspace = new Workspace(open, folders, host);
  const publisher = new Publisher(connection, workspace, open, client);
  followSettings(connection, params, folders, () => publisher.refreshSoon());
  followFiles(connection, open, workspace, publisher);
  answerRequests({ connection, workspace, open, host, client, refusal });
  return () => publisher.stop();
}

function followSettings(
  connection: Connection,
  params: InitializeParams,
  folders: Folders,
  onChange: () => void,
): void {
  const { capabilities, workspaceFolders, rootUri } = params;
  const can = capabilities?.workspace;
  const onDisk = (all: readonly { uri: string }[]): string[] =>
    all.map(({ uri }) => uri).filter((uri) => /^file:/i.test(uri));
  const configuration = new Configuration(connection, folders, onChange);
  const ask = (): void => void (can?.configuration && configuration.ask());
  folders.uris = onDisk(workspaceFolders?.length ? workspaceFolders : rootUri ? [{ uri: rootUri }] : []);
  configuration.receive(params.initializationOptions);

  connection.onInitialized(() => {
    ask();
    if (can?.didChangeConfiguration?.dynamicRegistration)
      connection.client
        .register(DidChangeConfigurationNotification.type, { section: "nice" })
        .catch(() => undefined);
  });
  connection.onDidChangeConfiguration(({ settings }) => {
    configuration.receive(settings);
    ask();
  });
  connection.onNotification(DidChangeWorkspaceFoldersNotification.type, ({ event }) => {
    const removed = onDisk(event.removed);
    folders.uris = [...folders.uris.filter((uri) => !removed.includes(uri)), ...onDisk(event.added)];
    ask();
    onChange();
  });
}

function followFiles(
  connection: Connection,
  open: OpenFiles,
  workspace: Workspace,
  publisher: Publisher,
): void {
  connection.onDidChangeWatchedFiles(() => publisher.refreshSoon());
  open.onDidOpen(({ document: { uri } }) => open.typedLines.delete(uri));
  open.onDidChangeContent(() => publisher.refreshSoon());
  open.onDidSave(({ document: { uri } }) => {
    // What is on disk is what CI will see, so nothing is held back any longer.
    open.typedLines.delete(uri);
    publisher.refreshSoon();
  });
  open.onDidClose(({ document: { uri } }) => {
    open.typedLines.delete(uri);
    workspace.forget(uri);
    publisher.clear(uri);
    publisher.refreshSoon();
  });
  open.listen(connection);
}
