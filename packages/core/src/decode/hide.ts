// For the option `hideValues`. A syntax fault's message often quotes its line, so each has a wording here
// that does not.
import type { FaultCode } from "@nice-data/cst";
import { NiceError, Parsing } from "@nice-data/cst/internal";

/** What is said of each syntax fault. */
const PLAIN_REASONS: Partial<Record<string, string>> = {
  "byte-order-mark": "The file starts with a byte-order mark. Save it as plain UTF-8.",
  "carriage-return": "The line has a carriage return. Save the file with LF line endings.",
  "control-character": "The line has a control character. Remove it.",
  "illegal-tab": "A tab cannot stand here. Use spaces.",
  "inconsistent-indentation": "The line is not indented like the others. Indent each level alike.",
  "invalid-encoding": "The line is not valid UTF-8. Save the file as UTF-8.",
  "invalid-inline":
    "The brackets are not a whole list or map. Close them on their line, or put `| ` before text.",
  "missing-final-newline": "The file stops in mid-line. Check that it is whole, and end the line.",
  "missing-space-after-colon": "A space must follow the colon after a key. Add one.",
  "missing-space-after-hash": "A space must follow the `#` of a comment. Add one.",
  "missing-space-after-sigil": "A space must follow a string's sigil. Add one, or put `| ` before the text.",
  "mixed-indentation": "The file indents with both tabs and spaces. Use one of them.",
  "own-line-scalar":
    "A scalar cannot have a line of its own. Move it up to its key's line, or put `| ` before it.",
  "space-before-colon": "A key cannot end in whitespace. Remove it.",
  "trailing-whitespace": "The line ends in whitespace. Remove it, or in a string keep it with a `|`.",
  "unexpected-indent":
    "The line is indented below one that already has a value. Remove that value or the indentation.",
  "unexpected-line":
    "The line is not of the same kind as those beside it. Indent it below a key, or give it their marker.",
} satisfies Record<FaultCode, string>;

/** The same error, with no excerpt and no words from the line. Keys stay. */
export function withoutSource(error: NiceError, fileName: string | undefined): NiceError {
  const { code, reason, line, column, path } = error;
  if (line === undefined) return error;
  const plain = Parsing.isAboutConflict(reason) ? reason : (PLAIN_REASONS[code] ?? reason);
  return new NiceError(code, plain, { fileName, line, column, path });
}
