import type { Connection } from "vscode-languageserver";
import type { Client } from "../client.ts";
import type { Document } from "../document.ts";
import { diagnostics } from "../features/diagnostics.ts";
import { StaleError } from "../pauses.ts";
import type { OpenFiles } from "../workspace/open-files.ts";
import type { Workspace } from "../workspace/workspace.ts";

/** Long enough for the edits that are already on their way to arrive, so that only the last is linted. */
const SETTLE_MS = 10;
/** Not every client watches files, so schemas and project files are looked at again this often. */
const FILE_CHECK_MS = 1000;

/** Sends the diagnostics of each open file whenever they may have changed. */
export class Publisher {
  private readonly published = new Map<string, { document: Document; typedLine: number | undefined }>();
  private timer: ReturnType<typeof setTimeout> | undefined;
  private isStopped = false;

  constructor(
    private readonly connection: Connection,
    private readonly workspace: Workspace,
    private readonly open: OpenFiles,
    private readonly client: Client,
  ) {}

  /** To be called after any change. */
  refreshSoon(delay = SETTLE_MS): void {
    clearTimeout(this.timer);
    if (!this.isStopped) this.timer = setTimeout(() => void this.refresh(), delay);
  }

  clear(uri: string): void {
    if (this.published.delete(uri)) void this.connection.sendDiagnostics({ uri, diagnostics: [] });
  }

  stop(): void {
    this.isStopped = true;
    clearTimeout(this.timer);
  }

  /** Short files start first, and none waits for another to finish. */
  private async refresh(): Promise<void> {
    this.timer = undefined;
    const lengthOf = (uri: string): number => this.open.get(uri)!.getText().length;
    const uris = this.workspace.niceUris().sort((a, b) => lengthOf(a) - lengthOf(b));
    await Promise.all(uris.map((uri) => this.publish(uri).catch((error) => this.report(uri, error))));
    if (this.published.size > 0 && this.timer === undefined) this.refreshSoon(FILE_CHECK_MS);
  }

  private async publish(uri: string): Promise<void> {
    const document = await this.workspace.documentAt(uri);
    const typedLine = this.open.typedLines.get(uri);
    const last = this.published.get(uri);
    if (!document || (document === last?.document && typedLine === last.typedLine)) return;
    const current = { document, typedLine };
    this.published.set(uri, current);
    const found = await diagnostics(document, this.client, typedLine);
    if (this.published.get(uri) !== current || this.isStopped) return;
    await this.connection.sendDiagnostics({ uri, version: document.version, diagnostics: found });
  }

  private report(uri: string, error: unknown): void {
    if (!(error instanceof StaleError))
      this.connection.console.error(`${uri} could not be linted: ${(error as Error).stack}`);
  }
}
