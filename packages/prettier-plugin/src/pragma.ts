import { Parsing } from "@nice-data/cst/internal";

/** True if one of the comments at the top of the file is `pragma`. */
function headerHas(text: string, pragma: RegExp): boolean {
  for (const [line] of text.matchAll(/[^\n]+/g)) {
    if (pragma.test(line)) return true;
    if (!/^[ \t]*(?:#|$)/.test(line)) return false;
  }
  return false;
}

/** For `requirePragma`: `# @format` or `# @prettier`. */
export function hasPragma(text: string): boolean {
  return headerHas(text, /^[ \t]*#[ \t]*@(?:format|prettier)(?:[ \t]|$)/);
}

/** For `checkIgnorePragma`: `# @noformat` or `# @noprettier`. */
export function hasIgnorePragma(text: string): boolean {
  return headerHas(text, /^[ \t]*#[ \t]*@no(?:format|prettier)(?:[ \t]|$)/);
}

/** For `insertPragma`. Prettier calls it before parsing, so a broken file is left alone to keep its line numbers. */
export function insertPragma(text: string): string {
  try {
    Parsing.parseRepairable(text);
  } catch {
    return text;
  }
  return `# @format\n\n${text}`;
}
