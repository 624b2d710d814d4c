import type { DecodeOptions } from "@nice-data/core";
import { Messages, NiceError } from "@nice-data/cst/internal";
import type { Schema } from "@nice-data/schema";
import type { Context, Rule } from "../rule.ts";

type Options = [({ schema?: string | object } & DecodeOptions)?];

const WORDS = { type: "array", items: { type: "string" } } as const;

/** Reports where a file does not fit a JSON Schema: the one in the options, or else the one that it names. */
export const schema: Rule<Options> = {
  meta: {
    type: "problem",
    docs: { description: "Require the file to fit a JSON Schema", recommended: false },
    schema: [
      {
        type: "object",
        properties: {
          schema: { type: ["string", "object"] },
          trueWords: WORDS,
          falseWords: WORDS,
          nullWords: WORDS,
          ignoreCase: { type: "boolean" },
          stringsAsScalars: { type: "boolean" },
          enumDot: { enum: ["optional", "required", "never"] },
        },
        additionalProperties: false,
      },
    ],
    messages: { misfit: "{{message}}", unusable: "The schema could not be applied. {{message}}" },
  },
  create: (context) => ({
    Document({ value }) {
      try {
        // An empty file is for `no-empty-document` to report.
        if (value) check(context);
      } catch (error) {
        if (!(error instanceof NiceError)) throw error;
        context.report({
          range: [0, 0],
          messageId: "unusable",
          data: { message: error.line === undefined ? error.reason : error.message },
        });
      }
    },
  }),
};

function check(context: Context<Options>): void {
  const [{ schema: given, ...spelling } = {}] = context.options;
  const chosen = given === undefined ? namedSchema(context) : context.schemas.given(given);
  const applied = chosen && context.schemas.isPartial?.() ? chosen.asPartial() : chosen;
  for (const misfit of applied?.check(context.source.ast, spelling) ?? []) {
    const { path, range, message } = misfit;
    context.report({
      range,
      misfit,
      messageId: "misfit",
      data: { message: path.length > 0 ? `${Messages.printPath(path)}: ${message}` : message },
    });
  }
}

function namedSchema(context: Context<Options>): Schema | undefined {
  const named = context.schemas.namedBy(context.source.ast);
  if (named?.status === "failed")
    context.report({ range: named.range, messageId: "unusable", data: { message: named.message } });
  return named?.status === "loaded" ? named.schema : undefined;
}
