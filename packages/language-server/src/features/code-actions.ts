import { isCollection, isMap, Positions, type Span, type TextEdit } from "@nice-data/cst/internal";
import { reformText, reorderText } from "@nice-data/cst/internal/edit";
import { fix } from "@nice-data/lint";
import { CodeActionKind, type CodeAction, type Range } from "vscode-languageserver";
import type { Document } from "../document.ts";
import { smallEdits } from "../small-edits.ts";
import { diagnosticOf, shownFindingsOf, type ShownFinding } from "./diagnostics.ts";

const FIX_ALL = `${CodeActionKind.SourceFixAll}.nice`;

/** The kinds of action that there are. */
export const ACTION_KINDS = [CodeActionKind.QuickFix, CodeActionKind.RefactorRewrite, FIX_ALL];

/** For a selection of the whole file. */
const MAX_FINDINGS = 200;

/** The actions at a range, of the kinds in `only` if it is given. */
export function codeActions(document: Document, range: Range, only?: readonly string[]): CodeAction[] {
  const [start, end] = [document.offsetAt(range.start), document.offsetAt(range.end)];
  const wants = (kind: string): boolean =>
    !only || only.some((wanted) => `${kind}.`.startsWith(`${wanted}.`));
  const near = shownFindingsOf(document)
    .filter(({ range: [from, to] }) => from <= end && start <= to)
    .slice(0, MAX_FINDINGS);
  // Editors ask at every move of the cursor, and fixing all means linting again.
  const isAsked =
    only !== undefined || near.some(({ fixes }) => fixes.length > 0) || document.text.length < 100_000;
  return [
    ...(wants(CodeActionKind.QuickFix) ? near.flatMap((finding) => quickFixes(document, finding)) : []),
    ...(wants(FIX_ALL) && isAsked ? fixAll(document) : []),
    ...(wants(CodeActionKind.RefactorRewrite) ? rewrites(document, start) : []),
  ];
}

function quickFixes(document: Document, finding: ShownFinding): CodeAction[] {
  const action = (title: string, edits: readonly TextEdit[]): CodeAction => ({
    title: title.replace(/\.$/, ""),
    kind: CodeActionKind.QuickFix,
    diagnostics: [diagnosticOf(document, finding)],
    edit: document.changeOf(edits),
  });
  const suggestions = finding.suggestions.map(({ message, edit }) => action(message, [edit]));
  if (finding.fixes.length === 0) return suggestions;
  return [
    {
      ...action(`Fix: ${(finding.fault ?? finding.rule).replaceAll("-", " ")}`, finding.fixes),
      isPreferred: true,
    },
    ...suggestions,
  ];
}

function fixAll(document: Document): CodeAction[] {
  if (!document.findings.some((finding) => finding.fix)) return [];
  const edits = smallEdits(document.text, fix(document.text, document.surroundings.lintOptions).text);
  return [{ title: "Fix all that keeps the meaning", kind: FIX_ALL, edit: document.changeOf(edits) }];
}

function rewrites(document: Document, offset: number): CodeAction[] {
  const { cst } = document;
  if (!cst.value || !document.isReadable) return [];
  const around = collectionsAround(document.spanAt(offset));
  const action = (title: string, edit: TextEdit | undefined): CodeAction[] =>
    edit ? [{ title, kind: CodeActionKind.RefactorRewrite, edit: document.changeOf([edit]) }] : [];
  const map = around.find(({ node }) => isMap(node));
  // Within brackets, it is the outermost that can open.
  const collection = around.find(({ parent }) => !parent!.node.type.startsWith("Inline"));
  const form = collection?.node.type.startsWith("Inline") ? "a block" : "inline";
  return [
    ...action("Sort keys", map && sorting(document, map)),
    ...action(`Convert to ${form}`, collection && reformText(cst, collection)),
  ];
}

/** From the innermost out. On a key or a dash, its own value comes first. */
function collectionsAround(at: Span): Span[] {
  const found: Span[] = [];
  for (let span: Span | undefined = Positions.valueSpanOf(at); span; span = span.parent)
    if (isCollection(span.node)) found.push(span);
  return found;
}

function sorting({ cst }: Document, map: Span): TextEdit | undefined {
  const keys = isMap(map.node) ? map.node.entries.map(({ key }) => key) : [];
  const order = [...keys.keys()].sort((a, b) => (keys[a]! < keys[b]! ? -1 : keys[a] === keys[b] ? 0 : 1));
  return order.every((index, at) => index === at) ? undefined : reorderText(cst, map, order);
}
