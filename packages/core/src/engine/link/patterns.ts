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
  // JavaScript accepts `[^][]`, but can match nothing with it. Other dialects read it as one class.
  const isSuspect = pattern.includes("][]") && /\[\^?\]\[\]/.test(shapeOf(tokensOf(pattern)));
  const compiled = (isSuspect ? undefined : tryToCompile(pattern, "u")) ?? compileLoosely(pattern);
  if (compiled) return compiled;
  throw refusal(pattern, "is not a regular expression. Correct it");
}

function tokensOf(pattern: string): string[] {
  return pattern.match(TOKEN) ?? [];
}

function compileLoosely(pattern: string): RegExp | undefined {
  const tokens = tokensOf(pattern);
  checkClasses(pattern, shapeOf(tokens));
  const respelled = inUnicodeSyntax(pattern, tokens);
  // The older mode would misread `\p{L}`. Only it has octal escapes, repeated lookaheads and halves of a character.
  const older = /\\[pPu]\{/.test(pattern) ? undefined : tryToCompile(pattern, "");
  const namesHalves = /\\ud[89a-f]/i.test(pattern.replace(/\\ud[89ab]\w\w\\ud[c-f]\w\w/gi, ""));
  return (namesHalves ? older : undefined) ?? tryToCompile(respelled, "u") ?? older;
}

/** The pattern with an `x` for each token but the brackets and `^`. */
function shapeOf(tokens: readonly string[]): string {
  return tokens.map((token) => (/^[[\]^]$/.test(token) ? token : "x")).join("");
}

/** Refuses the classes that other dialects end at a later `]` than JavaScript does. */
function checkClasses(pattern: string, shape: string): void {
  for (const { 0: found, index } of shape.matchAll(/\[[^\]]*\]/g)) {
    const rest = shape.slice(index + found.length);
    if (/^\[\^?\]$/.test(found) && /^(?:[^[]*|\[)\]/.test(rest))
      throw refusal(
        pattern,
        "has a `]` at the start of a class, where it ends the class in JavaScript. Write `\\]`",
      );
    if (/x\[\^?x+\]$/.test(found) && rest.startsWith("]"))
      throw refusal(pattern, "has a class inside a class, which JavaScript does not know. Write them as one");
  }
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
function inUnicodeSyntax(pattern: string, tokens: readonly string[]): string {
  const isClassEscape = (token = ""): boolean => /^\\[dDsSwWpP]/.test(token);
  let isInClass = false;
  const respell = (token: string, at: number): string => {
    if (isForeign(token, isInClass))
      throw refusal(
        pattern,
        `uses \`${visible(token)}\`, which is from another dialect of regular expressions. Write it as JavaScript does`,
      );
    if (/^\\[^a-zA-Z\d]$/.test(token)) return literally(token.slice(1));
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
