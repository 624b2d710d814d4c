import { FileStyle, type TextEdit } from "@nice-data/cst/internal";
import { blockScalarHead } from "@nice-data/lint/internal";
import type { Document } from "../../document.ts";
import type { ShownFinding } from "../diagnostics.ts";

/** One thing that the user can pick to deal with a mistake. */
export interface QuickFix {
  readonly title: string;
  readonly edits: readonly TextEdit[];
  /** The findings that it deals with. */
  readonly findings: readonly ShownFinding[];
  readonly isPreferred?: boolean;
}

/** The fix and the suggestions that the linter gives with a finding. */
export function lintFixes(finding: ShownFinding): QuickFix[] {
  const { fault, rule, fixes, suggestions } = finding;
  const findings = [finding];
  const title = `Fix: ${(fault ?? rule).replaceAll("-", " ")}`;
  return [
    ...(fixes.length > 0 ? [{ title, edits: fixes, findings, isPreferred: true }] : []),
    ...suggestions.map(({ message, edit }) => ({
      title: message.replace(/\.$/, ""),
      edits: [edit],
      findings,
    })),
  ];
}

const DISABLING = /^([ \t]*#[ \t]*eslint-disable-next-line[ \t]+[\w@/-]+(?:[ \t]*,[ \t]*[\w@/-]+)*)/;

/** A comment that turns a finding's rule off for its line. No comment makes a parser accept a syntax fault. */
export function disabling(document: Document, finding: ShownFinding): QuickFix[] {
  const { rule, fault, range } = finding;
  if (fault || rule === "syntax" || rule === "directive" || range[1] === 0) return [];
  const { line } = document.positionAt(range[0]);
  const fix = (at: number, text: string): QuickFix[] => [
    { title: `Disable ${rule} for this line`, edits: [{ range: [at, at], text }], findings: [finding] },
  ];
  // A second comment would push the first away from its line.
  const above = line > 0 ? document.lineAt(line - 1) : undefined;
  const existing = above && DISABLING.exec(above.text)?.[0];
  if (existing) return fix(above.start + existing.length, `, nice/${rule}`);
  const { start, indent } = document.lineAt(line);
  return fix(start, `${indent}# eslint-disable-next-line nice/${rule}${new FileStyle(document.cst, {}).eol}`);
}

/** For `run: |` with nothing below it yet. That is valid, as an empty string, so no finding offers this. */
export function startingString(document: Document, cursorLine: number): QuickFix[] {
  const current = document.lineAt(cursorLine);
  const isBelowHead = cursorLine > 0 && current.text.trim() === "";
  const headLine = isBelowHead ? cursorLine - 1 : cursorLine;
  const head = document.lineAt(headLine);
  const marker = blockScalarHead(head.text.trim());
  if (marker === undefined) return [];
  const after = document.text.slice(head.start + head.text.length);
  const nextIndent = /[\r\n]([ \t]*)[^ \t\r\n#]/.exec(after)?.[1] ?? "";
  if (nextIndent.length > head.indent.length) return [];
  const { eol, unit } = new FileStyle(document.cst, {});
  const range = [
    head.start + head.indent.length + marker.length,
    current.start + current.text.length,
  ] as const;
  const edits = [{ range, text: `${eol}${head.indent}${unit}| ` }];
  return [{ title: "Start a string of several lines below", edits, findings: [] }];
}
