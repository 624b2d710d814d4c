// A schema comes with a project, so its Markdown must not be able to load or run anything.
import { Lexer, walkTokens, type Token } from "marked";

/** Escaping one construct can uncover another, such as a link around an image. */
const MAX_ROUNDS = 4;
/** Markdown parsers are slow on some long texts. */
const MAX_LENGTH = 20_000;
/** Stands for the paragraph that follows the Markdown. */
const SENTINEL = "\ue000";

/** Escapes what could start a link, an image, HTML, emphasis or a block, and leaves other punctuation readable. */
export function asText(text: string): string {
  return text.replace(/^[ \t]+/gm, "").replace(/[\\`*_[\]<>&|~$]|^[#+=-]|(?<=^\d+)[.)]|:(?=\/\/)/gm, "\\$&");
}

/** The Markdown with its HTML, its images, and its links to anything but the web turned into text. */
export function safeMarkdown(markdown: string): string {
  let text = markdown.replace(/\r\n?/g, "\n");
  for (let round = 0; round < MAX_ROUNDS && text.length <= MAX_LENGTH; round++) {
    const tokens = Lexer.lex(`${text}\n\n${SENTINEL}`);
    const unsafe = new Map<string, string>();
    void walkTokens(tokens, (token) => {
      const harmless = replacementOf(token);
      if (harmless !== undefined) unsafe.set(sourceOf(token), harmless);
    });
    // A code block that is left open would change how the paragraphs after it are read.
    if (unsafe.size === 0) return tokens.at(-1)?.raw === SENTINEL ? text : asText(markdown);
    text = replaceEach(text, unsafe);
  }
  return asText(markdown);
}

function replacementOf(token: Token): string | undefined {
  const { type, raw } = token;
  const isToWeb = "href" in token && /^(?:https?:\/\/|mailto:)/i.test(token.href as string);
  if (type === "image" || (type === "link" && !isToWeb)) return asText(token.text as string);
  const mayBeTag = type === "text" && !token.tokens && /<[a-z/!?]/i.test(raw);
  const isUnsafe = type === "html" || mayBeTag || (type === "def" && !isToWeb);
  return isUnsafe ? asText(sourceOf(token)) : undefined;
}

/** An HTML block that is left open runs on into the sentinel. */
function sourceOf({ raw }: Token): string {
  return raw.replace(`\n\n${SENTINEL}`, "").trim();
}

function replaceEach(text: string, replacements: ReadonlyMap<string, string>): string {
  let result = text;
  for (const [unsafe, harmless] of replacements) result = result.replaceAll(unsafe, () => harmless);
  return result;
}
