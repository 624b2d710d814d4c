import { MarkupKind, type MarkupContent } from "vscode-languageserver";

/** A paragraph, or a block of code. Its text is only ever text. */
export type Paragraph = { readonly prose: string } | { readonly code: string };

/** The paragraphs as Markdown if the client shows that, and else as they are. */
export function markup(paragraphs: readonly Paragraph[], isMarkdown: boolean): MarkupContent {
  const spell = (paragraph: Paragraph): string => {
    if ("prose" in paragraph) return isMarkdown ? escaped(paragraph.prose) : paragraph.prose;
    return isMarkdown ? fenced(paragraph.code) : paragraph.code;
  };
  return {
    kind: isMarkdown ? MarkupKind.Markdown : MarkupKind.PlainText,
    value: paragraphs.map(spell).join("\n\n"),
  };
}

/** Escapes what could start a link, an image, HTML, emphasis or a block, and leaves other punctuation readable. */
function escaped(text: string): string {
  return text.replace(/^[ \t]+/gm, "").replace(/[\\`*_[\]<>&|~$]|^[#+=-]|(?<=^\d+)[.)]|:(?=\/\/)/gm, "\\$&");
}

function fenced(code: string): string {
  const longest = (code.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const fence = "`".repeat(longest + 1);
  return `${fence}text\n${code}\n${fence}`;
}

/** What a schema says to people about something. */
export function notesOf(notes: {
  title?: string | undefined;
  description?: string | undefined;
  deprecated: boolean;
}): Paragraph[] {
  const texts = [notes.deprecated ? "Deprecated." : undefined, notes.title, notes.description];
  return [...new Set(texts)].flatMap((prose) => (prose ? { prose } : []));
}
