/** `(site)` is a folder's name, as in a shell. Only `(a|b)` and `@(a)` and its kin are groups. */
export function withLiteralParentheses(glob: string): string {
  return glob.replace(/(?<![?*+@!\\])\(([^()|]*)\)/g, "[(]$1[)]");
}
