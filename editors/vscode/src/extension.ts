import { commands, type ExtensionContext } from "vscode";
import { LanguageClient, TransportKind } from "vscode-languageclient/node";
import { lineEndings } from "./line-endings.ts";

let client: LanguageClient | undefined;

/** Registers the commands, and starts the server. */
export async function activate(context: ExtensionContext): Promise<void> {
  // The converters are large, and are loaded when they are first asked for.
  context.subscriptions.push(
    commands.registerCommand("nice.convert", async (uri?: unknown) =>
      (await import("./convert.ts")).convertFile(uri),
    ),
    commands.registerCommand("nice.paste", async () => (await import("./paste.ts")).pasteAsNice()),
  );
  client = new LanguageClient(
    "nice",
    "Nice",
    { module: context.asAbsolutePath("dist/server.cjs"), transport: TransportKind.ipc },
    {
      documentSelector: ["file", "untitled"].map((scheme) => ({ language: "nice", scheme })),
      middleware: lineEndings,
    },
  );
  await client.start();
}

/** Stops the server. */
export async function deactivate(): Promise<void> {
  await client?.stop();
}
