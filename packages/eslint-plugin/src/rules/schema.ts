import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { resolve } from "node:path";
import { NiceError, type DecodeOptions } from "@nice-data/core";
import { compileSchemaCheck, type SchemaCheck } from "@nice-data/core/internal";
import { printPath } from "@nice-data/cst/internal";
import type { NiceRule } from "../types.ts";
import { report, type Context } from "./support.ts";

type Options = [{ schema: string | object } & DecodeOptions];

const WORDS = { type: "array", items: { type: "string" } } as const;

/** Reports where a file does not fit a JSON Schema. */
export const schema: NiceRule<Options> = {
  meta: {
    type: "problem",
    docs: { description: "Require the file to fit a JSON Schema", recommended: false },
    schema: {
      type: "array",
      minItems: 1,
      maxItems: 1,
      items: {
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
        required: ["schema"],
        additionalProperties: false,
      },
    },
    messages: { misfit: "{{message}}", unusable: "The schema could not be applied. {{message}}" },
  },
  create: (context) => ({
    Document({ value }) {
      try {
        // An empty file is for `no-empty-document` to report.
        if (value) check(context);
      } catch (error) {
        if (!(error instanceof NiceError)) throw error;
        report(context, { range: [0, 0], messageId: "unusable", data: { message: error.reason } });
      }
    },
  }),
};

function check(context: Context<Options>): void {
  const [{ schema: source, ...spelling }] = context.options;
  const json = typeof source === "string" ? readSchema(resolve(context.cwd, source)) : JSON.stringify(source);
  for (const { path, range, message } of checkFor(json)(context.sourceCode.ast, {
    ...spelling,
    duplicateKeys: "last",
  })) {
    report(context, {
      range,
      messageId: "misfit",
      data: { message: path.length > 0 ? `${printPath(path)}: ${message}` : message },
    });
  }
}

function readSchema(file: string): string {
  try {
    const json = readFileSync(file, "utf8").replace(/^\ufeff/, "");
    if (!checks.has(json)) JSON.parse(json);
    return json;
  } catch (error) {
    throw new NiceError(
      "invalid-schema",
      `${file} cannot be read as JSON: ${(error as Error).message}. Check the rule's \`schema\` option.`,
    );
  }
}

/** By the schema's text, so that an editor sees a schema file change. */
const checks = new Map<string, SchemaCheck>();

function checkFor(json: string): SchemaCheck {
  const compiled =
    checks.get(json) ?? compileSchemaCheck(JSON.parse(json) as object, createRequire(import.meta.url));
  checks.set(json, compiled);
  return compiled;
}
