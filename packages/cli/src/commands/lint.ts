import { NiceError } from "@nice-data/cst";
import { fix, lint, type Finding, type LintOptions } from "@nice-data/lint";
import { openSchema } from "../arguments/schema.ts";
import { forEachFile } from "../files/each-file.ts";
import { checkIsNice } from "../files/foreign.ts";
import { saveMended } from "../files/mend.ts";
import { ignoredByProject, projectOf } from "../files/project.ts";
import { isStandardInput, lookupPathOf, readText, withFile } from "../io/inputs.ts";
import { LintReport } from "../io/lint-report.ts";
import { print } from "../io/output.ts";
import { UsageError } from "../io/report.ts";
import { reworded } from "../io/wording.ts";

/** The flags of `lint`. */
export interface LintFlags {
  readonly fix?: boolean;
  readonly rule?: Readonly<Record<string, "off" | "warn" | "error">> | undefined;
  readonly schema?: string;
  readonly json?: boolean;
  readonly format?: "text" | "github";
  readonly force?: boolean;
  readonly ignore?: boolean;
}

/**
 * These errors stop a file from being read at all. They are reported as findings, so that JSON and GitHub
 * output include them.
 */
const UNREADABLE = ["invalid-encoding", "too-large", "too-deep"];

/** Reports what the rules find in each file, after saving their fixes if it is asked to. */
export async function runLint(patterns: string[], flags: LintFlags): Promise<void> {
  const { schema, rule: rules = {} } = flags;
  // Linting empty text throws for bad settings, so that they are reported once and not for each file.
  lint("", { rules });
  const form = flags.json ? "json" : (flags.format ?? "text");
  if (flags.fix && form !== "text" && (patterns.length === 0 || patterns.some(isStandardInput)))
    throw new UsageError(
      "With --fix, standard input goes to standard output, so no report can. Name a file.",
    );
  await withFile(schema ?? "nice-data", async () => {
    let store = schema === undefined ? undefined : (await openSchema(schema)).store;
    const optionsFor = async (file: string, text: string): Promise<LintOptions> => {
      const [project, fileName] = [projectOf(file), lookupPathOf(file)];
      // The schema package takes time to load, so there is no store until a file may have a schema.
      if (project?.schemaOf(fileName) || /\$schema|nice\/schema/.test(text))
        store ??= (await import("@nice-data/schema/node")).createSchemaStore();
      return {
        rules: schema === undefined ? rules : withSchema(rules, schema),
        project,
        schemas: store,
        fileName,
      };
    };
    const report = new LintReport(form);
    const selection = {
      saves: flags.fix,
      honoursIgnores: flags.ignore,
      takesTracked: true,
      alsoIgnoredBy: ignoredByProject,
      // Ignored standard input is printed unchanged, because an editor may replace the file with our
      // output.
      whenIgnored: async (file: string) => {
        if (flags.fix && isStandardInput(file)) print(await readText(file));
      },
    };
    await forEachFile(patterns, selection, async (file) => {
      try {
        const { text, findings } = await lintFile(file, flags, optionsFor);
        report.add(file, text, findings);
      } catch (error) {
        if (!(error instanceof NiceError) || !UNREADABLE.includes(error.code)) throw error;
        const [{ line = 1, column = 1 }, { reason: message }] = [error, reworded(error)];
        report.add(file, undefined, [
          { rule: "syntax", message, line, column, range: [0, 0], suggestions: [] },
        ]);
      }
    });
    report.finish();
  });
}

/** With `--schema`, no file's own schema line counts, so none is warned of. */
function withSchema(rules: NonNullable<LintFlags["rule"]>, schema: string): LintOptions["rules"] {
  return { "valid-schema-line": "off", ...rules, schema: [rules.schema ?? "error", { schema }] };
}

async function lintFile(
  file: string,
  flags: LintFlags,
  optionsFor: (file: string, text: string) => Promise<LintOptions>,
): Promise<{ text: string; findings: Finding[] }> {
  if (flags.fix && !flags.force && !isStandardInput(file)) await checkIsNice(file);
  const text = await readText(file);
  const options = await optionsFor(file, text);
  if (!flags.fix) return { text, findings: lint(text, options) };
  let fixed = fix(text, options);
  if (isStandardInput(file)) print(fixed.text);
  else if (fixed.text !== text)
    await saveMended(file, text, fixed.text, (current) => (fixed = fix(current, options)).text);
  return fixed;
}
