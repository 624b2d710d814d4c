import { NiceError, type Range } from "@nice-data/cst";
import type { TextEdit } from "@nice-data/cst/internal";
import type { Finding } from "@nice-data/lint";
import type { DetailedFinding } from "@nice-data/lint/internal";
import { DiagnosticSeverity, DiagnosticTag, type Diagnostic } from "vscode-languageserver";
import type { Client } from "../client.ts";
import type { Document } from "../document.ts";

/** A finding as the editor shows it, with the edits that fix it. */
export interface ShownFinding extends DetailedFinding {
  readonly fixes: readonly TextEdit[];
}

/** More would only slow the editor down. */
const MAX_DIAGNOSTICS = 5000;

/** The findings, with those about line endings merged into one. */
export async function shownFindingsOf(document: Document): Promise<ShownFinding[]> {
  const findings = await document.findings();
  const isLineEnding = ({ rule, fault }: Finding): boolean =>
    rule !== "syntax" && fault === "carriage-return";
  const endings = findings.filter(isLineEnding);
  return findings
    .filter((finding) => !isLineEnding(finding) || finding === endings[0])
    .map((finding) => {
      if (finding !== endings[0] || endings.length === 1)
        return { ...finding, fixes: finding.fix ? [finding.fix] : [] };
      const message = `${endings.length} lines end in a carriage return. Save the file with LF line endings.`;
      // Where lines end in CR alone, each has the same fix of the whole file.
      const byStart = new Map(endings.flatMap(({ fix }) => (fix ? [[fix.range[0], fix] as const] : [])));
      return { ...finding, message, fixes: [...byStart.values()] };
    });
}

/** A finding in the protocol's form. */
export function diagnosticOf(
  document: Document,
  { range, message, rule, fault, severity }: Finding,
): Diagnostic {
  const level = severity === "warn" ? DiagnosticSeverity.Warning : DiagnosticSeverity.Error;
  return { ...noteOf(document, range, message, level), code: rule, data: fault && { fault } };
}

function noteOf(document: Document, range: Range, message: string, severity: DiagnosticSeverity): Diagnostic {
  return { range: document.rangeOf(range), message, severity, source: "nice" };
}

/** What `nice-data lint` says, and hints at deprecated keys. `typedLine` counts from 0. */
export async function diagnostics(
  document: Document,
  client: Client,
  typedLine: number | undefined,
): Promise<Diagnostic[]> {
  try {
    const findings = (await shownFindingsOf(document)).filter(
      (finding) =>
        !isUnfinishedWhitespace(finding) || document.positionAt(finding.range[0]).line !== typedLine,
    );
    const shown = findings.slice(0, MAX_DIAGNOSTICS).map((finding) => diagnosticOf(document, finding));
    const next = findings[MAX_DIAGNOSTICS];
    const message = `${findings.length - shown.length} more findings are not shown.`;
    if (next) shown.push(noteOf(document, next.range, message, DiagnosticSeverity.Information));
    const { projectError } = document.surroundings;
    if (projectError)
      shown.push(
        noteOf(
          document,
          [0, 0],
          `The project file cannot be used. ${projectError}`,
          DiagnosticSeverity.Error,
        ),
      );
    return [...shown, ...deprecationHints(document, client)];
  } catch (error) {
    if (error instanceof NiceError) return [noteOf(document, [0, 0], error.reason, DiagnosticSeverity.Error)];
    throw error;
  }
}

/** True for whitespace that can be repaired, and that the next keystroke may well put right. */
function isUnfinishedWhitespace({ rule, fault, suggestions }: Finding): boolean {
  const isOfWholeFile = fault === "carriage-return" || fault === "byte-order-mark";
  // A finding has suggestions where removing the whitespace would choose a meaning.
  return rule === "valid-whitespace" && suggestions.length === 0 && !isOfWholeFile;
}

function deprecationHints(document: Document, client: Client): Diagnostic[] {
  try {
    return (document.surroundings.schema?.deprecations(document.cst) ?? []).map(({ range, message }) => ({
      ...noteOf(document, range, message, DiagnosticSeverity.Hint),
      code: "deprecated",
      tags: client.diagnosticTags ? [DiagnosticTag.Deprecated] : undefined,
    }));
  } catch (error) {
    // The rule `schema` reports a schema that cannot be applied.
    if (error instanceof NiceError) return [];
    throw error;
  }
}
