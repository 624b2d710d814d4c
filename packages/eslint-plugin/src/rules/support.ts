// What the rules have in common.
import type { CstNode, EntryNode, InlineEntryNode, Range, ScalarNode } from "@nice-data/cst";
import { canBeInlineKey, FileStyle, keyProblem, spellIn, type TextEdit } from "@nice-data/cst/internal";
import type { NiceSourceCode } from "../language/source-code.ts";
import type { NiceRule, NiceRuleVisitor } from "../types.ts";

/** An entry of either kind of map. */
export type AnyEntry = EntryNode | InlineEntryNode;

/** A rule's `context`. */
export type Context<Options extends unknown[] = unknown[]> = Parameters<NiceRule<Options>["create"]>[0];

/** A change that is offered, not made. It is left out if there is no `edit`. */
export interface Suggestion {
  readonly messageId: string;
  readonly edit: TextEdit | undefined;
}

/** A problem at a range of the text. */
export interface Report {
  readonly range: Range;
  readonly messageId: string;
  readonly data?: Record<string, string | number>;
  readonly fix?: TextEdit | undefined;
  readonly suggest?: readonly Suggestion[];
}

/** Reports a problem by offsets rather than by node. */
export function report(context: Context, { range, messageId, data = {}, fix, suggest = [] }: Report): void {
  const asFix =
    ({ range: [start, end], text }: TextEdit) =>
    () => ({ range: [start, end] as [number, number], text });
  context.report({
    loc: context.sourceCode.getLocOfRange(range),
    messageId,
    data,
    fix: fix ? asFix(fix) : null,
    suggest: suggest.flatMap(({ messageId: id, edit }) =>
      edit ? { messageId: id, data, fix: asFix(edit) } : [],
    ),
  });
}

/** Listens to the entries of both kinds of map. */
export function onEntry(listener: (entry: AnyEntry) => void): NiceRuleVisitor {
  return { Entry: listener, InlineEntry: listener };
}

/** The range of an entry's key; of its colon, if the key is empty. */
export function keyRange(sourceCode: NiceSourceCode, entry: AnyEntry): Range {
  const [start] = sourceCode.getRange(entry);
  return [start, start + (entry.key.length || 1)];
}

const keysOfMaps = new WeakMap<CstNode, Set<string>>();

/** The edit that gives an entry another key, if that key can be written there and is not taken. */
export function rename(sourceCode: NiceSourceCode, entry: AnyEntry, key: string): TextEdit | undefined {
  const map = sourceCode.getParent(entry) as CstNode & { entries: readonly AnyEntry[] };
  const taken = keysOfMaps.get(map) ?? new Set(map.entries.map((sibling) => sibling.key));
  keysOfMaps.set(map, taken);
  if (taken.has(key) || keyProblem(key) || (entry.type === "InlineEntry" && !canBeInlineKey(key)))
    return undefined;
  const [start] = sourceCode.getRange(entry);
  // At the very start, U+FEFF would read as a byte-order mark.
  if (start === 0 && key.startsWith("\ufeff")) return undefined;
  // Space before the colon goes too: after the key `-` it would make an item.
  return { range: [start, start + entry.key.length + entry.marker.indexOf(":")], text: key };
}

/** The edit that puts text in the place of a scalar, in a form that is read as that text. */
export function respell(
  sourceCode: NiceSourceCode,
  scalar: ScalarNode,
  text: string,
  form: "text" | "typed" | "string",
): TextEdit | undefined {
  const holder = sourceCode.getParent(scalar)!;
  const spelled = spellIn(
    holder,
    form === "string" ? { kind: "string", text } : { kind: "text", text, bare: form === "typed" },
  );
  if (spelled === undefined) return undefined;
  const [start, end] = sourceCode.getRange(scalar);
  if (!("end" in holder)) return { range: [start, end], text: spelled };
  // The line must not end in whitespace: neither its own, nor the padding before an empty value.
  const padding =
    spelled === "" && "marker" in holder ? holder.marker.length - holder.marker.trimEnd().length : 0;
  return { range: [start - padding, end + holder.end.replace(/[\r\n]/g, "").length], text: spelled };
}

const styles = new WeakMap<NiceSourceCode, FileStyle>();

/** The file's line ending and level of indentation. */
export function styleOf(sourceCode: NiceSourceCode): Pick<FileStyle, "eol" | "unit"> {
  const style = styles.get(sourceCode) ?? new FileStyle(sourceCode.ast, {});
  styles.set(sourceCode, style);
  return style;
}
