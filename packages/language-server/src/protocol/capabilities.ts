import { TextDocumentSyncKind, type ServerCapabilities } from "vscode-languageserver";
import type { Client } from "../client.ts";
import { ACTION_KINDS } from "../features/actions/index.ts";
import { PATH_TRIGGERS } from "../features/completion/schema-line.ts";
import { TOKEN_TYPES } from "../features/semantic-tokens.ts";

/** The command by which a client without code action literals has an action's edit made. */
export const APPLY_COMMAND = "nice.applyAction";

/** What `answerRequests` answers, in the forms that the client has declared. */
export function capabilitiesFor({
  actionLiterals,
  appliesEdits,
  preparesRenames,
}: Client): ServerCapabilities {
  return {
    textDocumentSync: {
      openClose: true,
      change: TextDocumentSyncKind.Incremental,
      save: true,
      willSaveWaitUntil: true,
    },
    codeActionProvider: actionLiterals ? { codeActionKinds: ACTION_KINDS } : true,
    executeCommandProvider: !actionLiterals && appliesEdits ? { commands: [APPLY_COMMAND] } : undefined,
    completionProvider: { triggerCharacters: [" ", "[", "{", ...PATH_TRIGGERS] },
    definitionProvider: true,
    documentFormattingProvider: true,
    documentLinkProvider: {},
    documentSymbolProvider: true,
    foldingRangeProvider: true,
    hoverProvider: true,
    renameProvider: preparesRenames ? { prepareProvider: true } : true,
    selectionRangeProvider: true,
    semanticTokensProvider: { legend: { tokenTypes: [...TOKEN_TYPES], tokenModifiers: [] }, full: true },
    workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
  };
}
