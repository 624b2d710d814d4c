import type { NiceError } from "@nice-data/cst";
import { lint, type LintOptions } from "@nice-data/lint";
import { rules as allRules } from "@nice-data/lint/internal";

/** The section `nice` of an editor's settings. */
export interface EditorSettings {
  readonly rules: NonNullable<LintOptions["rules"]>;
  /** For each glob, the path of a schema. */
  readonly schemas: readonly (readonly [glob: string, schema: string])[];
}

/** The same section as a client sends it, not yet checked. */
export type Section = Readonly<Record<string, unknown>>;

/** The settings of a client that has sent none. */
export const NO_SETTINGS: EditorSettings = { rules: {}, schemas: [] };

/** True if what a client has sent holds our section, or a setting of it. */
export function hasOurSettings(sent: unknown): boolean {
  return ["nice", "rules", "recommendedRules", "schemas"].some((name) => name in asRecord(sent));
}

/** What a client has sent, with or without the section's name around it. */
export function sectionOf(sent: unknown): Section {
  return asRecord(asRecord(sent).nice ?? sent);
}

/** A section with the client's answer laid over it. What the answer leaves empty stays as it was. */
export function withAnswer(section: Section, answer: unknown): Section {
  const isSet = (value: unknown): boolean =>
    typeof value === "object" ? Object.keys(value ?? {}).length > 0 : value !== undefined;
  return {
    ...section,
    ...Object.fromEntries(Object.entries(sectionOf(answer)).filter(([, value]) => isSet(value))),
  };
}

/** Checks a section. A setting that is wrong is left out, and `complain` is told why. */
export function readSettings(section: Section, complain: (message: string) => void): EditorSettings {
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
