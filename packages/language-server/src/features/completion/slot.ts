// Works out what is being typed. The line is seldom Nice yet, so the parser is asked about
// versions of the text in which a marker stands for the unfinished word.
import { parseCst, type DocumentNode, type Path, type Range } from "@nice-data/cst";
import { isMap, Positions, type Span } from "@nice-data/cst/internal";
import { openBrackets } from "./open-brackets.ts";

/** A place for a key or a value. */
export interface Slot {
  /** `item` is the start of a line among list items, where the dash is still missing. */
  readonly wants: "key" | "value" | "item";
  /** Of the map for a key, and else of the value. */
  readonly path: Path;
  /** The document without the unfinished word, which must not narrow a union. */
  readonly cst: DocumentNode;
  /** What has been typed of the word. */
  readonly range: Range;
  /** The version that has the marker, and its node there. */
  readonly marked: DocumentNode;
  readonly span: Span;
  readonly indent: string;
  /** The keys that the map has already. */
  readonly taken: readonly string[];
  /** A key's colon is there already. */
  readonly hasColon: boolean;
}

const MARKER = "\ue000";

/** A line, cut around the word at the cursor. */
interface Cut {
  readonly text: string;
  readonly lineStart: number;
  readonly lineEnd: number;
  readonly indent: string;
  readonly range: Range;
}

/** What may be typed at an offset. Nothing in a comment or a string, or on a line that has no place. */
export function slotAt(text: string, offset: number): Slot | undefined {
  let lineStart = offset;
  while (lineStart > 0 && !"\r\n".includes(text[lineStart - 1]!)) lineStart--;
  if (lineStart === 0 && offset > 0 && text.startsWith("\ufeff")) lineStart++;
  const lineEnd = offset + /^[^\r\n]*/.exec(text.slice(offset))![0].length;
  const [, indent = "", typed = ""] = /^([ \t]*)([^]*)/.exec(text.slice(lineStart, offset))!;
  if (/^(?:#|[|+>] )/.test(typed)) return undefined;
  const head = /^(?:-(?:[ \t]+|$)|(?![[{])[^:]*:(?:[ \t]+|$))?/.exec(typed)![0];
  const start = lineStart + indent.length + head.length;
  const line = { text, lineStart, lineEnd, indent };
  if (/^[[{]/.test(text.slice(start, offset))) return inBrackets({ ...line, range: [start, offset] });
  if (head === "") return typed.includes(":") ? undefined : atLineStart({ ...line, range: [start, offset] });
  if (/^[|+>]/.test(text.slice(start, offset))) return undefined;
  // A suggestion replaces the rest of the line, so it is not offered before more than the end of a word.
  if (/^[[{]|\s/.test(text.slice(offset, lineEnd).trim())) return undefined;
  const space = /[ \t]$/.test(head) ? "" : " ";
  return probe({ ...line, range: [start, lineEnd] }, "value", space + MARKER, "");
}

function atLineStart(cut: Cut): Slot | undefined {
  const [start, offset] = cut.range;
  const rest = cut.text.slice(offset, cut.lineEnd);
  if (/^[ \t]*(?:#|[-|+>](?: |$)|[[{])/.test(cut.text.slice(start, cut.lineEnd))) return undefined;
  const colon = rest.indexOf(":");
  if (colon >= 0) return probe({ ...cut, range: [start, offset + colon] }, "key", MARKER, undefined);
  const whole = { ...cut, range: [start, cut.lineEnd] } as const;
  const asKey = probe(whole, "key", `${MARKER}:`, "");
  // Above the first item of a list, a key would fit too: but then the items no longer do.
  const isAboveItem = new RegExp(`^\\s*?[\\r\\n]${cut.indent}-(?:\\s|$)`).test(cut.text.slice(cut.lineEnd));
  return asKey && !(isAboveItem && asKey.taken.length === 0)
    ? asKey
    : probe(whole, "item", `- ${MARKER}`, "-");
}

function inBrackets(cut: Cut): Slot | undefined {
  const { text, lineEnd } = cut;
  const [valueStart, offset] = cut.range;
  const { closers, wordStart, wantsKey } = openBrackets(text.slice(valueStart, offset));
  if (closers === "") return undefined;
  const start = valueStart + wordStart;
  const rest = text.slice(offset, lineEnd);
  const end = offset + /^[^,:\]}]*/.exec(rest)![0].trimEnd().length;
  const hasColon = wantsKey && /^[ \t]*:/.test(text.slice(end, lineEnd));
  const word = wantsKey && !hasColon ? `${MARKER}:` : MARKER;
  const wants = wantsKey ? "key" : "value";
  // First with the rest of the line, whose members count too; and if that is not whole, without it.
  const closed = {
    ...cut,
    text: text.slice(0, end) + closers + text.slice(lineEnd),
    range: [start, end],
  } as const;
  return (
    probe({ ...cut, range: [start, end] }, wants, word, hasColon ? undefined : "") ??
    probe(closed, wants, wantsKey ? `${MARKER}:` : word, "")
  );
}

/** Tries `word` in the place of the range. The schema is asked about the text with `blank` there, or else with the word. */
function probe(
  { text, range, indent }: Cut,
  wants: Slot["wants"],
  word: string,
  blank: string | undefined,
): Slot | undefined {
  const [start, end] = range;
  const parseWith = (piece: string): DocumentNode => parseCst(text.slice(0, start) + piece + text.slice(end));
  const marked = parseWith(word);
  const span = Positions.spanAt(marked, start + word.indexOf(MARKER) + 1);
  const { node, parent } = span;
  if (
    wants === "key" ? !("key" in node) || node.key !== MARKER : node.type !== "Scalar" || node.text !== MARKER
  )
    return undefined;
  const taken =
    wants === "key" && isMap(parent!.node)
      ? parent!.node.entries.map(({ key }) => key).filter((key) => key !== MARKER)
      : [];
  const path = wants === "key" ? Positions.pathOf(parent!) : Positions.pathOf(span);
  // Without its key, the comma of an entry in brackets would be a fault.
  const isComplete = blank === undefined || (wants === "key" && /^[ \t]*,/.test(text.slice(end, end + 80)));
  return {
    wants,
    path,
    cst: isComplete ? marked : parseWith(blank),
    range,
    marked,
    span,
    indent,
    taken,
    hasColon: blank === undefined,
  };
}
