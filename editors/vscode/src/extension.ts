import { commands, type ExtensionContext } from "vscode";
import { LanguageClient, TransportKind, type Middleware } from "vscode-languageclient/node";
import { ByteOrderMarks } from "./byte-order-mark.ts";
import { applyDefaultIndentation } from "./indentation.ts";
import { lineEndings } from "./line-endings.ts";

let client: LanguageClient | undefined;

/** Registers the commands, and starts the server. */
export async function activate(context: ExtensionContext): Promise<void> {
  applyDefaultIndentation();
  const marks = new ByteOrderMarks();
  context.subscriptions.push(marks.watch());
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
      middleware: middlewareWith(marks),
      // A schema's descriptions are someone else's text.
      markdown: { isTrusted: false, supportHtml: false },
    },
  );
  await client.start();
}

/** Adds the fixes that the server's edits cannot make. */
function middlewareWith(marks: ByteOrderMarks): Middleware {
  return {
    ...lineEndings,
    async provideCodeActions(document, range, context, token, next) {
      const actions = await lineEndings.provideCodeActions(document, range, context, token, next);
      return marks.addFixes(document, range, context, actions ?? []);
    },
  };
}

/** Stops the server. */
export async function deactivate(): Promise<void> {
  await client?.stop();
}
