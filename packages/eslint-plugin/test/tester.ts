import nice from "@nice-data/eslint-plugin";
import * as eslint10 from "eslint";
import * as eslint9 from "eslint9";
import { describe, it } from "vitest";

export const VERSIONS = [
  ["ESLint 10", eslint10],
  ["ESLint 9", eslint9 as unknown as typeof eslint10],
] as const;

export interface Invalid {
  /** With each report's range between « and ». */
  code: string;
  options?: unknown[];
  /** For each report, its message id or a pattern for its message. */
  errors: (string | RegExp)[];
  output?: string;
  /** For each report, the whole output of each suggestion, by message id. */
  suggestions?: Record<string, string>[];
}

function positionOf(text: string): [line: number, column: number] {
  const lines = text
    .replace(/[«»\ufeff]/g, (mark, at: number) => (mark === "\ufeff" && at > 0 ? mark : ""))
    .split("\n");
  return [lines.length, lines.at(-1)!.length + 1];
}

function toRuleTesterCase({
  code,
  errors,
  options = [],
  output,
  suggestions,
}: Invalid): eslint10.RuleTester.InvalidTestCase {
  const marks = [...code.matchAll(/«[^»]*»/g)];
  return {
    code: code.replace(/[«»]/g, ""),
    options,
    output: output ?? null,
    errors: errors.map((expected, at) => {
      const { index, 0: marked } = marks[at]!;
      const [[line, column], [endLine, endColumn]] = [
        positionOf(code.slice(0, index)),
        positionOf(code.slice(0, index + marked.length)),
      ];
      return {
        ...(typeof expected === "string" ? { messageId: expected } : { message: expected }),
        line,
        column,
        endLine,
        endColumn,
        suggestions: Object.entries(suggestions?.[at] ?? {}).map(([messageId, text]) => ({
          messageId,
          output: text,
        })),
      };
    }),
  };
}

/** Runs a rule's cases through RuleTester, on both versions of ESLint. */
export function testRule(
  name: keyof typeof nice.rules,
  valid: (string | { code: string; options: unknown[] })[],
  invalid: Invalid[],
): void {
  describe.each(VERSIONS)("%s", (_, { RuleTester }) => {
    RuleTester.describe = describe;
    RuleTester.it = it;
    new RuleTester({ plugins: { nice }, language: "nice/nice" }).run(name, nice.rules[name], {
      valid,
      invalid: invalid.map(toRuleTesterCase),
    });
  });
}
