import type { MemberInfo } from "@nice-data/schema";
import { MarkupKind, type MarkupContent } from "vscode-languageserver";
import { asText, safeMarkdown } from "./safe-markdown.ts";

/** Text for people, which the schema may also have in Markdown. */
export interface Prose {
  readonly prose: string;
  readonly markdown?: string | undefined;
}

/** A paragraph, a block of code, or a list of values with what they mean. */
export type Paragraph =
  | Prose
  | { readonly code: string }
  | { readonly choices: readonly { readonly code: string; readonly meaning: Prose | undefined }[] };

/** What a schema says to people about a key, a value or a member. */
export interface Notes extends Pick<MemberInfo, "description" | "markdownDescription" | "deprecated"> {
  readonly title?: string | undefined;
  readonly deprecationMessage?: string | undefined;
}

/** The paragraphs as Markdown if the client shows that, and else as plain text. */
export function markup(paragraphs: readonly Paragraph[], isMarkdown: boolean): MarkupContent {
  return {
    kind: isMarkdown ? MarkupKind.Markdown : MarkupKind.PlainText,
    value: paragraphs.map(isMarkdown ? inMarkdown : inPlainText).join("\n\n"),
  };
}

function inPlainText(paragraph: Paragraph): string {
  if ("prose" in paragraph) return paragraph.prose;
  if ("code" in paragraph) return paragraph.code;
  return paragraph.choices
    .map(({ code, meaning }) => `- ${code}${meaning ? `: ${meaning.prose}` : ""}`)
    .join("\n");
}

function inMarkdown(paragraph: Paragraph): string {
  if ("prose" in paragraph)
    return paragraph.markdown === undefined ? asText(paragraph.prose) : safeMarkdown(paragraph.markdown);
  if ("code" in paragraph) {
    const fence = fenceFor(paragraph.code, 3);
    return `${fence}text\n${paragraph.code}\n${fence}`;
  }
  const items = paragraph.choices.map(({ code, meaning }) => {
    const said = meaning && (meaning.markdown ?? asText(meaning.prose)).replace(/\s*[\r\n]\s*/g, " ");
    // Markdown is read by its context, so it is checked as the whole item.
    return safeMarkdown(`- ${codeSpan(code)}${said ? `: ${said}` : ""}`);
  });
  return items.join("\n");
}

function codeSpan(code: string): string {
  const fence = fenceFor(code, 1);
  const padding = fence.length > 1 ? " " : "";
  return fence + padding + code + padding + fence;
}

/** More backticks than the code has in a row. */
function fenceFor(code: string, atLeast: number): string {
  return "`".repeat((code.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length + 1), atLeast));
}

/** The description among some notes. */
export function descriptionOf({ description, markdownDescription }: Notes): Prose | undefined {
  return description ? { prose: description, markdown: markdownDescription } : undefined;
}

/** The notes as paragraphs. */
export function paragraphsOf(notes: Notes): Paragraph[] {
  const { deprecated, deprecationMessage = "", title, description } = notes;
  return [
    deprecated && { prose: `Deprecated. ${deprecationMessage}`.trim() },
    title && title !== description && { prose: title },
    descriptionOf(notes),
  ].filter((paragraph) => typeof paragraph === "object");
}
