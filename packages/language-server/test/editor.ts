import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { onTestFinished } from "vitest";
import type { Diagnostic, Position, TextEdit } from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import type { Folder } from "../../../test/support/folder.ts";
import { LspClient } from "../../../test/support/lsp-client.ts";

export const BIN = join(import.meta.dirname, "../bin/nice-language-server.js");

const TAGS = { tagSupport: { valueSet: [1, 2] } };

export const ACTIONS = {
  codeAction: { codeActionLiteralSupport: { codeActionKind: { valueSet: [] } }, isPreferredSupport: true },
};

export const RICH_CLIENT = {
  capabilities: {
    textDocument: {
      ...ACTIONS,
      hover: { contentFormat: ["markdown"] },
      completion: { completionItem: TAGS },
      publishDiagnostics: TAGS,
      documentSymbol: { hierarchicalDocumentSymbolSupport: true, symbolKind: { valueSet: [19, 21] } },
    },
  },
};

export async function startServer(params?: object, settings?: unknown): Promise<LspClient> {
  const client = new LspClient(BIN, settings);
  onTestFinished(() => client.stop());
  return client.start({ capabilities: { textDocument: ACTIONS }, ...params });
}

export function uriIn(folder: Folder, name = "a.nice"): string {
  return pathToFileURL(join(folder.path, name)).href;
}

/** A text in which ‸ marks the cursor. */
export function withCursor(marked: string): { text: string; position: Position } {
  const text = marked.replace("‸", "");
  return {
    text,
    position: TextDocument.create("", "", 0, text).positionAt(Math.max(0, marked.indexOf("‸"))),
  };
}

export function applied(text: string, edits: TextEdit[]): string {
  return TextDocument.applyEdits(TextDocument.create("", "", 0, text), edits);
}

export function placesOf(diagnostics: Diagnostic[]): string[] {
  return diagnostics.map(({ range: { start }, code }) => `${start.line + 1}:${start.character + 1} ${code}`);
}

export const SCHEMA = {
  type: "object",
  required: ["name"],
  properties: {
    debug: { type: "boolean", description: "Logs *more*." },
    name: { type: "string" },
    country: { enum: ["no", "se"], default: "se" },
    port: { type: "integer", default: 80 },
    tags: { type: "array", items: { enum: ["a", "b"] } },
    db: { type: "object", properties: { host: { type: "string" }, tls: { type: "boolean" } } },
    steps: {
      type: "array",
      items: {
        oneOf: [
          {
            type: "object",
            properties: { kind: { const: "run" }, command: { type: "string" } },
            additionalProperties: false,
          },
          {
            type: "object",
            properties: { kind: { const: "wait" }, seconds: { type: "integer" } },
            additionalProperties: false,
          },
        ],
      },
    },
  },
};
