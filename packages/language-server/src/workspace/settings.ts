import type { NiceError } from "@nice-data/cst";
import { lint, type LintOptions } from "@nice-data/lint";
import { rules as allRules } from "@nice-data/lint/internal";

/** The section `nice` of an editor's settings. */
export interface EditorSettings {
  readonly rules: NonNullable<LintOptions["rules"]>;
  /** For each glob, the path of a schema. */
  readonly schemas: readonly (readonly [glob: string, schema: string])[];
}

/** Reads what a client has sent, with or without the section's name. What is wrong is left out, and told of. */
export function readSettings(sent: unknown, complain: (message: string) => void): EditorSettings {
  const section = asRecord(asRecord(sent).nice ?? sent);
  const recommended = Object.entries(allRules).filter(([, { meta }]) => meta.docs.recommended);
  const base = section.recommendedRules === false ? recommended.map(([name]) => [name, "off"]) : [];
  const given = Object.entries(asRecord(section.rules))
    .map(([name, setting]) => [name.replace(/^nice\//, ""), setting] as const)
    .filter((entry) => {
      try {
        return Boolean(lint("", { rules: Object.fromEntries([entry]) }));
      } catch (error) {
        complain(`The setting nice.rules is wrong. ${(error as NiceError).reason}`);
        return false;
      }
    });
  const schemas = Object.entries(asRecord(section.schemas)).filter((entry): entry is [string, string] => {
    const isPath = entry[0] !== "" && typeof entry[1] === "string";
    if (!isPath)
      complain('The setting nice.schemas is wrong. Write it as in { "config/*.nice": "app.schema.json" }.');
    return isPath;
  });
  return { rules: Object.fromEntries([...base, ...given]) as EditorSettings["rules"], schemas };
}

function asRecord(value: unknown): Record<string, unknown> {
  return typeof value === "object" && value !== null ? (value as Record<string, unknown>) : {};
}
