// Suggested edits for syntax faults. Each guesses what the author meant, so none is applied as a fix.
import { parseCst, type Diagnostic } from "@nice-data/cst";
import { Writable, Writing, type TextEdit } from "@nice-data/cst/internal";
import type { Finding } from "../finding.ts";
import type { RawLine, RawLines } from "./lines.ts";
import { blockScalarAsString, indentList, levelTextAsString, nestItem, removeMarker } from "./yaml-habits.ts";

/** An edit that mends a fault, with what it does. */
export type Remedy = Finding["suggestions"][number];

/** An entry or an item whose value is a string. The groups are its marker and that string. */
const INLINE_STRING = /^(-|(?![-#|+>](?: |$))[^:]*:)[ \t]+([|+>] .+)$/;

/** What would mend a fault, if anything is clear. */
export function remediesFor(fault: Diagnostic, lines: RawLines): Remedy[] {
  const line = lines.at(fault.line - 1);
  const remedy = remedyFor(fault, line, lines);
  return [...continueString(line, lines), ...(remedy ? [remedy] : [])];
}

/** For a line without a sigil that stands below a line of a string. */
function continueString(line: RawLine, lines: RawLines): Remedy[] {
  if (/^(?:[|+>#]|$)/.test(line.content)) return [];
  const above = lines.fragmentAbove(line);
  if (!above) return continueInlineString(line, lines);
  // Any deeper indentation becomes part of the text.
  const start = line.start + above.indent.length;
  return continuations(line, start, "", lines.text.slice(start, line.contentEnd));
}

/** Below `run: | npm ci`, the string has to move to a line of its own before it can go on. */
function continueInlineString(line: RawLine, lines: RawLines): Remedy[] {
  const above = line.index > 0 ? lines.at(line.index - 1) : undefined;
  const [, marker, fragment] = INLINE_STRING.exec(above?.content ?? "") ?? [];
  if (!above || fragment === undefined || !line.indent.startsWith(above.indent)) return [];
  // Level with the key, an entry or an item is no part of the string, whatever else is wrong with it.
  if (line.indent === above.indent && /^(?:-(?: |$)|[^\s:]+:)/.test(line.content)) return [];
  const newLine = lines.eol + above.indent + lines.unit;
  return continuations(line, above.contentStart + marker!.length, newLine + fragment + newLine, line.content);
}

/** The two ways to make a fragment of `line`. Each replaces all from `start` with `before` and that fragment. */
function continuations(line: RawLine, start: number, before: string, indented: string): Remedy[] {
  const remedy = (sigil: "+" | ">", message: string, text: string): Remedy => ({
    message,
    edit: {
      range: [start, line.contentEnd],
      text: before + Writing.spellFragment(sigil, text, Writable.needsTrailer(text)),
    },
  });
  return [
    remedy(">", "Start it with `> `, as a new line of the string.", indented),
    remedy("+", "Start it with `+ `, to join it to the line above with a space.", line.content),
  ];
}

function remedyFor({ code, range }: Diagnostic, line: RawLine, lines: RawLines): Remedy | undefined {
  if (code === "missing-space-after-colon") return spaceAfterColon(line, range[1]);
  if (code === "missing-space-after-sigil") return blockScalarAsString(line, lines) ?? asText(line);
  if (code === "invalid-inline")
    return commentAbove(line, range[0], lines) ?? (hasTextAfterBrackets(line) ? asText(line) : undefined);
  const above = lines.dataAbove(line.index);
  if (!above) return undefined;
  if (code === "unexpected-line")
    return (
      removeMarker(line) ??
      removeMarker(above) ??
      indentList(above, line, lines) ??
      levelTextAsString(above, line, lines)
    );
  if (line.indent.length <= above.indent.length || !/indent/.test(code)) return undefined;
  const beforeComment = /^(?:-|[^:]*:) +(?=#)/.exec(above.content)?.[0];
  if (beforeComment) return commentAbove(above, above.contentStart + beforeComment.length, lines);
  return blockScalarAsString(above, lines) ?? nestItem(above, line, lines);
}

function spaceAfterColon(line: RawLine, at: number): Remedy | undefined {
  const rest = line.content.slice(at - line.contentStart);
  if (rest.startsWith("//") || /^["']/.test(line.content)) return undefined;
  const oddSpace = /^\p{Zs}/u.test(rest) ? 1 : 0;
  const range = [at, at + oddSpace] as const;
  const isText = (/^[|+>]/.test(rest) || hasTextAfterBrackets(line)) && !Writable.needsTrailer(rest);
  return (
    ifSound(line, "Put a space after the colon.", { range, text: " " }) ??
    (isText ? ifSound(line, "Write it as text, after `: | `.", { range, text: " | " }) : undefined)
  );
}

function asText(line: RawLine): Remedy | undefined {
  const offset = /^(?:(?=[[{])|-[ \t]+|[^:]*:[ \t]+)/.exec(line.content)?.[0].length ?? 0;
  const value = line.content.slice(offset);
  const text = Writing.spellFragment("|", value, Writable.needsTrailer(value));
  return ifSound(line, "Write it as text, after `| `.", {
    range: [line.contentStart + offset, line.contentEnd],
    text,
  });
}

/** For `[draft] title` and `{{ name }}`, but not for a collection that is only unclosed. */
function hasTextAfterBrackets(line: RawLine): boolean {
  return /[\]}].*[^\]}, ]|\{\{/.test(line.content.slice(0, 1000));
}

function commentAbove(line: RawLine, hash: number, lines: RawLines): Remedy | undefined {
  const [code, comment] = [
    lines.text.slice(line.contentStart, hash),
    lines.text.slice(hash, line.contentEnd),
  ];
  if (!comment.startsWith("#") || !isSound(code.trimEnd())) return undefined;
  const text = `${comment.replace(/^#+ ?/, "# ").trimEnd()}${lines.eol}${line.indent}${code.trimEnd()}`;
  return {
    message: "Move the comment above the line.",
    edit: { range: [line.contentStart, line.contentEnd], text },
  };
}

function ifSound({ content, contentStart }: RawLine, message: string, edit: TextEdit): Remedy | undefined {
  const [start, end] = edit.range.map((offset) => offset - contentStart);
  return isSound(content.slice(0, start) + edit.text + content.slice(end)) ? { message, edit } : undefined;
}

function isSound(line: string): boolean {
  return parseCst(`${line}\n`, { maxLength: Infinity }).diagnostics.every(({ repairable }) => repairable);
}
