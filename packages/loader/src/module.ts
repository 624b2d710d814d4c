// Writes a value as an ES module. JSON would lose bigints, -0, the infinities and NaN.

/**
 * Text that later tools act on even within a string: HTML tags, line separators, and what bundlers replace
 * as text, such as `process.env.NODE_ENV` and `__VITE_PRELOAD__`. The key `__proto__` is among it.
 */
const TEMPTING = /[<\u2028\u2029]|__|import\.meta|process\.env|source(?:Mapping)?URL/;

/** The source of a module whose default export equals `value`. */
export function moduleOf(value: unknown): string {
  return `export default ${expressionOf(value)};\n`;
}

function expressionOf(value: unknown): string {
  if (typeof value === "string") return stringOf(value);
  // A literal would not build for targets older than ES2020.
  if (typeof value === "bigint") return `BigInt("${value}")`;
  if (Object.is(value, -0)) return "-0";
  if (typeof value !== "object" || value === null) return String(value);
  if (Array.isArray(value)) return `[${value.map(expressionOf).join(",")}]`;
  const entries = Object.entries(value).map(([key, inner]) => `${keyOf(key)}:${expressionOf(inner)}`);
  return `{${entries.join(",")}}`;
}

/** A computed `__proto__` is an own key, where a plain one would set the prototype. */
function keyOf(key: string): string {
  return TEMPTING.test(key) ? `[${stringOf(key)}]` : stringOf(key);
}

function stringOf(text: string): string {
  const json = JSON.stringify(text);
  if (!TEMPTING.test(text)) return json;
  // A bundler undoes a literal's escapes when it prints it, so these are undone only at run time.
  return `JSON.parse(${JSON.stringify(json.replace(/[<\u2028\u2029_.=]/g, escape))})`;
}

function escape(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
}
