import { createRequire } from "node:module";
import { resolve } from "node:path";
import type { DecodeOptions, NiceError } from "@nice-data/core";
import { schemaFiles } from "@nice-data/core/internal/node";
import { findSchemaLine, printPath } from "@nice-data/cst/internal";
import type * as SchemaPackage from "@nice-data/schema";
import type { NiceRule } from "../types.ts";
import { report, type Context } from "./support.ts";

type Options = [({ schema?: string | object } & DecodeOptions)?];

const WORDS = { type: "array", items: { type: "string" } } as const;

/** Reports where a file does not fit a JSON Schema: the one in the options, or else the one that it names. */
export const schema: NiceRule<Options> = {
  meta: {
    type: "problem",
    docs: { description: "Require the file to fit a JSON Schema", recommended: false },
    schema: {
      type: "array",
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
        if (!isNiceError(error)) throw error;
        report(context, { range: [0, 0], messageId: "unusable", data: { message: error.reason } });
      }
    },
  }),
};

/** Not `instanceof`: under a test runner or a bundler, `require` loads another copy of the class. */
function isNiceError(error: unknown): error is NiceError {
  return error instanceof Error && error.name === "NiceError";
}

function check(context: Context<Options>): void {
  const [{ schema: source, ...spelling } = {}] = context.options;
  const chosen = source === undefined ? namedSchema(context) : givenSchema(source, context.cwd);
  for (const { path, range, message } of chosen?.check(context.sourceCode.ast, spelling) ?? []) {
    report(context, {
      range,
      messageId: "misfit",
      data: { message: path.length > 0 ? `${printPath(path)}: ${message}` : message },
    });
  }
}

function givenSchema(source: string | object, cwd: string): SchemaPackage.Schema {
  return typeof source === "string" ? getStore().load(resolve(cwd, source)) : getStore().from(source, cwd);
}

function namedSchema(context: Context<Options>): SchemaPackage.Schema | undefined {
  const { ast } = context.sourceCode;
  // The file on disk, which for a block in Markdown is the page.
  const named =
    findSchemaLine(ast) && getStore().namedBy(ast, resolve(context.cwd, context.physicalFilename));
  if (named?.status === "failed")
    report(context, { range: named.range, messageId: "unusable", data: { message: named.message } });
  return named?.status === "loaded" ? named.schema : undefined;
}

let store: SchemaPackage.SchemaStore | undefined;

/** The package is loaded on first use, so that those who have no schemas never pay for Ajv. */
function getStore(): SchemaPackage.SchemaStore {
  if (store) return store;
  const { SchemaStore } = createRequire(import.meta.url)("@nice-data/schema") as typeof SchemaPackage;
  return (store = new SchemaStore(schemaFiles));
}
