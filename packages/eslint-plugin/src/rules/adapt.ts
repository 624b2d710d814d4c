// Puts a rule of `@nice-data/lint` in ESLint's shape.
import type { TextEdit } from "@nice-data/cst/internal";
import type { Report, Rule } from "@nice-data/lint/internal";
import { asOneFix } from "../fixes/one-fix.ts";
import { isJoiningFixes } from "../fixes/processor.ts";
import type { NiceRule, RuleContext } from "../types.ts";
import { schemasFor } from "./schemas.ts";

/** The rule, for ESLint. */
export function adapt(rule: Rule): NiceRule {
  return {
    meta: { schema: [], languages: ["nice/nice"], ...rule.meta } as NiceRule["meta"],
    create(context) {
      const { sourceCode, options, id } = context;
      const { source } = sourceCode;
      const reports: Report[] = [];
      const listeners = rule.create({
        source,
        options,
        fileName: context.filename,
        schemas: schemasFor(context),
        report: (found) => reports.push(found),
      });
      return {
        ...listeners,
        "Document:exit"() {
          listeners["Document:exit"]?.();
          // In a Markdown page, a fix of a whole block would be mapped past its fence.
          const isSafe = isJoiningFixes() || context.filename !== context.physicalFilename;
          for (const found of isSafe ? reports : asOneFix(reports, source, id)) report(context, found);
        },
      };
    },
  };
}

function report(context: RuleContext, { range, messageId, data = {}, fix, suggest = [] }: Report): void {
  const asFix =
    ({ range: [start, end], text }: TextEdit) =>
    () => ({ range: [start, end] as [number, number], text });
  context.report({
    loc: context.sourceCode.getLocOfRange(range),
    messageId,
    data,
    fix: fix ? asFix(fix) : null,
    suggest: suggest.flatMap(({ messageId: id, edit }) =>
      edit ? { messageId: id, data, fix: asFix(edit) } : [],
    ),
  });
}
