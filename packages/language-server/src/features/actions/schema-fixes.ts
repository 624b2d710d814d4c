// Quick fixes for what does not fit the schema.
import type { DecodeIssue } from "@nice-data/core";
import { getIn, NiceError, printCst, scalar, setIn, string, type Path } from "@nice-data/cst";
import { brief, isMap, Messages, Positions, textOf, type Span, type TextEdit } from "@nice-data/cst/internal";
import type { Document } from "../../document.ts";
import { oneEdit } from "../../small-edits.ts";
import { spellValue } from "../completion/values.ts";
import type { ShownFinding } from "../diagnostics.ts";
import { renameEdits } from "../rename.ts";
import type { QuickFix } from "./quick-fixes.ts";

/** Each fix copies the file's text, so a selection of many findings gets only the first few. */
const MAX_FIXES = 20;

type Misfit = ShownFinding & { readonly misfit: DecodeIssue };

/** The names that "did you mean" offers, and one fix for each map that lacks required keys. */
export function schemaFixes(document: Document, findings: readonly ShownFinding[]): QuickFix[] {
  const misfits = findings.filter((finding): finding is Misfit => finding.misfit !== undefined);
  const byMap = new Map<string, Misfit[]>();
  for (const finding of misfits.filter(isMissingKey)) {
    const map = Messages.printPath(finding.misfit.path.slice(0, -1));
    byMap.set(map, [...(byMap.get(map) ?? []), finding]);
  }
  const slips = misfits.filter(({ misfit }) => misfit.nearest !== undefined);
  return [
    ...slips.slice(0, MAX_FIXES).flatMap((finding) => ifPossible(() => respelling(document, finding))),
    ...[...byMap.values()]
      .slice(0, MAX_FIXES)
      .flatMap((missing) => ifPossible(() => adding(document, missing))),
  ];
}

function isMissingKey({ misfit }: Misfit): boolean {
  return misfit.found === "no such key" && typeof misfit.path.at(-1) === "string";
}

/** The edits refuse what they cannot do safely, such as changing a file with unreadable lines. */
function ifPossible(make: () => QuickFix | undefined): QuickFix[] {
  try {
    return [make() ?? []].flat();
  } catch (error) {
    if (error instanceof NiceError) return [];
    throw error;
  }
}

function respelling(document: Document, finding: Misfit): QuickFix | undefined {
  const { path, nearest, expected } = finding.misfit;
  const fix = (title: string, edits: readonly TextEdit[]): QuickFix => ({
    title,
    edits,
    findings: [finding],
  });
  const [last, above] = [String(path.at(-1)), path.slice(0, -1)];
  // For a missing key, `nearest` is the mistyped key that is there. Otherwise it is the right name.
  const [written, meant] = isMissingKey(finding) ? [nearest!, last] : [last, nearest!];
  if (isMissingKey(finding) || expected === "no such key") {
    const entry = memberAt(document, [...above, written]);
    return (
      entry && fix(`Change \`${brief(written)}\` to \`${brief(meant)}\``, renameEdits(document, entry, meant))
    );
  }
  const member = memberAt(document, path);
  const value = member && Positions.valueSpanOf(member);
  if (value?.node.type === "BlockString") {
    const edit = oneEdit(document.text, printCst(setIn(document.cst, path, string(meant))));
    return fix(`Change \`${brief(textOf(value.node))}\` to \`${brief(meant)}\``, [edit]);
  }
  if (value?.node.type !== "Scalar" && value?.node.type !== "InlineString") return undefined;
  // The schema reads a scalar as the member that it spells, even if that looks like a number.
  const text = spellValue(meant, value.parent!.node, value.node.type === "Scalar");
  const range = [value.start, value.end] as const;
  return text
    ? fix(`Change \`${brief(value.node.text)}\` to \`${brief(meant)}\``, [{ range, text }])
    : undefined;
}

/** The entry or item at a path. Of a repeated key, the schema judges the last. */
function memberAt(document: Document, path: Path): Span | undefined {
  let span: Span | undefined = Positions.spansOf(document.cst).root;
  for (const step of path) {
    const members: readonly Span[] = span ? Positions.valueSpanOf(span).children : [];
    span =
      typeof step === "number"
        ? members[step]
        : members.findLast(({ node }) => "key" in node && node.key === step);
  }
  return span;
}

/** A key gets the default that the schema gives it, and else an empty value for the user to fill in. */
function adding(document: Document, findings: readonly Misfit[]): QuickFix | undefined {
  const paths = findings.map(({ misfit }) => misfit.path);
  const map = getIn(document.cst, paths[0]!.slice(0, -1));
  if (!map || !isMap(map)) return undefined;
  let { cst } = document;
  for (const path of paths) cst = setIn(cst, path, document.describe(path)?.default ?? scalar(""));
  const keys = paths.map((path) => `\`${brief(String(path.at(-1)))}\``).join(", ");
  const title = `Add the missing ${paths.length > 1 ? "keys" : "key"} ${keys}`;
  return { title, edits: [oneEdit(document.text, printCst(cst))], findings };
}
