// Remedies for what people write because YAML has it.
import { Mending, Writable, Writing, type Sigil, type TextEdit } from "@nice-data/cst/internal";
import type { RawLine, RawLines } from "./lines.ts";
import type { Remedy } from "./remedies.ts";

const ITEM = /^-(?:[ \t]|$)/;
const BLOCK_SCALAR = /^(-|[^:]*:)[ \t]+([|>])(?:[-+]\d?|\d[-+]?)?$/;

/** For `---` and `...`. A comment after them stays. */
export function removeMarker({ content, start, contentStart, next }: RawLine): Remedy | undefined {
  const marker = /^(?:---|\.\.\.)(?:$| +(?=#))/.exec(content)?.[0];
  if (marker === undefined) return undefined;
  const end = marker === content ? next : contentStart + marker.length;
  return { message: "Remove the marker.", edit: { range: [start, end], text: "" } };
}

/** For a list that is level with its key. */
export function indentList(key: RawLine, first: RawLine, lines: RawLines): Remedy | undefined {
  if (key.indent !== first.indent || key.content.indexOf(":") !== key.content.length - 1) return undefined;
  if (ITEM.test(key.content) || !ITEM.test(first.content)) return undefined;
  const isInList = (line: RawLine): boolean =>
    isDeeper(line, key) || (line.indent === key.indent && ITEM.test(line.content));
  const run = lines.below(key, (line) => isInList(line) || isComment(line));
  // The comments after the last item are about what follows.
  const list = run.slice(0, run.findLastIndex(isInList) + 1);
  const edit = Mending.mergeEdits(lines.text, reindented(list, key.indent, key.indent + lines.unit));
  return edit && { message: "Indent the list below its key.", edit };
}

/** For `- key: value` over more keys, and `- - item` over more items. */
export function nestItem(item: RawLine, next: RawLine, lines: RawLines): Remedy | undefined {
  const [dash] = /^-[ \t]+(?=[^:]*:(?: |$)|- )/.exec(item.content) ?? [];
  if (dash === undefined) return undefined;
  const { eol, unit } = lines;
  // After `- key:`, the next line may be that key's own block, so only the dash tells where its siblings are.
  const besideDash = item.indent + " ".repeat(dash.length);
  const old =
    /:(?: +[|>][-+\d]*)?$/.test(item.content) && next.indent.startsWith(besideDash)
      ? besideDash
      : next.indent;
  const block = lines.below(item, (line) => isDeeper(line, item));
  const edits = [
    {
      range: [item.contentStart + 1, item.contentStart + dash.length],
      text: eol + item.indent + unit,
    } as const,
    ...reindented(block, old, item.indent + unit),
  ];
  return { message: "Put the `-` on a line of its own.", edit: Mending.mergeEdits(lines.text, edits)! };
}

/** For `key: |` and `key: >-` over indented text. */
export function blockScalarAsString(head: RawLine, lines: RawLines): Remedy | undefined {
  const [, marker, indicator] = BLOCK_SCALAR.exec(head.content) ?? [];
  const body =
    blockScalarHead(head.content) === undefined ? [] : lines.below(head, (line) => isDeeper(line, head));
  const margin = body.find(({ content }) => content !== "")?.indent;
  if (margin === undefined) return undefined;
  const texts = body.map(({ indent, content }) => content && indent.slice(margin.length) + content);
  const { eol, unit } = lines;
  const fragments = (indicator === "|" ? literal(texts) : folded(texts)).map(
    ([sigil, text], at) =>
      eol +
      head.indent +
      unit +
      Writing.spellFragment(at === 0 ? "|" : sigil, text, Writable.needsTrailer(text)),
  );
  const range = [head.contentStart + marker!.length, body.at(-1)!.contentEnd] as const;
  return { message: "Start each line of the text with a sigil.", edit: { range, text: fragments.join("") } };
}

/** For `key: |` over a line of text that is level with it, which is where Enter leaves the cursor. */
export function levelTextAsString(head: RawLine, line: RawLine, lines: RawLines): Remedy | undefined {
  const marker = blockScalarHead(head.content);
  if (marker === undefined || line.indent !== head.indent || line.index !== head.index + 1) return undefined;
  const fragment = Writing.spellFragment("|", line.content, Writable.needsTrailer(line.content));
  return {
    message: "Make it the first line of a string below the key.",
    edit: {
      range: [head.contentStart + marker.length, line.contentEnd],
      text: lines.eol + head.indent + lines.unit + fragment,
    },
  };
}

/** Of a line's content such as `run: |` or `- >-`, the part up to and with its `:` or `-`. */
export function blockScalarHead(content: string): string | undefined {
  // In `- run: |`, all after the dash is one scalar, so nothing can go below it yet.
  return /^(?:#|[|+>] |- .*:)/.test(content) ? undefined : BLOCK_SCALAR.exec(content)?.[1];
}

function literal(texts: readonly string[]): [Sigil, string][] {
  return texts.map((text) => [">", text]);
}

/** Lines of a paragraph are joined by a space, and an empty line between paragraphs stands for one break. */
function folded(texts: readonly string[]): [Sigil, string][] {
  const isProse = (text: string | undefined): boolean => text !== undefined && /^[^ \t]/.test(text);
  return texts.flatMap((text, at): [Sigil, string][] => {
    if (text === "" && isProse(texts[at - 1])) return [];
    return [[isProse(text) && isProse(texts[at - 1]) ? "+" : ">", text]];
  });
}

function reindented(lines: readonly RawLine[], from: string, to: string): TextEdit[] {
  return lines
    .filter(({ content, indent }) => content !== "" && indent.startsWith(from))
    .map(({ start }) => ({ range: [start, start + from.length], text: to }));
}

function isDeeper(line: RawLine, than: RawLine): boolean {
  return line.indent.length > than.indent.length;
}

function isComment({ content }: RawLine): boolean {
  return content.startsWith("#");
}
