// Scalars that parse, but that a reader takes for something else. The linter
// reports them and the writer avoids them, with these same predicates.
import { invisibleAtEdges } from "./invisible.ts";

/** A `#` with a space after it; or, unless it starts a colour or a number, one that is set well apart. */
const TRAILING_COMMENT = /^#(?:[ \t]|$)|(?<=[ \t])#+(?:[ \t]|$)|(?<= {2}|\t)#(?![\da-f]{3,8}\b|\d)/i;

/** The offset of a `#` that looks like the start of a comment, or -1. Not `#fff` or `issue #4`. */
export function trailingCommentAt(text: string): number {
  return text.includes("#") ? text.search(TRAILING_COMMENT) : -1;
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
  const unescaped = inner.replace(quote === '"' ? /\\[^]/g : /''|(?<=\p{L})'(?=\p{L})/gu, "");
  return unescaped.includes(quote) ? undefined : inner;
}

/** What YAML would nest in a list item with this text. Not URLs or times. */
export function yamlNesting(itemText: string): "map" | "list" | undefined {
  if (itemText.startsWith("- ")) return "list";
  return /[^ \t:]:(?: |$)/.test(itemText) && unquote(itemText) === undefined ? "map" : undefined;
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

/** Every look-alike holds one of these, and most text holds none. */
const TELLTALE = /^["'&*!-]|[#:\u0080-\uffff]/;

/** True if the text, written bare, would mislead a reader. */
export function isMisleading(text: string, isItem: boolean): boolean {
  if (!TELLTALE.test(text)) return false;
  return (
    trailingCommentAt(text) >= 0 ||
    unquote(text) !== undefined ||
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
