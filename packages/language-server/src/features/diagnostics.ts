import { NiceError } from "@nice-data/cst";
import type { TextEdit } from "@nice-data/cst/internal";
import type { Finding } from "@nice-data/lint";
import { DiagnosticSeverity, type Diagnostic } from "vscode-languageserver";
import type { Document } from "../document.ts";

/** A finding as the editor shows it, with the edits that fix it. */
export interface ShownFinding extends Finding {
  readonly fixes: readonly TextEdit[];
}

/** More would only slow the editor down. */
const MAX_DIAGNOSTICS = 5000;

/** The findings, with those about line endings as one. */
export function shownFindingsOf({ findings }: Document): ShownFinding[] {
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
      return { ...finding, message, fixes: [...new Set(endings.flatMap(({ fix }) => fix ?? []))] };
    });
}

/** A finding in the protocol's form. */
export function diagnosticOf(
  document: Document,
  { range, message, rule, fault, severity }: Finding,
): Diagnostic {
  return {
    range: document.rangeOf(range),
    message,
    severity: severity === "warn" ? DiagnosticSeverity.Warning : DiagnosticSeverity.Error,
    source: "nice",
    code: rule,
    data: fault && { fault },
  };
}

/** What `nice-data lint` says. */
export function diagnostics(document: Document): Diagnostic[] {
  const note = (
    range: readonly [number, number],
    message: string,
    severity: DiagnosticSeverity,
  ): Diagnostic => ({
    range: document.rangeOf(range),
    message,
    severity,
    source: "nice",
  });
  try {
    const findings = shownFindingsOf(document);
    const shown = findings.slice(0, MAX_DIAGNOSTICS).map((finding) => diagnosticOf(document, finding));
    const next = findings[MAX_DIAGNOSTICS];
    if (next)
      shown.push(
        note(
          next.range,
          `${findings.length - shown.length} more findings are not shown.`,
          DiagnosticSeverity.Information,
        ),
      );
    const { projectError } = document.surroundings;
    if (projectError)
      shown.push(note([0, 0], `The project file cannot be used. ${projectError}`, DiagnosticSeverity.Error));
    return shown;
  } catch (error) {
    if (error instanceof NiceError) return [note([0, 0], error.reason, DiagnosticSeverity.Error)];
    throw error;
  }
}
