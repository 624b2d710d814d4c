// What the rules have in common.
import type { CstNode, EntryNode, InlineEntryNode, Range, ScalarNode } from "@nice-data/cst";
import {
  FileStyle,
  inlineMembersOf,
  Lookalikes,
  Writable,
  Writing,
  type InlineCollectionNode,
  type TextEdit,
} from "@nice-data/cst/internal";
import type { LintedFile } from "../source.ts";
import type { Listeners } from "../rule.ts";

/** An entry of either kind of map. */
export type AnyEntry = EntryNode | InlineEntryNode;

/** Listens to the entries of both kinds of map. */
export function onEntry(listener: (entry: AnyEntry) => void): Listeners {
  return { Entry: listener, InlineEntry: listener };
}

/** The range of an entry's key; of its colon, if the key is empty. */
export function keyRange(source: LintedFile, entry: AnyEntry): Range {
  const start = source.startOf(entry);
  return [start, start + (entry.key.length || 1)];
}

const keysOfMaps = new WeakMap<CstNode, Set<string>>();

/** The edit that gives an entry another key, if that key can be written there and is not taken. */
export function rename(source: LintedFile, entry: AnyEntry, key: string): TextEdit | undefined {
  const map = source.getParent(entry) as CstNode & { entries: readonly AnyEntry[] };
  const taken = keysOfMaps.get(map) ?? new Set(map.entries.map((sibling) => sibling.key));
  keysOfMaps.set(map, taken);
  if (
    taken.has(key) ||
    Writable.keyProblem(key) ||
    (entry.type === "InlineEntry" && !Writable.canBeInlineKey(key))
  )
    return undefined;
  const start = source.startOf(entry);
  // At the very start, U+FEFF would read as a byte-order mark.
  if (start === 0 && key.startsWith("\ufeff")) return undefined;
  // Any space before the colon is replaced too, because the key `-` followed by a space would read as a
  // list item.
  return { range: [start, start + entry.key.length + entry.marker.indexOf(":")], text: key };
}

/** The edit that puts text in the place of a scalar, in a form that is read as that text. */
export function respell(
  source: LintedFile,
  scalar: ScalarNode,
  text: string,
  form: "text" | "typed" | "string",
): TextEdit | undefined {
  const holder = source.getParent(scalar)!;
  const spelled = Writing.spellIn(
    holder,
    form === "string" ? { kind: "string", text } : { kind: "text", text, bare: form === "typed" },
  );
  if (spelled === undefined) return undefined;
  const [start, end] = source.getRange(scalar);
  if (!("end" in holder)) return { range: [start, end], text: spelled };
  // The line must not end in whitespace: neither its own, nor the padding before an empty value.
  const padding =
    spelled === "" && "marker" in holder ? holder.marker.length - holder.marker.trimEnd().length : 0;
  return { range: [start - padding, end + holder.end.replace(/[\r\n]/g, "").length], text: spelled };
}

/**
 * The ranges where a comma splits quoted or bracketed text, as in `["a, b"]`. `closers` lists the closing
 * characters to look for.
 */
export function cutsIn(source: LintedFile, collection: InlineCollectionNode, closers: string): Range[] {
  const cuts: Range[] = [];
  let open: { scalar: ScalarNode; closer: string } | undefined;
  for (const member of inlineMembersOf(collection)) {
    const value = member.type === "InlineEntry" ? member.value : member;
    if (value.type !== "Scalar") continue;
    const text = member.type === "InlineEntry" ? `${member.key} ${value.text}` : value.text;
    if (open && closes(text, open.closer)) {
      cuts.push([source.getRange(open.scalar)[0], source.getRange(value)[1]]);
      open = undefined;
      continue;
    }
    const closer = Lookalikes.missingCloser(value.text);
    if (closer !== undefined && closers.includes(closer)) open = { scalar: value, closer };
  }
  return cuts;
}

/**
 * True if `text` closes a quote or bracket opened earlier. A quote before a letter or digit, as in `'90s`,
 * does not.
 */
function closes(text: string, closer: string): boolean {
  const at = text.indexOf(closer);
  if (at < 0) return false;
  if (closer === '"' || closer === "'") return !/[\p{L}\p{N}]/u.test(text.charAt(at + 1));
  return !text.slice(0, at).includes(closer === "}" ? "{" : "(");
}

const styles = new WeakMap<LintedFile, FileStyle>();

/** The file's line ending and level of indentation. */
export function styleOf(source: LintedFile): Pick<FileStyle, "eol" | "unit"> {
  const style = styles.get(source) ?? new FileStyle(source.ast, {});
  styles.set(source, style);
  return style;
}

/** True if the text is a regular expression in Unicode mode. */
export function isRegExp(pattern: string): boolean {
  try {
    return Boolean(new RegExp(pattern, "u"));
  } catch {
    return false;
  }
}
