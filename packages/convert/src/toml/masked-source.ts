// The parser that gives us positions runs out of stack on a string of about 120,000 characters, and
// out of memory on a few million comments. So it gets the source without comments, and with stand-ins
// for long strings, which another parser reads.
import { TextBuilder } from "@nice-data/cst/internal";
import { parse } from "smol-toml";
import type { Job } from "../job.ts";

/** A stand-in's length. Every string that is left is shorter, so none can be taken for one. */
const LONG = 20_000;

/** A comment or a string. The closing quotes are optional, so that no text is scanned twice. */
const TOKEN =
  /#[^\n]*|"""[^"\\]*(?:(?:\\[^]|"(?!""))[^"\\]*)*"{0,5}|'''[^]*?(?:'{3,5}|$)|"[^"\\\n]*(?:\\.[^"\\\n]*)*"?|'[^'\n]*'?/g;

/** A TOML source with its comments and long strings taken out. */
export class MaskedSource {
  /** The source with stand-ins. All else is at the offset where it was. */
  readonly masked: string;
  private readonly standIns = new Map<string, number>();
  private readonly texts: string[] = [];
  /** Where each string that was taken out starts, by where it ends. */
  private readonly starts = new Map<number, number>();

  /** `onComment` gets each comment with its `#`. */
  constructor(
    private readonly job: Job,
    onComment: (comment: string, offset: number) => void,
  ) {
    const masked = new TextBuilder();
    let end = 0;
    for (const { 0: token, index } of job.text.matchAll(TOKEN)) {
      const isComment = token.startsWith("#");
      // A control character stays, for the parser to refuse.
      if (isComment ? /[^\P{Cc}\t\x80-\x9f]/u.test(token) : token.length < LONG) continue;
      if (isComment) onComment(token, index);
      masked.add(job.text.slice(end, index));
      masked.add(isComment ? " ".repeat(token.length) : this.mask(token, index));
      end = index + token.length;
    }
    masked.add(job.text.slice(end));
    this.masked = masked.toString();
  }

  /** The text that a string or a quoted key of `masked` stands for. */
  restore(text: string): string {
    return text.length === LONG && text.startsWith(" ") ? this.texts[Number(text)]! : text;
  }

  /** The source of the string that has this range in `masked`. */
  writtenAt([start, end]: readonly [number, number]): string {
    return this.job.text.slice(this.starts.get(end) ?? start, end);
  }

  private mask(token: string, offset: number): string {
    const text = this.read(token, offset);
    if (text.length < LONG) return token;
    this.starts.set(offset + token.length, offset);
    // Equal strings get the same stand-in, so that the parser still sees when two keys are the same.
    const index = this.standIns.get(text) ?? this.texts.push(text) - 1;
    this.standIns.set(text, index);
    return `"${String(index).padStart(LONG)}"`.padStart(token.length);
  }

  private read(token: string, offset: number): string {
    const text = decodeString(token);
    if (text !== undefined) return text;
    throw this.job.errorAt(
      offset,
      "This is not a valid TOML string. Check its escapes and its closing quotes.",
    );
  }
}

/** The text of a string of any length, given with its quotes; or nothing if it is not valid. */
export function decodeString(token: string): string | undefined {
  try {
    return parse(`text = ${token}`).text as string;
  } catch {
    return undefined;
  }
}
