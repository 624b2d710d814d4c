import type { DocumentNode } from "@nice-data/cst";
import type { Schema } from "@nice-data/schema";
import { conflictFindings, findingOfFault } from "./faults/findings.ts";
import type { Finding } from "./finding.ts";
import { rules, type RuleName } from "./rules/index.ts";
import { finish, NO_SUGGESTIONS, placed, runRules } from "./run.ts";
import type { ActiveRule } from "./settings.ts";
import { LintedFile } from "./source.ts";

/**
 * Only what a parser would refuse, and what does not fit `schema`: every syntax fault, or if `lenient`
 * those that are not repairable, and every duplicate key. No comment or project file changes that.
 */
export function check(
  text: string,
  tree: DocumentNode,
  lenient: boolean,
  schema: Schema | undefined,
): Finding[] {
  const source = new LintedFile(text, tree, false);
  const { diagnostics } = tree;
  const active = (name: RuleName, ...options: unknown[]): ActiveRule => ({
    name,
    rule: rules[name],
    options,
    severity: "error",
  });
  const checksSchema = schema !== undefined && diagnostics.every(({ repairable }) => repairable);
  const chosen = [active("no-duplicate-keys"), ...(checksSchema ? [active("schema", { schema })] : [])];
  const findings =
    conflictFindings(source) ??
    diagnostics
      .filter(({ repairable }) => !(lenient && repairable))
      .map((fault) => findingOfFault(fault, NO_SUGGESTIONS))
      .concat(
        finish(
          runRules(source, chosen, {
            schemas: { given: () => schema, namedBy: () => undefined },
            fileName: "",
          }),
        ),
      );
  return findings.map((finding) => placed(finding, source)).sort((a, b) => a.line - b.line);
}
