import { dirname, relative, sep } from "node:path";
import { realLocation, repositoryOf } from "@nice-data/core/internal/node";
import { Messages, visible } from "@nice-data/cst/internal";
import type { Finding } from "@nice-data/lint";
import { fail, FINDINGS } from "../exit-codes.ts";
import { nameOf, pathOf } from "./inputs.ts";
import { print, printAside } from "./output.ts";
import { printFinding } from "./report.ts";

/** Text output shows at most this many findings for each file, and only counts the rest. */
const MAX_SHOWN = 200;

/** Prints findings: as text on standard error, or for a program on standard output. */
export class LintReport {
  private count = 0;
  private warnings = 0;
  private fixable = 0;

  constructor(private readonly form: "text" | "json" | "github") {}

  /** Without `text`, there are no excerpts. */
  add(file: string, text: string | undefined, findings: readonly Finding[]): void {
    if (this.form === "text") printFindings(file, text, findings, withRule);
    for (const finding of findings) {
      if (this.form === "json") print(`${this.count === 0 ? "[" : ","}\n  ${asJson(file, finding)}`);
      else if (this.form === "github") print(asAnnotation(file, finding));
      this.count++;
      if (finding.severity) this.warnings++;
      else fail(FINDINGS);
      if (finding.fix) this.fixable++;
    }
  }

  finish(): void {
    if (this.form === "json") print(this.count === 0 ? "[]\n" : "\n]\n");
    if (this.form !== "text" || this.count === 0) return;
    const mendable = this.fixable > 0 ? `; --fix mends ${this.fixable}` : "";
    const mild =
      this.warnings > 0 ? ` (${this.warnings} ${this.warnings === 1 ? "warning" : "warnings"})` : "";
    printAside(`\n${this.count} ${this.count === 1 ? "finding" : "findings"}${mild}${mendable}.\n`);
  }
}

/** Prints a file's findings for a person, each in the words that `say` gives. Without `text`, there are no excerpts. */
export function printFindings(
  file: string,
  text: string | undefined,
  findings: readonly Finding[],
  say: (finding: Finding) => string,
): void {
  const fileName = nameOf(file);
  for (const finding of findings.slice(0, MAX_SHOWN)) {
    const { line, column, range, severity } = finding;
    const lineText = text === undefined ? undefined : Messages.lineAround(text, range[0], column);
    printFinding(
      Messages.describeAt(say(finding), { fileName, line, column, lineText }),
      severity ? 0 : FINDINGS,
    );
  }
  if (findings.length > MAX_SHOWN) printFinding(`${fileName}: …and ${findings.length - MAX_SHOWN} more.`, 0);
}

function withRule({ rule, message, severity }: Finding): string {
  return `${severity ? "warning: " : ""}${visible(message)} [${rule}]`;
}

function asJson(file: string, { line, column, rule, message, severity }: Finding): string {
  return JSON.stringify({
    file: pathOf(file) ?? nameOf(file),
    line,
    column,
    rule,
    message,
    severity,
  });
}

/** A workflow command of GitHub Actions. Users' text is escaped, so that it cannot start another. */
function asAnnotation(file: string, { line, column, rule, message, severity }: Finding): string {
  const escape = (text: string, signs: RegExp): string => visible(text.replace(signs, encodeURIComponent));
  const name = escape(pathInRepository(file), /[%\r\n:,]/g);
  return `::${severity ? "warning" : "error"} file=${name},line=${line},col=${column},title=${rule}::${escape(message, /[%\r\n]/g)}\n`;
}

/** GitHub finds an annotation's file from the repository's root, wherever the command ran. */
function pathInRepository(file: string): string {
  const path = pathOf(file);
  if (path === undefined) return nameOf(file);
  const location = realLocation(path);
  const root = repositoryOf(dirname(location));
  return root === undefined ? path : relative(root, location).replaceAll(sep, "/");
}
