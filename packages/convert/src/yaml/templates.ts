// `name: {{ app }}` is not text to YAML, but a map whose key is a map.

/** True if a template's braces start at this offset of the text. */
export function isTemplateAt(text: string, offset: number): boolean {
  return text.startsWith("{{", offset) || text.startsWith("{%", offset);
}

/** Why the template at this offset cannot be read, and what to do. */
export function templateReason(text: string, offset: number): string {
  let before = offset - 1;
  while (text[before] === " ") before--;
  const remedy =
    before < 0 || text[before] === "\n"
      ? "Render the file and convert the result, or quote the template if it is a value."
      : 'Quote the whole value, as in `"{{ name }}"`.';
  return `This looks like a template, but YAML reads its braces as a map. ${remedy}`;
}
