// Comments that are meant for tools. Each predicate takes a comment's text, after its `#`.

/** Rule names with commas between them, and perhaps a reason. Other words make it prose. */
const RULES = String.raw`(?:[ \t]*$|[ \t]+(?:[^\s,]+[ \t]*(?:,|$|[ \t]--)|--))`;
/** One of our rules, or any rule with a severity. */
const SETTING = String.raw`["']?(?:nice/[\w-]+["']?[ \t]*:|[\w@/-]+["']?[ \t]*:[ \t]*\[?[ \t]*["']?(?:off|warn|error|[012])["']?[ \t]*(?:[,\]]|$|[ \t]--))`;

const FOR_FILE = /* @__PURE__ */ new RegExp(
  String.raw`^[ \t]*(?:@(?:no)?(?:format|prettier)(?:[ \t]|$)|eslint-(?:disable|enable)${RULES}|eslint[ \t]+${SETTING})`,
);
const FOR_LINE = /* @__PURE__ */ new RegExp(String.raw`^[ \t]*eslint-disable-(?:next-)?line${RULES}`);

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
