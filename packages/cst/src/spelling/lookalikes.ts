// Scalars that parse, but that a reader takes for something else. The linter
// reports them and the writer avoids them, with these same predicates.
import { infer } from "./infer.ts";
import { invisibleAtEdges } from "./invisible.ts";
import { unicode, unicodeAll } from "../unicode-pattern.ts";

/**
 * Matches quoted text in a scalar. A quote inside a word (`it's`) opens nothing, but one after a flag
 * (`cut -d','`) does.
 */
const quotedPattern = (): RegExp =>
  unicodeAll`(?=["'])(?:(?<![\p{L}\p{N}\\])|(?<= -\w{1,4}))(?:"(?:[^"\\]|\\.){0,1000}"|'[^']{0,1000}')`;

/**
 * Matches a `#` that stands alone, as in `80 # port`. After two spaces or a tab it also matches `#port`, but
 * not a colour or a number such as `#fff` or `#4`.
 */
const TRAILING_COMMENT = /^#(?:[ \t]|$)|(?<=[ \t])#+(?:[ \t]|$)|(?<= {2}|\t)#(?![\da-f]{3,8}\b|\d)/i;

/**
 * Matches the value in `80 #port`. One space before the `#` is enough to suggest a comment if the value is
 * quoted, or is one word that is not prose, such as `true` or `a.example.org`.
 */
const tightCommentPattern = (): RegExp =>
  unicode`^(?:"[^"]*"|'[^']*'|[Tt]rue|[Ff]alse|yes|no|on|off|null|(?!#|[\p{L}'’]+[,.:;!?]? )[^ \t]+) (?=#(?![\da-fA-F]{3,8}\b)\p{L})`;

/** The offset of a `#` that looks like the start of a comment, or -1. Not `#fff`, `issue #4` or `join #general`. */
export function trailingCommentAt(text: string): number {
  if (!text.includes("#")) return -1;
  return tightCommentPattern().exec(text)?.[0].length ?? text.search(TRAILING_COMMENT);
}

/** The value in `"foo",` or `80,`, as a line that was pasted from JSON has it. */
export function beforeJsonComma(text: string): string | undefined {
  if (!text.endsWith(",")) return undefined;
  const value = text.slice(0, -1);
  return unquote(value) !== undefined || typeof infer(value) !== "string" ? value : undefined;
}

const CLOSERS: Record<string, string> = { "{": "}", "(": ")" };

/** What would close a quote, a brace or a parenthesis that the text leaves open: a comma may have cut it there. */
export function missingCloser(text: string): string | undefined {
  if (!/["'{(]/.test(text)) return undefined;
  const rest = text.replace(quotedPattern(), "_");
  const quote = unclosedQuote(text) ?? /(?:^|[ =(])(["'])[^ ]/.exec(rest)?.[1];
  if (quote !== undefined) return quote;
  return Object.entries(CLOSERS).find(([opener, closer]) => {
    const at = rest.lastIndexOf(opener);
    return at >= 0 && at < rest.length - 1 && !rest.includes(closer, at);
  })?.[1];
}

/** In the value of an inline map, the offset of what looks like the next key: `b` in `{ a: 1 b: 2 }`. Or -1. */
export function keyWithoutCommaAt(text: string): number {
  if (!text.includes(": ")) return -1;
  const masked = text.replace(quotedPattern(), (quoted) => "_".repeat(quoted.length));
  return masked.search(
    unicode`(?<=[^ ] {1,64})[\p{L}\w$][\p{L}\w.-]{0,64}: +(?:\[|[^ ]+(?:$| +[\p{L}\w$][\p{L}\w.-]{0,64}: ))`,
  );
}

/**
 * True for text that would mislead a reader in brackets: it starts like a string (`| a`), leaves a quote,
 * brace or parenthesis open, or seems to hold the map's next key.
 */
export function misleadsInBrackets(text: string, isItem: boolean): boolean {
  return (
    /^[|+>](?: |$)/.test(text) ||
    missingCloser(text) !== undefined ||
    (!isItem && keyWithoutCommaAt(text) >= 0)
  );
}

/** The quote that the text opens and does not close, as the first item of `[ "a, b" ]` does. */
export function unclosedQuote(text: string): string | undefined {
  const quote = text[0];
  return (quote === '"' || quote === "'") && !text.includes(quote, 1) ? quote : undefined;
}

/** What is between the quotes, if the whole text looks like one quoted string. */
export function unquote(text: string): string | undefined {
  const quote = text[0];
  if ((quote !== '"' && quote !== "'") || text.length < 2 || !text.endsWith(quote)) return undefined;
  const inner = text.slice(1, -1);
  const unescaped = inner.replace(quote === '"' ? /\\[^]/g : unicodeAll`''|(?<=\p{L})'(?=\p{L})`, "");
  return unescaped.includes(quote) ? undefined : inner;
}

/**
 * What YAML would read a list item with this text as: a map for `a: b`, a list for `- a`. URLs and times are
 * neither.
 */
function yamlNesting(itemText: string): "map" | "list" | undefined {
  if (itemText.startsWith("- ")) return "list";
  return /[^ \t:]:(?: |$)/.test(itemText) && unquote(itemText) === undefined ? "map" : undefined;
}

/**
 * As `yamlNesting`, but only if the author probably meant to nest. A colon within quotes does not count, nor
 * does the one in `C:` or `[ http: ]`.
 */
export function meantNesting(itemText: string, isInBrackets: boolean): "map" | "list" | undefined {
  if (yamlNesting(itemText) === undefined || /^[a-z]:$/i.test(itemText)) return undefined;
  const unquoted = itemText.replace(quotedPattern(), "_");
  return yamlNesting(isInBrackets ? unquoted.replace(/:$/, "") : unquoted);
}

/** The name in a YAML anchor: `&name`, alone or before a value. */
export function yamlAnchor(text: string): string | undefined {
  return /^&([\w-]+)(?: |$)/.exec(text)?.[1];
}

/** The name in a YAML alias, `*name`. Not globs such as `*.js`. */
export function yamlAlias(text: string): string | undefined {
  return /^\*([\w-]+)$/.exec(text)?.[1];
}

/** True for a YAML tag such as `!!str`. */
export function isYamlTag(text: string): boolean {
  return /^!![a-z]+(?: |$)/.test(text);
}

/** A quick first test: all misleading text matches this, and most other text does not. */
const TELLTALE = /^["'&*!-]|[#:\u0080-\uffff]|,$/;

/** True if the text, written bare, would mislead a reader. */
export function isMisleading(text: string, isItem: boolean): boolean {
  if (!TELLTALE.test(text)) return false;
  return (
    trailingCommentAt(text) >= 0 ||
    (unquote(text) ?? beforeJsonComma(text)) !== undefined ||
    (isItem && yamlNesting(text) !== undefined) ||
    (yamlAnchor(text) ?? yamlAlias(text)) !== undefined ||
    isYamlTag(text) ||
    invisibleAtEdges(text).length > 0
  );
}

/** True for an inline key that has probably swallowed the entries before it, as `y, z` in `{ tags: x, y, z: 1 }`. */
export function swallowsEntries(inlineKey: string): boolean {
  return /[,[\]{}]/.test(inlineKey);
}
