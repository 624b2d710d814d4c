import { TextDocuments, type TextDocumentContentChangeEvent } from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import { oneEdit } from "../small-edits.ts";

/** The files that the client has open, with the line that is being typed in each. */
export class OpenFiles extends TextDocuments<TextDocument> {
  /** By URI, from 0. The protocol does not tell where the cursor is, so this is where the last edit ended. */
  readonly typedLines: Map<string, number | undefined>;

  constructor() {
    const typedLines = new Map<string, number | undefined>();
    super({
      create: (...parts) => TextDocument.create(...parts),
      update(document, changes, version) {
        const before = document.getText();
        const updated = TextDocument.update(document, changes, version);
        // With Enter, an editor may also remove the indentation of the line that is left.
        const typed = changes.findLast(({ text }) => text !== "") ?? changes.at(-1);
        typedLines.set(document.uri, typed && lineAfter(typed, before, updated));
        return updated;
      },
    });
    this.typedLines = typedLines;
  }
}

function lineAfter(
  change: TextDocumentContentChangeEvent,
  before: string,
  after: TextDocument,
): number | undefined {
  if ("range" in change) return change.range.start.line + (change.text.match(/\r\n?|\n/g)?.length ?? 0);
  // Some clients send the whole text each time. More than one new line was not typed.
  const { range, text } = oneEdit(before, change.text);
  const isTyped = before !== change.text && !/\S[^]*[\r\n]/.test(text);
  if (!isTyped) return undefined;
  // A new, indented line looks the same as one that was added after the next line's indentation.
  let end = range[0] + text.length;
  while (range[0] === range[1] && end > text.length && before[end - text.length - 1] === change.text[end - 1])
    end--;
  return after.positionAt(end).line;
}
