// Comments that are meant for tools. Each predicate takes a comment's text, after its `#`.

/**
 * Matches what may follow `eslint-disable`: nothing, or rule names with commas between them, and perhaps
 * `-- reason`. A comment that goes on with other words is prose, and no directive.
 */
const RULES = String.raw`(?:[ \t]*$|[ \t]+(?:[^\s,]+[ \t]*(?:,|$|[ \t]--)|--))`;
/** Matches the start of a setting after `eslint`: a `nice/` rule and its colon, or any rule with a severity. */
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
