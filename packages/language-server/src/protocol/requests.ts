// Connects each request to its feature.
import { NiceError } from "@nice-data/cst";
import type { FormatOptions } from "@nice-data/format";
import {
  LSPErrorCodes,
  MarkupKind,
  ResponseError,
  TextDocumentSyncKind,
  type CancellationToken,
  type ClientCapabilities,
  type Connection,
  type FormattingOptions,
  type ServerCapabilities,
  type TextDocumentIdentifier,
} from "vscode-languageserver";
import type { Document } from "../document.ts";
import { ACTION_KINDS, codeActions } from "../features/code-actions.ts";
import { completion } from "../features/completion/index.ts";
import { folding } from "../features/folding.ts";
import { hover } from "../features/hover.ts";
import { flatOutline, outline } from "../features/outline.ts";
import { prepareRename, rename } from "../features/rename.ts";
import { definition, links } from "../features/schema-links.ts";
import { selection } from "../features/selection.ts";
import { semanticTokens, TOKEN_TYPES } from "../features/semantic-tokens.ts";
import type { Host } from "../workspace/host.ts";
import type { Workspace } from "../workspace/workspace.ts";

/** What `answerRequests` answers. */
export const CAPABILITIES: ServerCapabilities = {
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
  codeActionProvider: { codeActionKinds: ACTION_KINDS },
  completionProvider: { triggerCharacters: [" ", "[", "{"] },
  definitionProvider: true,
  documentFormattingProvider: true,
  documentLinkProvider: {},
  documentSymbolProvider: true,
  foldingRangeProvider: true,
  hoverProvider: true,
  renameProvider: { prepareProvider: true },
  selectionRangeProvider: true,
  semanticTokensProvider: { legend: { tokenTypes: [...TOKEN_TYPES], tokenModifiers: [] }, full: true },
};

type Params = { textDocument: TextDocumentIdentifier };
type Handler<Given, Answer> = (
  params: Given,
  token: CancellationToken,
) => Promise<Answer | null | ResponseError>;

/** Registers a handler for each request. */
export function answerRequests(
  connection: Connection,
  workspace: Workspace,
  host: Host,
  client: ClientCapabilities,
): void {
  const answer = <Given extends Params, Answer>(
    feature: (document: Document, params: Given) => Answer | Promise<Answer>,
    whenRefused: "say why" | "stay quiet" = "stay quiet",
  ): Handler<Given, Answer> => guarded(connection, workspace, feature, whenRefused === "say why");
  const can = client.textDocument;
  const showsMarkdown = (kinds: readonly string[] = []): boolean => kinds.includes(MarkupKind.Markdown);
  const inHovers = showsMarkdown(can?.hover?.contentFormat);
  const inCompletions = showsMarkdown(can?.completion?.completionItem?.documentationFormat);

  connection.onCodeAction(
    answer((document, { range, context }) => codeActions(document, range, context?.only)),
  );
  connection.onCompletion(answer((document, { position }) => completion(document, position, inCompletions)));
  connection.onDefinition(answer((document, { position }) => definition(document, position)));
  connection.onDocumentLinks(answer(links));
  connection.onDocumentSymbol(
    can?.documentSymbol?.hierarchicalDocumentSymbolSupport ? answer(outline) : answer(flatOutline),
  );
  connection.onFoldingRanges(answer(folding));
  connection.onHover(answer((document, { position }) => hover(document, position, inHovers)));
  connection.onPrepareRename(answer((document, { position }) => prepareRename(document, position)));
  connection.onRenameRequest(
    answer((document, { position, newName }) => rename(document, position, newName), "say why"),
  );
  connection.onSelectionRanges(
    answer((document, { positions }) => positions.map((at) => selection(document, at))),
  );
  connection.languages.semanticTokens.on(answer(semanticTokens));
  connection.onDocumentFormatting(
    answer(async (document, { options }) => {
      const settings = await formatOptions(connection, host, workspace.pathOf(document.uri), options);
      // The formatter measures text with tables that take long to load.
      return (await import("../features/formatting.ts")).formatting(document, settings);
    }, "say why"),
  );
}

/** A request that is cancelled, or outrun by an edit, is dropped; and none ends the server. */
function guarded<Given extends Params, Answer>(
  connection: Connection,
  workspace: Workspace,
  feature: (document: Document, params: Given) => Answer | Promise<Answer>,
  explainsRefusals: boolean,
): Handler<Given, Answer> {
  return async (params, token) => {
    try {
      const { uri } = params.textDocument;
      const version = workspace.versionOf(uri);
      const outrun = (): ResponseError | undefined =>
        workspace.versionOf(uri) === version
          ? undefined
          : new ResponseError(LSPErrorCodes.ContentModified, "The file has changed.");
      const document = await workspace.documentAt(uri);
      if (token.isCancellationRequested)
        return new ResponseError(LSPErrorCodes.RequestCancelled, "Cancelled.");
      if (!document) return null;
      const result = outrun() ?? (await feature(document, params));
      return outrun() ?? result;
    } catch (error) {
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
