// JSON Schema's patterns are Unicode regular expressions, but many real ones compile only without the `u`
// flag.
import { NiceError, visible } from "@nice-data/cst/internal";

/** An escape with its argument, a count such as `{1,3}`, a piece of another dialect, or one character. */
const TOKEN =
  /\\(?:[pPux]\{[^}]*\}|[pP][a-zA-Z]|u[\da-fA-F]{4}|x[\da-fA-F]{2}|c[a-zA-Z]|k<|[^])|\{\d*(?:,\d*)?\}|\[:\^?[a-z]+:\]|&&\[|\(\?(?:[a-zA-Z]+[)<=]|[>#|])|[*+?]\+|[^]/g;

/** The letters that JavaScript knows after a backslash, with no argument. */
const KNOWN_LETTERS = "bBdDfnrsStvwW";

/**
 * Compiles a schema's pattern as its author meant it: in Unicode mode, even where that would refuse a
 * needless escape or a bare bracket. Throws `invalid-schema` for the syntax of another dialect.
 */
export function compilePattern(pattern: string): RegExp {
  const compiled =
    tryToCompile(pattern, "u") ??
    tryToCompile(inUnicodeSyntax(pattern), "u") ??
    // Octal escapes and repeated lookaheads exist only in the older mode, which would misread `\p{L}`.
    (/\\[pPu]\{/.test(pattern) ? undefined : tryToCompile(pattern, ""));
  if (compiled) return compiled;
  throw refusal(pattern, "is not a regular expression. Correct it");
}

/** Compiles the source of a JavaScript regular expression whose flags were lost. */
export function compileJavaScriptPattern(pattern: string): RegExp {
  return tryToCompile(pattern, "u") ?? tryToCompile(pattern, "") ?? compilePattern(pattern);
}

/** A pattern for a message, with its control characters as escapes. */
export function showPattern(pattern: string, maxLength = 100): string {
  const escaped = pattern.replace(
    /(\\\\)|\\?([^ -~\u00a0-\uffff])/g,
    (_, backslash?: string, control?: string) => backslash ?? escapeOf(control!),
  );
  return `\`${visible(escaped.length > maxLength ? `${escaped.slice(0, maxLength)}…` : escaped)}\``;
}

function escapeOf(control: string): string {
  const letter = "tnvfr"["\t\n\v\f\r".indexOf(control)];
  return `\\${letter ?? `x${control.charCodeAt(0).toString(16).padStart(2, "0")}`}`;
}

function tryToCompile(source: string, flags: string): RegExp | undefined {
  try {
    const compiled = new RegExp(source, flags);
    // One that is too large fails only at its first use.
    compiled.test("");
    return compiled;
  } catch {
    return undefined;
  }
}

/** Spells what only the older mode tolerates so that Unicode mode reads it alike. */
function inUnicodeSyntax(pattern: string): string {
  const tokens = pattern.match(TOKEN) ?? [];
  const isClassEscape = (token = ""): boolean => /^\\[dDsSwWpP]/.test(token);
  let isInClass = false;
  const respell = (token: string, at: number): string => {
    if (isForeign(token, isInClass))
      throw refusal(
        pattern,
        `uses \`${visible(token)}\`, which is from another dialect of regular expressions. Write it as JavaScript does`,
      );
    if (/^\\[^a-zA-Z\d]$/.test(token)) return literally(token.slice(1));
    // Other dialects take a `]` that opens a class for one of its members.
    if (token === "]" && !isInClass && /\[\^?\]/.test(pattern))
      throw refusal(
        pattern,
        "has a `]` at the start of a class, where it ends the class in JavaScript. Write `\\]`",
      );
    const wasInClass = isInClass;
    if (/[[\]]$/.test(token)) isInClass = token.endsWith("[");
    if (wasInClass)
      return token === "-" && [tokens[at - 1], tokens[at + 1]].some(isClassEscape) ? "\\-" : token;
    return /^(?:[{}\]]|\{,?\})$/.test(token) ? token.replace(/[{}\]]/g, "\\$&") : token;
  };
  return tokens.map(respell).join("");
}

/** True for what means something in PCRE, Python, Ruby, Java or Go, and would be mere text in JavaScript. */
function isForeign(token: string, isInClass: boolean): boolean {
  if (/^\\[a-zA-Z]$/.test(token)) return !KNOWN_LETTERS.includes(token[1]!);
  if (/^\\(?:[pP]|x\{)/.test(token)) return !tryToCompile(token, "u");
  return isInClass ? /^(?:\[:|&&)/.test(token) : /^(?:\{,\d|\(\?|[*+?]\+)/.test(token);
}

function literally(character: string): string {
  const code = character.charCodeAt(0);
  return code < 0x80 ? `\\x${code.toString(16).padStart(2, "0")}` : character;
}

function refusal(pattern: string, reason: string): NiceError {
  return new NiceError("invalid-schema", `The schema's pattern ${showPattern(pattern)} ${reason}.`);
}
