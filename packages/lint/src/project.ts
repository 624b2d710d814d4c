// What a project's `nice-data.config.nice` may say. Finding it is in the folder `node`.
import type { DefaultSchema } from "@nice-data/schema";
import type { OptionSchema } from "./rule.ts";
import { rules, type RuleName } from "./rules/index.ts";
import type { RuleSetting } from "./settings.ts";

/** What a project file says, for all the files that it is the nearest one of. */
export interface Project {
  /** Changes to the recommended rules. */
  readonly rules: Readonly<Partial<Record<RuleName, RuleSetting>>>;
  /** The schema of the file at `path`, unless that names its own. */
  schemaOf(path: string): DefaultSchema | undefined;
  /** True if the file at `path` holds only some settings, so that it may lack required keys. */
  isPartial(path: string): boolean;
  /** True if the file at `path` is not to be linted. */
  ignores(path: string): boolean;
}

const SEVERITY = {
  enum: ["off", "warn", "error"],
  enumDescriptions: ["The rule does not run.", "Findings are shown, but do not fail.", "Findings fail."],
};

/**
 * Removes the rule option `schema`, which would override files' own schema lines. A project file uses
 * `schemas` instead.
 */
function withoutSchemaOption(option: OptionSchema): OptionSchema {
  const { properties } = option;
  if (!properties) return option;
  return {
    ...option,
    properties: Object.fromEntries(Object.entries(properties).filter(([name]) => name !== "schema")),
  };
}

function settingOf({ docs, schema = [] }: (typeof rules)[RuleName]["meta"]): object {
  const items = [SEVERITY, ...schema.map(withoutSchemaOption)];
  const withOptions = { type: "array", items, additionalItems: false, minItems: 1 };
  return { description: `${docs.description}.`, anyOf: [SEVERITY, withOptions] };
}

/** The JSON Schema of a project file. */
export const PROJECT_SCHEMA: object = {
  $schema: "http://json-schema.org/draft-07/schema#",
  title: "A Nice project",
  type: "object",
  properties: {
    rules: {
      description: "Changes to the recommended rules.",
      type: "object",
      properties: Object.fromEntries(
        Object.entries(rules).map(([name, { meta }]) => [name, settingOf(meta)]),
      ),
      additionalProperties: false,
    },
    schemas: {
      description:
        "For each glob, the schema of the files that name none. The first glob that matches counts.",
      type: "object",
      additionalProperties: { type: "string" },
    },
    partial: {
      description: "Globs of the files that hold only some settings. Missing keys are not reported in them.",
      type: "array",
      items: { type: "string" },
    },
    ignore: {
      description: "Globs of the files that are not linted. One that starts with ! takes files back.",
      type: "array",
      items: { type: "string" },
    },
  },
  additionalProperties: false,
};
