// Comments that are meant for tools. Each predicate takes a comment's text, after its `#`.

const FOR_FILE =
  /^[ \t]*(?:@(?:no)?(?:format|prettier)(?:[ \t]|$)|eslint-(?:disable|enable)(?:[ \t]|$)|eslint[ \t]+["']?[\w@/-]+["']?[ \t]*:)/;
const FOR_LINE = /^[ \t]*eslint-disable-(?:next-)?line(?:[ \t]|$)/;

/** True for `# prettier-ignore`. */
export function isPrettierIgnore(text: string): boolean {
  return /^[ \t]*prettier-ignore$/.test(text);
}

/** True for a directive that holds for the whole file, or from its line on. */
export function isFileDirective(text: string): boolean {
  return FOR_FILE.test(text);
}

/** True for any directive. */
export function isDirective(text: string): boolean {
  return FOR_FILE.test(text) || FOR_LINE.test(text) || isPrettierIgnore(text);
}
