import {
  CompletionItemTag,
  DiagnosticTag,
  InsertTextMode,
  MarkupKind,
  SymbolKind,
  type ClientCapabilities,
} from "vscode-languageserver";

/** What the client has declared that it understands. It is sent nothing else. */
export interface Client {
  readonly markdownInHovers: boolean;
  readonly markdownInCompletions: boolean;
  readonly completionTags: boolean;
  readonly verbatimInsertions: boolean;
  readonly diagnosticTags: boolean;
  readonly actionLiterals: boolean;
  readonly preferredActions: boolean;
  readonly appliesEdits: boolean;
  readonly preparesRenames: boolean;
  readonly symbolTrees: boolean;
  knowsSymbol(kind: SymbolKind): boolean;
}

/** Reads the capabilities that a client sends with `initialize`. */
export function clientOf({ textDocument: can, workspace }: ClientCapabilities): Client {
  const item = can?.completion?.completionItem;
  const has = <Value>(values: readonly Value[] | undefined, value: Value): boolean =>
    values?.includes(value) === true;
  return {
    markdownInHovers: has(can?.hover?.contentFormat, MarkupKind.Markdown),
    markdownInCompletions: has(item?.documentationFormat, MarkupKind.Markdown),
    completionTags: has(item?.tagSupport?.valueSet, CompletionItemTag.Deprecated),
    verbatimInsertions: has(item?.insertTextModeSupport?.valueSet, InsertTextMode.asIs),
    diagnosticTags: has(can?.publishDiagnostics?.tagSupport?.valueSet, DiagnosticTag.Deprecated),
    actionLiterals: can?.codeAction?.codeActionLiteralSupport !== undefined,
    preferredActions: can?.codeAction?.isPreferredSupport === true,
    appliesEdits: workspace?.applyEdit === true,
    preparesRenames: can?.rename?.prepareSupport === true,
    symbolTrees: can?.documentSymbol?.hierarchicalDocumentSymbolSupport === true,
    // Every client knows the kinds up to `Array`.
    knowsSymbol: (kind) => kind <= SymbolKind.Array || has(can?.documentSymbol?.symbolKind?.valueSet, kind),
  };
}
