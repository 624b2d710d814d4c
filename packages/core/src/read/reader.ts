import type { Diagnostic, DocumentNode } from "@nice-data/cst";
import { checkLength, faultError, Parser, type Fold, type ParserListener } from "@nice-data/cst/internal";
import type { ReadOptions } from "../options.ts";
import { encodingError, UTF_16_PROBLEM, type Decoded } from "./bytes.ts";
import { KeyWatch } from "./key-watch.ts";

/** True if reading with these options stops at the fault. */
export function isFatal(fault: Diagnostic, { lenient }: ReadOptions): boolean {
  return !(lenient && fault.repairable);
}

const LENIENT_HINT = "To read the file as it is, set the option `lenient`.";

function withWayOut(fault: Diagnostic): Diagnostic {
  if (!fault.repairable) return fault;
  // Prettier puts a byte-order mark back, and that fault's own message says what removes it.
  const formatter =
    fault.code === "byte-order-mark" ? "" : " The formatter (Prettier or `nice-data format`) mends this.";
  return { ...fault, message: `${fault.message}${formatter} ${LENIENT_HINT}` };
}

/** Feeds text that may be cut anywhere to the parser, and throws at the first bad line. */
export class Reader {
  private readonly parser: Parser;
  /** The start of a line whose end has not come yet. */
  private partial = "";
  private length = 0;

  /** Watching keys finds a duplicate at its own line; building the value finds it sooner, but not where. */
  constructor(
    private readonly options: ReadOptions,
    watchKeys: boolean,
    fold?: Fold,
  ) {
    const listener: ParserListener = {
      fault(fault, line) {
        if (isFatal(fault, options)) throw faultError(withWayOut(fault), line.written, options.fileName);
      },
    };
    if (watchKeys && (options.duplicateKeys ?? "error") === "error") {
      const watch = new KeyWatch(options.fileName);
      listener.placed = watch.placed.bind(watch);
    }
    this.parser = new Parser(listener, { fold, sharesNodes: !fold });
  }

  write({ text, problem }: Decoded): this {
    const { maxLength, fileName } = this.options;
    checkLength((this.length += text.length), maxLength, fileName);
    const end = text.lastIndexOf("\n") + 1;
    if (end > 0) this.parser.feed(this.partial + text.slice(0, end));
    this.partial = end > 0 ? text.slice(end) : this.partial + text;
    if (!problem) return this;
    const reason = problem === UTF_16_PROBLEM ? `${problem} ${LENIENT_HINT}` : problem;
    throw encodingError(reason, this.partial, this.parser.lineCount, fileName);
  }

  end(): DocumentNode {
    this.parser.feed(this.partial);
    return this.parser.finish();
  }
}
