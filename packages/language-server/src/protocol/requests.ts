// Connects each request to its feature.
import { NiceError } from "@nice-data/cst";
import type { FormatOptions } from "@nice-data/format";
import {
  LSPErrorCodes,
  ResponseError,
  TextDocumentSaveReason,
  type CancellationToken,
  type CodeAction,
  type Command,
  type Connection,
  type FormattingOptions,
  type TextDocumentIdentifier,
  type WorkspaceEdit,
} from "vscode-languageserver";
import type { Client } from "../client.ts";
import type { Document } from "../document.ts";
import { codeActions } from "../features/actions/index.ts";
import { PATH_TRIGGERS, schemaLineCompletion } from "../features/completion/schema-line.ts";
import { folding } from "../features/folding.ts";
import { flatOutline, outline } from "../features/outline.ts";
import { prepareRename, rename } from "../features/rename.ts";
import { editsBeforeSave } from "../features/saving.ts";
import { definition, links } from "../features/schema-links.ts";
import { selection } from "../features/selection.ts";
import { semanticTokens } from "../features/semantic-tokens.ts";
import { pause, StaleError } from "../pauses.ts";
import type { Host } from "../workspace/host.ts";
import type { OpenFiles } from "../workspace/open-files.ts";
import type { Workspace } from "../workspace/workspace.ts";
import { APPLY_COMMAND } from "./capabilities.ts";

/** What the handlers work with. */
export interface Services {
  readonly connection: Connection;
  readonly workspace: Workspace;
  readonly open: OpenFiles;
  readonly host: Host;
  readonly client: Client;
  /** The error for any request that comes when the server is not running. */
  refusal(): ResponseError | undefined;
}

/** Work on a longer text is worth a pause first, in which a newer version may arrive. */
const LONG_TEXT = 100_000;

type Params = { textDocument: TextDocumentIdentifier };
type Feature<Given, Answer> = (document: Document, params: Given) => Answer | Promise<Answer>;
type Handler<Given, Answer> = (
  params: Given,
  token: CancellationToken,
) => Promise<Answer | null | ResponseError>;

/** Registers a handler for each request. The features that need a large library are loaded when first asked for. */
export function answerRequests(services: Services): void {
  const { connection, workspace, open, host, client } = services;
  const answer = <Given extends Params, Answer>(
    feature: Feature<Given, Answer>,
    whenRefused: "say why" | "stay quiet" = "stay quiet",
  ): Handler<Given, Answer> => guarded(services, feature, whenRefused === "say why");

  connection.onCodeAction(
    answer(async (document, { range, context }) => {
      const actions = await codeActions(document, range, client, context?.only);
      if (client.actionLiterals) return actions;
      return client.appliesEdits ? actions.map((action) => asCommand(document, action)) : [];
    }),
  );
  connection.onExecuteCommand((params) => services.refusal() ?? applyAction(services, params));
  connection.onCompletion(
    answer(async (document, { position, context }) => {
      const onSchemaLine = schemaLineCompletion(document, position, (path) =>
        workspace.list(document.uri, path),
      );
      if (onSchemaLine || PATH_TRIGGERS.includes(context?.triggerCharacter ?? "")) return onSchemaLine ?? [];
      return (await import("../features/completion/index.ts")).completion(document, position, client);
    }),
  );
  connection.onDefinition(answer((document, { position }) => definition(document, position)));
  connection.onDocumentLinks(answer(links));
  connection.onDocumentSymbol(
    client.symbolTrees
      ? answer((document) => outline(document, client))
      : answer((document) => flatOutline(document, client)),
  );
  connection.onFoldingRanges(answer(folding));
  connection.onHover(
    answer(async (document, { position }) =>
      (await import("../features/hover.ts")).hover(document, position, client.markdownInHovers),
    ),
  );
  connection.onPrepareRename(answer((document, { position }) => prepareRename(document, position)));
  connection.onRenameRequest(
    answer((document, { position, newName }) => rename(document, position, newName), "say why"),
  );
  connection.onSelectionRanges(
    answer((document, { positions }) => positions.map((at) => selection(document, at))),
  );
  connection.languages.semanticTokens.on(answer(semanticTokens));
  connection.onWillSaveTextDocumentWaitUntil(
    // An automatic save comes in the middle of typing, and must not take away the space just typed.
    answer((document, { reason }) => {
      if (reason === TextDocumentSaveReason.AfterDelay) return [];
      const isAutomatic = reason === TextDocumentSaveReason.FocusOut;
      return editsBeforeSave(document, isAutomatic ? open.typedLines.get(document.uri) : undefined);
    }),
  );
  connection.onDocumentFormatting(
    answer(async (document, { options }) => {
      const settings = await formatOptions(connection, host, workspace.pathOf(document.uri), options);
      return (await import("../features/formatting.ts")).formatting(document, settings);
    }, "say why"),
  );
}

function asCommand({ uri, version }: Document, { title, edit }: CodeAction): Command {
  return { title, command: APPLY_COMMAND, arguments: [uri, version, edit] };
}

async function applyAction(
  { connection, workspace }: Services,
  params: { command: string; arguments?: unknown[] },
): Promise<ResponseError | null> {
  const [uri, version, edit] = (params.arguments ?? []) as [string, number, WorkspaceEdit];
  if (params.command !== APPLY_COMMAND)
    return new ResponseError(LSPErrorCodes.RequestFailed, "No such command.");
  if (!edit || workspace.versionOf(uri) !== version) return contentModified();
  await connection.workspace.applyEdit(edit);
  return null;
}

function contentModified(): ResponseError {
  return new ResponseError(LSPErrorCodes.ContentModified, "The file has changed.");
}

/** Drops a request that is cancelled or overtaken by an edit, and keeps any error from ending the server. */
function guarded<Given extends Params, Answer>(
  services: Services,
  feature: Feature<Given, Answer>,
  explainsRefusals: boolean,
): Handler<Given, Answer> {
  const { connection, workspace } = services;
  return async (params, token) => {
    const refused = services.refusal();
    if (refused) return refused;
    try {
      const { uri } = params.textDocument;
      const version = workspace.versionOf(uri);
      const isStale = (): boolean => workspace.versionOf(uri) !== version;
      const document = await workspace.documentAt(uri);
      if (document && document.text.length > LONG_TEXT) await pause(isStale);
      if (token.isCancellationRequested)
        return new ResponseError(LSPErrorCodes.RequestCancelled, "Cancelled.");
      if (!document) return null;
      const result = isStale() ? null : await feature(document, params);
      return isStale() ? contentModified() : result;
    } catch (error) {
      if (error instanceof StaleError) return contentModified();
      if (!(error instanceof NiceError)) connection.console.error(String((error as Error).stack));
      else if (explainsRefusals) return new ResponseError(LSPErrorCodes.RequestFailed, error.reason);
      return null;
    }
  };
}

const warnedOf = new Set<string>();

/** The project's settings, or else the editor's. */
async function formatOptions(
  connection: Connection,
  host: Host,
  path: string,
  editor: FormattingOptions | undefined,
): Promise<FormatOptions> {
  const project = await host.projectSettings?.(path);
  const unread = project?.unreadConfig;
  if (unread !== undefined && !warnedOf.has(unread)) {
    warnedOf.add(unread);
    connection.console.warn(`${unread} is a program, which is not run, so its settings are not used.`);
  }
  return project?.isConfigured
    ? project.options
    : { tabWidth: editor?.tabSize || undefined, useTabs: editor?.insertSpaces === false };
}
