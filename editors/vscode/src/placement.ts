// Where pasted Nice goes in a file. Nothing here needs VS Code.
import { getIn, parseCst, printCst, setIn, string } from "@nice-data/cst";
import { checkPaste, structureOf, type Edit, type Structure } from "./structure.ts";

/** A place in a text, from 0. */
export interface Position {
  readonly line: number;
  readonly character: number;
}

/** From one place to another. */
export interface Span {
  readonly start: Position;
  readonly end: Position;
}

/**
 * The edit that pastes the document `nice` at a selection. `unit` is one level of indentation.
 * Throws if the result would have a new fault, or if a line would come to belong to another key.
 */
export function place(
  source: string,
  selection: Span,
  nice: string,
  unit: string,
): Span & { insert: string } {
  const text = source.replaceAll("\r\n", "\n");
  const structure = structureOf(text);
  const edit = editAt(structure, offsetAt(text, selection.start), offsetAt(text, selection.end), nice, unit);
  checkPaste(structure, edit);
  return { start: positionAt(text, edit.from), end: positionAt(text, edit.to), insert: edit.insert };
}

/** At a line's start it goes above; after a `:` or `-` it is the value; and else it follows all that the line holds. */
function editAt(structure: Structure, from: number, selectionEnd: number, nice: string, unit: string): Edit {
  const { text, lines } = structure;
  // A selection that ends at the start of a line takes nothing of that line.
  const to = selectionEnd > from && text[selectionEnd - 1] === "\n" ? selectionEnd - 1 : selectionEnd;
  const [start, end] = [lineStart(text, from), lineEnd(text, to)];
  const indent = indentAt(text, start);
  const endsLine = isBlank(text.slice(to, end));
  if (isBlank(text.slice(start, from))) {
    const stop = endsLine ? Math.min(end + 1, text.length) : wholeLinesEnd(text, start, to);
    return { from: start, to: stop, insert: indented(nice, depthAt(structure, stop, indent)) };
  }
  const line = lines.get(start + indent.length);
  const markerEnd = line?.markerEnd ?? Infinity;
  if (endsLine && markerEnd <= from && isBlank(text.slice(markerEnd, from))) {
    const below = (): string => `\n${indented(nice, depthAt(structure, end, indent + unit)).slice(0, -1)}`;
    return { from: markerEnd, to: end, insert: afterMarker(nice) ?? below() };
  }
  const after = lineEnd(text, line?.end ?? from);
  return {
    from: after,
    to: after,
    insert: `\n${indented(nice, depthAt(structure, after, indent)).slice(0, -1)}`,
  };
}

/** A selection that ends in the middle of a line's text replaces nothing. */
function wholeLinesEnd(text: string, start: number, to: number): number {
  const last = lineStart(text, to);
  return isBlank(text.slice(last, to)) ? last : start;
}

/** At least as deep as the next line, which would otherwise belong to what is pasted. */
function depthAt({ text, lines }: Structure, offset: number, wanted: string): string {
  const next = [...lines.keys()].find((start) => start >= offset);
  const indent = next === undefined ? "" : indentAt(text, lineStart(text, next));
  return indent.length > wanted.length ? indent : wanted;
}

/** A scalar cannot stand on a line of its own, and after a marker some text needs a sigil. */
function afterMarker(nice: string): string | undefined {
  const value = getIn(parseCst(nice), []);
  if (value?.type !== "Scalar" || nice !== `${value.text}\n`) return undefined;
  const item = getIn(parseCst(`- ${nice}`), [0]);
  if (item?.type === "Scalar" && item.text === value.text && isValid(`- ${nice}`)) return ` ${value.text}`;
  return printCst(setIn(parseCst("-\n"), [0], string(value.text))).slice(1, -1);
}

function isValid(text: string): boolean {
  return parseCst(text).diagnostics.length === 0;
}

function indented(nice: string, indent: string): string {
  return nice.replace(/(?<=^|\n)(?=[^\n])/g, indent);
}

function isBlank(text: string): boolean {
  return /^[ \t]*$/.test(text);
}

function indentAt(text: string, start: number): string {
  return /^[ \t]*/.exec(text.slice(start))![0];
}

function lineStart(text: string, offset: number): number {
  return text.slice(0, offset).lastIndexOf("\n") + 1;
}

function lineEnd(text: string, offset: number): number {
  return `${text}\n`.indexOf("\n", offset);
}

function offsetAt(text: string, { line, character }: Position): number {
  return text.split("\n", line).reduce((offset, { length }) => offset + length + 1, character);
}

function positionAt(text: string, offset: number): Position {
  const lines = text.slice(0, offset).split("\n");
  return { line: lines.length - 1, character: lines.at(-1)!.length };
}
