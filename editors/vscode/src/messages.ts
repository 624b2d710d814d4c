import type { Warning } from "@nice-data/convert";
import { window, type OutputChannel } from "vscode";

let channel: OutputChannel | undefined;

/** Tells of what a conversion lost. */
export function showWarnings(warnings: readonly Warning[]): void {
  if (warnings.length === 0) return;
  const count = warnings.length === 1 ? "1 warning" : `${warnings.length} warnings`;
  void window.showWarningMessage(`Converted, with ${count}. See the Nice Conversion output.`);
  showDetails(warnings.map(({ message }) => message).join("\n"));
}

/** Tells why nothing was done. */
export function showRefusal(error: unknown, outcome = "It could not be converted."): void {
  void window.showErrorMessage(`${outcome} See the Nice Conversion output.`);
  showDetails((error as Error).message);
}

/** In a notification, a file's text could become a link; here it stays text. */
function showDetails(text: string): void {
  channel ??= window.createOutputChannel("Nice Conversion");
  channel.replace(`${text}\n`);
  channel.show(true);
}
