/**
 * Escapes plain parentheses in a glob, so that `(site)` matches a folder of that name. Groups such as
 * `(a|b)` and `@(a)` are left alone.
 */
export function withLiteralParentheses(glob: string): string {
  return glob.replace(/(?<![?*+@!\\])\(([^()|]*)\)/g, "[(]$1[)]");
}
