import { sourceText, type Source } from "@nice-data/core/internal";

/** The text of a source as people save them, without a byte-order mark. */
export function readSource(
  source: Source,
  options: { maxLength?: number | undefined; fileName?: string | undefined },
): string {
  const text = sourceText(source instanceof Uint8Array ? withUtf16Mark(source) : source, {
    ...options,
    lenient: true,
  });
  return text.startsWith("\ufeff") ? text.slice(1) : text;
}

/** No text file starts with NUL, so a zero among the first two bytes means UTF-16 without its mark. */
function withUtf16Mark(bytes: Uint8Array): Uint8Array {
  if (bytes.length < 2 || (bytes[0] === 0) === (bytes[1] === 0)) return bytes;
  const marked = new Uint8Array(bytes.length + 2);
  marked.set(bytes[0] === 0 ? [0xfe, 0xff] : [0xff, 0xfe]);
  marked.set(bytes, 2);
  return marked;
}
