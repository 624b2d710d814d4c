// The faults that hide a file's structure. The others are for the rule `valid-whitespace`.
import type { Diagnostic, Range } from "@nice-data/cst";
import { Parsing } from "@nice-data/cst/internal";
import type { UnplacedFinding } from "../finding.ts";
import { hidesStructure, type LintedFile } from "../source.ts";
import { RawLines } from "./lines.ts";
import { remediesFor } from "./remedies.ts";

/** Past this many faults, the file is hardly Nice, and nobody will pick remedies one by one. */
const MAX_WITH_REMEDIES = 5000;

/** A finding for each such fault, with its remedies. */
export function syntaxFindings(source: LintedFile): UnplacedFinding[] {
  const faults = source.ast.diagnostics.filter(hidesStructure);
  const lines = new RawLines(source);
  return faults.map((fault, at) =>
    findingOfFault(fault, at < MAX_WITH_REMEDIES ? remediesFor(fault, lines) : []),
  );
}

/**
 * A finding for each unresolved merge conflict, if there are any. Callers then report nothing else, since
 * the markers cause false faults.
 */
export function conflictFindings({ text, ast }: LintedFile): UnplacedFinding[] | undefined {
  const conflicts = Parsing.conflictsIn(text, ast.diagnostics);
  return conflicts.length > 0 ? conflicts.map((conflict) => findingOfFault(conflict, [])) : undefined;
}

/** A syntax fault as a finding. */
export function findingOfFault(
  { code, message, range }: Pick<Diagnostic, "code" | "message" | "range">,
  suggestions: UnplacedFinding["suggestions"],
): UnplacedFinding {
  return { rule: "syntax", message, range, fault: code, suggestions };
}

/** These rules would repeat the message of a syntax fault in the block below the line that they report. */
const EXPLAINED_BY_FAULTS = ["no-yaml-syntax", "no-trailing-comments", "no-empty-values"];

const linesAboveFaults = new WeakMap<LintedFile, Set<number>>();

/** True for a rule's report that only follows from a fault. */
export function isFollowOn(source: LintedFile, rule: string, [start]: Range): boolean {
  if (rule === "no-empty-document") return true;
  // A `#!` line below YAML's `run: |` reads as a comment without its space, but is really part of a script.
  const isShebang = rule === "valid-whitespace" && source.text.startsWith("#!", start);
  if (!isShebang && !EXPLAINED_BY_FAULTS.includes(rule)) return false;
  if (!linesAboveFaults.has(source)) linesAboveFaults.set(source, findLinesAboveFaults(source));
  return linesAboveFaults.get(source)!.has(source.positionAt(start).line - (isShebang ? 2 : 1));
}

function findLinesAboveFaults(source: LintedFile): Set<number> {
  const lines = new RawLines(source);
  const found = new Set<number>();
  for (const { line, code } of source.ast.diagnostics.filter(hidesStructure)) {
    const [faulty, above] = [lines.at(line - 1), lines.dataAbove(line - 1)];
    const isBelow = above && faulty.indent.length > above.indent.length;
    if (isBelow || (code === "unexpected-line" && above?.content.endsWith(":"))) found.add(above.index);
  }
  return found;
}
