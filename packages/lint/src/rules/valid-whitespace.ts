import type { Diagnostic } from "@nice-data/cst";
import type { TextEdit } from "@nice-data/cst/internal";
import { hidesStructure } from "../source.ts";
import type { Context, Rule } from "../rule.ts";
import { reindent } from "./reindent.ts";

/**
 * At most this many reports carry a whole-file fix, because an output format that prints fixes repeats it
 * for each.
 */
const MAX_SHARED_FIXES = 10;

/** Reports, and fixes, the faults that leave the structure clear. */
export const validWhitespace: Rule = {
  meta: {
    type: "problem",
    docs: {
      description: "Require the whitespace and line endings that strict parsers accept",
      recommended: true,
    },
    fixable: "whitespace",
    hasSuggestions: true,
    messages: {
      fault: "{{message}}",
      byteOrderMark: "The file starts with a byte-order mark. Save it as UTF-8 without one.",
      drop: "Remove the whitespace.",
      keep: "Keep the whitespace in the text, with a `|` after it.",
    },
  },
  create: (context) => ({ Document: () => check(context) }),
};

function check(context: Context): void {
  const { source } = context;
  const { text, ast } = source;
  if (source.hasBOM)
    context.report({
      range: [0, 0],
      messageId: "byteOrderMark",
      fault: "byte-order-mark",
      fix: { range: [-1, 0], text: "" },
    });
  const indentationFix = shared(() => (source.isWhole ? reindent(source) : undefined));
  // In a file with only CR line endings, all are fixed at once: after the first LF, the other CRs would no
  // longer end lines.
  const endsInReturns = text.includes("\r") && !text.includes("\n");
  const returnsFix = shared(() => ({ range: [0, text.length], text: text.replace(/\r|(?<!\r)$/g, "\n") }));
  for (const fault of ast.diagnostics) {
    if (hidesStructure(fault)) continue;
    const { code, range, message } = fault;
    const problem = { range, messageId: "fault", data: { message }, fault: code };
    if (!fault.repairable) {
      const keep = { range: [range[1], range[1]], text: "|" } as const;
      context.report({
        ...problem,
        suggest: [
          { messageId: "drop", edit: { range, text: "" } },
          { messageId: "keep", edit: keep },
        ],
      });
    } else if (code.endsWith("-indentation")) context.report({ ...problem, fix: indentationFix() });
    else if (endsInReturns && (code === "carriage-return" || code === "missing-final-newline"))
      context.report({ ...problem, fix: returnsFix() });
    else context.report({ ...problem, fix: { range, text: replacement(fault, text) } });
  }
}

function shared(compute: () => TextEdit | undefined): () => TextEdit | undefined {
  let edit: TextEdit | undefined;
  let uses = 0;
  return () => (uses++ < MAX_SHARED_FIXES ? (edit ??= compute()) : undefined);
}

function replacement({ code, range: [start, end] }: Diagnostic, text: string): string {
  if (code === "missing-final-newline") return "\n";
  if (code === "missing-space-after-hash") return "# ";
  if (code !== "illegal-tab") return "";
  const endsKey = text[end] === ":" && text[start - 1] !== ":";
  return text[start - 1] === " " || endsKey ? "" : " ";
}
