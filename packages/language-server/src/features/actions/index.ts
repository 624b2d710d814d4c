import { isCollection, isMap, Positions, type Span, type TextEdit } from "@nice-data/cst/internal";
import { reformText, reorderText } from "@nice-data/cst/internal/edit";
import { fix } from "@nice-data/lint";
import { CodeActionKind, type CodeAction, type Range } from "vscode-languageserver";
import type { Client } from "../../client.ts";
import type { Document } from "../../document.ts";
import { smallEdits } from "../../small-edits.ts";
import { diagnosticOf, shownFindingsOf, type ShownFinding } from "../diagnostics.ts";
import { disabling, lintFixes, startingString, type QuickFix } from "./quick-fixes.ts";
import { schemaFixes } from "./schema-fixes.ts";

const FIX_ALL = `${CodeActionKind.SourceFixAll}.nice`;

/** The kinds of action that there are. */
export const ACTION_KINDS = [CodeActionKind.QuickFix, CodeActionKind.RefactorRewrite, FIX_ALL];

/** For a selection of the whole file. */
const MAX_FINDINGS = 200;

/** The actions at a range, of the kinds in `only` if it is given. */
export async function codeActions(
  document: Document,
  range: Range,
  client: Client,
  only?: readonly string[],
): Promise<CodeAction[]> {
  const wants = (kind: string): boolean =>
    !only || only.some((wanted) => `${kind}.`.startsWith(`${wanted}.`));
  const findings = await shownFindingsOf(document);
  const near = findings.filter(touching(document, range)).slice(0, MAX_FINDINGS);
  // Editors ask at every move of the cursor, and fixing all means linting again.
  const isAsked =
    only !== undefined || near.some(({ fixes }) => fixes.length > 0) || document.text.length < 100_000;
  const canFixAll = isAsked && findings.some(({ fixes }) => fixes.length > 0);
  return [
    ...(wants(CodeActionKind.QuickFix) ? quickFixes(document, range, near) : []).map((quickFix) =>
      actionOf(document, quickFix, client),
    ),
    ...(wants(FIX_ALL) && canFixAll ? [fixAll(document)] : []),
    ...(wants(CodeActionKind.RefactorRewrite) ? rewrites(document, document.offsetAt(range.start)) : []),
  ];
}

/** A test of whether a finding is at a range. A syntax fault also is on the line above it that its remedy changes. */
function touching(document: Document, range: Range): (finding: ShownFinding) => boolean {
  const [start, end] = [document.offsetAt(range.start), document.offsetAt(range.end)];
  const last = document.lineAt(range.end.line);
  const isOnLine = (offset: number): boolean =>
    offset >= last.start && offset <= last.start + last.text.length;
  return ({ rule, range: [from, to], suggestions }) =>
    (from <= end && start <= to) ||
    (rule === "syntax" && suggestions.some(({ edit }) => isOnLine(edit.range[0])));
}

function quickFixes(document: Document, range: Range, near: readonly ShownFinding[]): QuickFix[] {
  const all = [
    ...near.flatMap(lintFixes),
    ...schemaFixes(document, near),
    ...startingString(document, range.start.line),
    ...near.flatMap((finding) => disabling(document, finding)),
  ];
  // Several findings may lead to one fix, as those of one rule on one line do.
  return [...new Map(all.map((one) => [`${one.title} ${one.edits[0]!.range[0]}`, one])).values()];
}

function actionOf(
  document: Document,
  { title, edits, findings, isPreferred }: QuickFix,
  client: Client,
): CodeAction {
  return {
    title,
    kind: CodeActionKind.QuickFix,
    diagnostics: findings.map((finding) => diagnosticOf(document, finding)),
    edit: document.changeOf(edits),
    isPreferred: client.preferredActions ? isPreferred : undefined,
  };
}

function fixAll(document: Document): CodeAction {
  const edits = smallEdits(document.text, fix(document.text, document.surroundings.lintOptions).text);
  return { title: "Fix all that keeps the meaning", kind: FIX_ALL, edit: document.changeOf(edits) };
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
