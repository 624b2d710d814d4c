// Settings reach the server in three ways: with `initialize`, in a notification, and as the answer to a request.
import { MessageType, ShowMessageNotification, type Connection } from "vscode-languageserver";
import type { Folders } from "../workspace/folders.ts";
import { hasOurSettings, readSettings, sectionOf, withAnswer, type Section } from "../workspace/settings.ts";

/** Keeps the settings of `folders` up to date. */
export class Configuration {
  /** What the client has sent by itself. */
  private sent: Section = {};
  private answers: { general?: unknown; byFolder: ReadonlyMap<string, unknown> } = { byFolder: new Map() };
  private lastQuestion = 0;
  private complaints = new Set<string>();

  constructor(
    private readonly connection: Connection,
    private readonly folders: Folders,
    private readonly onChange: () => void,
  ) {}

  /** Takes the initialization options, or the settings of a notification. */
  receive(sent: unknown): void {
    // A client may send other programs' settings, or none at all, to say that something has changed.
    if (!hasOurSettings(sent)) return;
    this.sent = sectionOf(sent);
    this.apply();
  }

  /** Asks for the general settings and for those of each folder. */
  async ask(): Promise<void> {
    const question = ++this.lastQuestion;
    const { uris } = this.folders;
    const items = [{ section: "nice" }, ...uris.map((scopeUri) => ({ section: "nice", scopeUri }))];
    const answers: unknown = await this.connection.workspace.getConfiguration(items).catch(() => undefined);
    if (!Array.isArray(answers) || question !== this.lastQuestion) return;
    this.answers = { general: answers[0], byFolder: new Map(uris.map((uri, at) => [uri, answers[at + 1]])) };
    this.apply();
  }

  private apply(): void {
    const complaints = new Set<string>();
    const complain = (message: string): void => void complaints.add(message);
    const general = withAnswer(this.sent, this.answers.general);
    this.folders.general = readSettings(general, complain);
    this.folders.byFolder = new Map(
      [...this.answers.byFolder].map(([uri, answer]) => [
        uri,
        readSettings(withAnswer(general, answer), complain),
      ]),
    );
    for (const message of complaints)
      if (!this.complaints.has(message))
        void this.connection.sendNotification(ShowMessageNotification.type, {
          type: MessageType.Warning,
          message,
        });
    this.complaints = complaints;
    this.onChange();
  }
}
