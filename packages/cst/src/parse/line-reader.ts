import type { Builder } from "./builder.ts";
import {
  Char,
  codeAt,
  find,
  isOpener,
  isSigil,
  isWhitespace,
  skipWhitespace,
  trimmedEnd,
} from "../characters.ts";
import { InlineCollectionReader } from "./inline.ts";
import { MESSAGES, missingSpaceAfterColon, missingSpaceAfterSigil } from "./messages.ts";
import type { DataKind, LineKind, SourceLine } from "./source-line.ts";

/** Finds the kind and the parts of one line, knowing nothing of the lines around it. */
export class LineReader {
  private readonly inline: InlineCollectionReader;
  /**
   * The offset in the document of the next colon. It is kept so that lines without one do not each search far
   * ahead.
   */
  private colon = -1;

  constructor(
    private readonly line: SourceLine,
    builder: Builder,
  ) {
    this.inline = new InlineCollectionReader(line, builder);
  }

  /** Gives the line's kind, and notes its parts in it. */
  read(): LineKind {
    const { line } = this;
    const { text, contentStart, contentEnd } = line;
    if (contentStart === contentEnd) return "EmptyLine";
    const first = codeAt(text, contentStart);
    if (first === Char.Hash) return this.comment();
    if (first === Char.Dash && this.standsAlone(contentStart))
      return this.value("Item", this.skipPadding(contentStart + 1));
    if (isSigil(first) && this.standsAlone(contentStart)) return this.value("Fragment", contentStart);
    if (isOpener(first)) return this.value("ValueLine", contentStart);
    const colon = this.nextColon(contentStart);
    if (colon < contentEnd) return this.entry(colon);
    line.valueStart = contentStart;
    line.form = "scalar";
    return "ValueLine";
  }

  /** The offset in `line.text` of the next colon, or the length of that text if there is none. */
  private nextColon(start: number): number {
    const { text, base } = this.line;
    if (this.colon <= base + start) {
      const found = find(text, ":", start);
      this.colon = base + (found < 0 ? text.length : found);
    }
    return this.colon - base;
  }

  /** True if a space or the line's end follows the character at `at`. */
  private standsAlone(at: number): boolean {
    return at + 1 === this.line.contentEnd || codeAt(this.line.text, at + 1) === Char.Space;
  }

  private comment(): LineKind {
    const { line } = this;
    const hash = line.contentStart;
    if (!this.standsAlone(hash))
      line.repairable("missing-space-after-hash", MESSAGES.hashSpace, hash, hash + 1);
    return "Comment";
  }

  private entry(colon: number): LineKind {
    const { line } = this;
    const { text, contentStart, contentEnd } = line;
    const keyEnd = (line.keyEnd = trimmedEnd(text, contentStart, colon));
    if (keyEnd < colon) line.repairable("space-before-colon", MESSAGES.spaceBeforeColon, keyEnd, colon);
    if (colon + 1 === contentEnd || isWhitespace(codeAt(text, colon + 1)))
      return this.value("Entry", this.skipPadding(colon + 1));
    const message = missingSpaceAfterColon(
      text.slice(contentStart, keyEnd),
      text.slice(colon + 1, contentEnd),
    );
    line.broken("missing-space-after-colon", message, colon, colon + 1);
    return "ErrorLine";
  }

  private skipPadding(start: number): number {
    const { text, contentEnd } = this.line;
    for (let at = start; at < contentEnd; at++) {
      const code = codeAt(text, at);
      if (code === Char.Space) continue;
      if (code !== Char.Tab) return at;
      const stop = skipWhitespace(text, at, contentEnd);
      this.line.repairable("illegal-tab", MESSAGES.paddingTab, at, stop);
      return stop;
    }
    return contentEnd;
  }

  /** Reads the rest of a line of this kind. */
  private value(kind: DataKind, start: number): LineKind {
    const { line } = this;
    const { text, contentEnd } = line;
    line.valueStart = start;
    if (start === contentEnd) {
      line.form = "nothing";
      return kind;
    }
    const first = codeAt(text, start);
    if (isOpener(first)) {
      line.form = "inline";
      return this.inline.read(start) ? kind : "ErrorLine";
    }
    line.form = isSigil(first) ? "string" : "scalar";
    if (!isSigil(first) || this.standsAlone(start)) return kind;
    line.broken("missing-space-after-sigil", missingSpaceAfterSigil(text.slice(start, contentEnd)), start);
    return "ErrorLine";
  }
}
