// Importing this in a Web Worker starts the server on that worker's messages.
import { BrowserMessageReader, BrowserMessageWriter, createConnection } from "vscode-languageserver/browser";
import { serve } from "./protocol/server.ts";

const scope = globalThis as unknown as DedicatedWorkerGlobalScope;

// With no disk, a schema is a document that the client has opened.
serve(createConnection(new BrowserMessageReader(scope), new BrowserMessageWriter(scope)), {
  folder: "/",
  createSchemaStore: async (files) => new (await import("@nice-data/schema")).SchemaStore(files),
});
