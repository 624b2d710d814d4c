// Importing this starts the server, on the channel that the process's arguments name.
import { readdirSync } from "node:fs";
import { schemaFiles } from "@nice-data/core/internal/node";
import { findProject } from "@nice-data/lint/node";
import { createConnection } from "vscode-languageserver/node";
import { serve, VERSION } from "../protocol/server.ts";

const args = process.argv.slice(2);

if (args.some((argument) => /^--(?:stdio|node-ipc)$/.test(argument))) {
  serve(createConnection(), {
    files: schemaFiles,
    folder: process.cwd(),
    createSchemaStore: async (files) => (await import("@nice-data/schema/node")).createSchemaStore(files),
    listFolder,
    findProject,
    projectSettings: async (path) => (await import("@nice-data/format/node")).projectSettings(path),
  });
} else if (args.includes("--version")) console.log(VERSION);
else {
  console.error("The language server for Nice. An editor starts it as: nice-language-server --stdio");
  process.exitCode = args.includes("--help") ? 0 : 2;
}

function listFolder(path: string): string[] {
  try {
    return readdirSync(path, { withFileTypes: true }).map(
      (entry) => entry.name + (entry.isDirectory() ? "/" : ""),
    );
  } catch {
    // The path is still being typed.
    return [];
  }
}
