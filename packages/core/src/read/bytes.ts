import { NiceError, type Wording } from "@nice-data/cst/internal";

/** Text or bytes. */
export type Source = string | Uint8Array | ArrayBuffer;

/** What a piece of input decodes to. */
export interface DecodedText {
  /** All of it, or what comes before the problem. */
  readonly text: string;
  readonly problem?: string;
}

const NO_BYTES = new Uint8Array(0);
const LONGEST_MARK = 4;
const REMEDY = "Save it as UTF-8.";

/** The only encoding problem that the option `lenient` avoids. */
export const UTF_16_PROBLEM = `The file is UTF-16. ${REMEDY}`;

/** Views a source that is not text as bytes. */
export function toBytes(source: unknown): Uint8Array {
  if (ArrayBuffer.isView(source)) return new Uint8Array(source.buffer, source.byteOffset, source.byteLength);
  if (Object.prototype.toString.call(source) === "[object ArrayBuffer]")
    return new Uint8Array(source as ArrayBuffer);
  throw new NiceError(
    "invalid-source",
    `Expected a string or bytes, not ${source === null ? "null" : typeof source}. Pass the file's contents.`,
  );
}

/** Decodes bytes that may be cut anywhere. Nothing is ever replaced with U+FFFD. */
export class ByteDecoder {
  private encoding: "utf-8" | "utf-16le" | "utf-16be" | undefined;
  /** The start of a character, or of a byte-order mark, whose rest has not come yet. */
  private carried: Uint8Array = NO_BYTES;

  constructor(private readonly acceptsUtf16: boolean) {}

  decode(chunk: Uint8Array, isLast: boolean): DecodedText {
    const bytes = concat(this.carried, chunk);
    if (!this.encoding) {
      const mayBeMark = bytes.length === 0 || bytes[0]! >= 0xfe;
      if (mayBeMark && bytes.length < LONGEST_MARK && !isLast) return { text: this.carry(bytes, 0) };
      const problem = this.sniff(bytes);
      if (problem) return { text: "", problem };
    }
    if (this.encoding === "utf-8") {
      const stop = isLast ? bytes.length : endOfWholeCharacters(bytes);
      this.carry(bytes, stop);
      return decodeUtf8(bytes.subarray(0, stop));
    }
    const stop = bytes.length - (bytes.length % 2);
    this.carry(bytes, stop);
    const text = decodeUtf16(bytes.subarray(0, stop), this.encoding === "utf-16le");
    return isLast && stop < bytes.length
      ? { text, problem: "The UTF-16 file ends in the middle of a character. Restore the rest of it." }
      : { text };
  }

  private carry(bytes: Uint8Array, from: number): "" {
    // A copy, since a stream may reuse its buffer.
    this.carried = from === bytes.length ? NO_BYTES : bytes.slice(from);
    return "";
  }

  private sniff([first, second, third, fourth]: Uint8Array): string | undefined {
    const isLittle = first === 0xff && second === 0xfe;
    this.encoding = isLittle ? "utf-16le" : first === 0xfe && second === 0xff ? "utf-16be" : "utf-8";
    if (isLittle && third === 0 && fourth === 0) return `The file is UTF-32. ${REMEDY}`;
    if (this.encoding === "utf-8" || this.acceptsUtf16) return undefined;
    return UTF_16_PROBLEM;
  }
}

function concat(head: Uint8Array, tail: Uint8Array): Uint8Array {
  if (head.length === 0) return tail;
  const bytes = new Uint8Array(head.length + tail.length);
  bytes.set(head);
  bytes.set(tail, head.length);
  return bytes;
}

function endOfWholeCharacters(bytes: Uint8Array): number {
  for (let back = 1; back <= Math.min(3, bytes.length); back++) {
    const byte = bytes[bytes.length - back]!;
    if (byte < 0x80) break;
    const length = byte >= 0xf0 ? 4 : byte >= 0xe0 ? 3 : byte >= 0xc0 ? 2 : 0;
    if (length > 0) return length > back ? bytes.length - back : bytes.length;
  }
  return bytes.length;
}

function decodeUtf8(bytes: Uint8Array): DecodedText {
  const text = new TextDecoder("utf-8", { fatal: false, ignoreBOM: true }).decode(bytes);
  // Each U+FFFD is either in the file, as three bytes, or marks the first bad byte.
  let [from, offset] = [0, 0];
  for (let at = text.indexOf("\ufffd"); at >= 0; at = text.indexOf("\ufffd", from)) {
    offset += new TextEncoder().encode(text.slice(from, at)).length;
    if (bytes[offset] !== 0xef || bytes[offset + 1] !== 0xbf || bytes[offset + 2] !== 0xbd) {
      return { text: text.slice(0, at), problem: describeBadByte(bytes[offset]!) };
    }
    [from, offset] = [at + 1, offset + 3];
  }
  return { text };
}

function describeBadByte(byte: number): string {
  const name = `0x${byte.toString(16).toUpperCase()}`;
  const meaning = byte > 0xa0 && byte !== 0xad ? `, where that byte is "${String.fromCharCode(byte)}"` : "";
  return `The byte ${name} is not valid UTF-8 here. The file is probably in a legacy encoding such as Windows-1252 or Latin-1${meaning}. ${REMEDY}`;
}

const UNITS_PER_CALL = 4096;

/** Keeps lone surrogates, so that the parser can report their place. */
function decodeUtf16(bytes: Uint8Array, isLittle: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const units = Uint16Array.from({ length: bytes.length / 2 }, (_, at) => view.getUint16(2 * at, isLittle));
  const pieces: string[] = [];
  for (let at = 0; at < units.length; at += UNITS_PER_CALL)
    pieces.push(String.fromCharCode(...units.subarray(at, at + UNITS_PER_CALL)));
  return pieces.join("");
}

/** The error for bytes that cannot be decoded, which come after `linesBefore` lines and then `text`. */
export function encodingError(
  problem: Wording,
  text: string,
  linesBefore: number,
  fileName: string | undefined,
): NiceError {
  const lines = (linesBefore > 0 ? text : text.replace(/^\ufeff/, "")).split(
    linesBefore > 0 || text.includes("\n") ? "\n" : "\r",
  );
  const lineText = lines.at(-1)!;
  const reason = lineText.includes("\0")
    ? `The file is not UTF-8: it is probably UTF-16 or UTF-32, or not text at all. ${REMEDY}`
    : problem;
  return new NiceError("invalid-encoding", reason, {
    fileName,
    line: linesBefore + lines.length,
    column: lineText.length + 1,
    lineText: lineText || undefined,
  });
}
