import type { Connection } from "vscode-languageserver";
import type { Document } from "../document.ts";
import { diagnostics } from "../features/diagnostics.ts";
import type { Workspace } from "../workspace/workspace.ts";

/** Long enough for the edits that are already on their way to arrive, so that only the last is linted. */
const SETTLE_MS = 10;
/** Not every client watches files, so schemas and project files are looked at again this often. */
const FILE_CHECK_MS = 1000;

/** Sends the diagnostics of each open file whenever they may have changed. */
export class Publisher {
  private readonly published = new Map<string, Document>();
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly connection: Connection,
    private readonly workspace: Workspace,
  ) {}

  /** To be called after any change. */
  refreshSoon(delay = SETTLE_MS): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => void this.refresh(), delay);
  }

  clear(uri: string): void {
    if (this.published.delete(uri)) void this.connection.sendDiagnostics({ uri, diagnostics: [] });
  }

  private async refresh(): Promise<void> {
    this.timer = undefined;
    for (const uri of this.workspace.niceUris()) {
      try {
        await this.publish(uri);
      } catch (error) {
        this.connection.console.error(`${uri} could not be linted: ${(error as Error).stack}`);
      }
    }
    if (this.published.size > 0 && this.timer === undefined) this.refreshSoon(FILE_CHECK_MS);
  }

  private async publish(uri: string): Promise<void> {
    const document = await this.workspace.documentAt(uri);
    if (!document || document === this.published.get(uri)) return;
    this.published.set(uri, document);
    await this.connection.sendDiagnostics({
      uri,
      version: document.version,
      diagnostics: diagnostics(document),
    });
  }
}
