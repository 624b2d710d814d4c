/** A line that only TOML has: a header, or a key and its `=`. */
const TOML_LINE = /^(?:\[\[?[ \t]*[A-Za-z_][\w.\-"' ]*\]\]?[ \t]*(?:#.*)?$|(?:[\w.-]+|"[^"]*")[ \t]*=)/;

/** Which of JSON, TOML and YAML a text is in, by its first line with data. For text that has no file name. */
export function guessFormat(text: string): "json" | "toml" | "yaml" {
  const [first = "", second = ""] = text.slice(0, 65_536).match(/^(?![\s\ufeff]*(?:#|$)).+/gm) ?? [];
  const line = first.trim();
  // `[a]` is a list if it is the only line, and a TOML header if more lines follow.
  if (TOML_LINE.test(line) && (!line.startsWith("[") || second !== "")) return "toml";
  if (/^\/[/*]/.test(line)) return "json";
  // Brackets are taken for JSON unless unquoted text follows them, as in YAML's `{ a: 1 }`.
  return /^(?:\[\s*)*(?:\{\s*(?:["}]|\/[/*]|$)|(?<=\[\s*)(?:["\]]|\/[/*]|$))/.test(line) ? "json" : "yaml";
}
