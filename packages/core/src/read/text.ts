import { checkLength } from "@nice-data/cst/internal";
import type { ReadOptions } from "../options.ts";
import { ByteDecoder, encodingError, toBytes, type DecodedText, type Source } from "./bytes.ts";

/** The most bytes that UTF-8 or UTF-16 takes for one UTF-16 unit. */
export const MAX_BYTES_PER_CHARACTER = 3;

/** Decodes a whole source, as far as it can be. Throws only if it is too large. */
export function decodeSource(source: Source, { lenient, maxLength, fileName }: ReadOptions): DecodedText {
  let decoded: DecodedText = { text: source as string };
  if (typeof source !== "string") {
    const bytes = toBytes(source);
    checkLength(bytes.length / MAX_BYTES_PER_CHARACTER, maxLength, fileName);
    decoded = new ByteDecoder(lenient === true).decode(bytes, true);
  }
  checkLength(decoded.text.length, maxLength, fileName);
  return decoded;
}

/** The text of a source in any format. Throws `invalid-encoding` or `too-large`. */
export function sourceText(source: Source, options: ReadOptions): string {
  const { text, problem } = decodeSource(source, options);
  if (problem) throw encodingError(problem, text, 0, options.fileName);
  return text;
}
