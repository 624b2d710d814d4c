import type { Diagnostic } from "@nice-data/cst";
import { checkLength, Parser, Parsing, type Builder, type Wording } from "@nice-data/cst/internal";
import type { ReadOptions } from "../options.ts";
import { encodingError, UTF_16_PROBLEM, type DecodedText } from "./bytes.ts";

/** True if reading with these options stops at the fault. */
export function isFatal(fault: Diagnostic, { lenient }: ReadOptions): boolean {
  return !(lenient && fault.repairable);
}

const LENIENT_HINT = { option: "lenient", text: " To read the file as it is, set the option `lenient`." };

function messageWithRemedy(fault: Diagnostic): Wording {
  if (!fault.repairable) return fault.message;
  // Prettier puts a byte-order mark back, and that fault's own message says what removes it.
  const formatter =
    fault.code === "byte-order-mark" ? "" : " The formatter (Prettier or `nice-data format`) mends this.";
  return [fault.message + formatter, LENIENT_HINT];
}

/** Feeds text that may be cut anywhere to the parser, and throws at the first bad line. */
export class ParserFeed {
  private readonly parser: Parser;
  /** The start of a line whose end has not come yet. */
  private partial = "";
  private length = 0;

  constructor(
    private readonly options: ReadOptions,
    builder: Builder,
  ) {
    this.parser = new Parser(builder, (fault, line) => {
      if (isFatal(fault, options))
        throw Parsing.faultError(
          { ...fault, message: messageWithRemedy(fault) },
          line.written,
          options.fileName,
        );
    });
  }

  write({ text, problem }: DecodedText): this {
    const { maxLength, fileName } = this.options;
    checkLength((this.length += text.length), maxLength, fileName);
    const end = text.lastIndexOf("\n") + 1;
    if (end > 0) this.parser.feed(this.partial + text.slice(0, end));
    this.partial = end > 0 ? text.slice(end) : this.partial + text;
    if (!problem) return this;
    const reason = problem === UTF_16_PROBLEM ? [problem, LENIENT_HINT] : problem;
    throw encodingError(reason, this.partial, this.parser.lineCount, fileName);
  }

  /** Tells whether the text started with a byte-order mark. */
  end(): boolean {
    this.parser.feed(this.partial);
    this.parser.finish();
    return this.parser.bom;
  }
}
