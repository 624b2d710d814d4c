// What a fault's message says: the cause, then what to write instead.
import { brief, codePointName } from "../errors.ts";
import { unclosedQuote } from "../spelling/lookalikes.ts";
import type { OpenBlock } from "./open-block.ts";
import type { DataKind, SourceLine } from "./source-line.ts";
import { unicode } from "../unicode-pattern.ts";

const FRAGMENTS_HINT =
  "For text over several lines, put nothing after the `:` or `-`, and start each line below it with `> ` (a new line) or `+ ` (the same line).";
const MARKER_HINT = "Nice has no `---` or `...` markers: a file is one document. Remove the marker";
const TRAILING_COMMENT_HINT = "A comment needs a line of its own: move it above this line.";

/** The messages that never vary. */
export const MESSAGES = {
  conflict:
    "This is an unresolved merge conflict. Keep the lines that you want, and remove the markers `<<<<<<<`, `=======` and `>>>>>>>`.",
  byteOrderMark:
    "The file starts with a byte-order mark. Save it as UTF-8 without one, or run the formatter as `nice-data format --write`.",
  lineEnding: "The line ends in a carriage return. Save the file with LF line endings.",
  strayReturn: "There is a carriage return inside the line. Remove it, or start a new line with LF.",
  finalNewline:
    "The last line has no line feed, so the file may have been cut off. If it is whole, end it with a newline.",
  trailingWhitespace: "The line ends in whitespace. Remove it.",
  fragmentWhitespace:
    "The string's line ends in whitespace. Remove it, or put a `|` after it to keep it in the text.",
  hashSpace: "A comment needs a space after its `#`. Write `# note`.",
  spaceBeforeColon: "A key cannot end in whitespace. Put the `:` straight after it.",
  paddingTab: "A tab cannot be padding. Use spaces.",
  inlineKeyColon: "This key has no `:`. Write `{ key: value }`; for text in braces, put `| ` before it.",
  inlineComma: "There is nothing before this comma. Remove it.",
  ownLineScalar:
    "A scalar cannot stand on a line of its own. Put it after the `:` or `-` above, or start the line with `| ` for text or `- ` for a list item.",
  strayScalar: "A scalar can stand alone only as the whole document. Put `key: ` or `- ` before it.",
  tabsAmongSpaces: "This line is indented with tabs, but the file uses spaces. Indent it with spaces.",
  spacesAmongTabs: "This line is indented with spaces, but the file uses tabs. Indent it with tabs.",
  tabsAndSpaces: "This line is indented with both tabs and spaces. Use only one of them.",
} as const;

/** For a control character or a lone surrogate. */
export function forbiddenCharacter(code: number): string {
  const name = codePointName(code);
  if (code >= 0xd800)
    return `${name} is half of a surrogate pair, which UTF-8 cannot hold. Remove it, or restore the whole character.`;
  const hint = code === 0 ? " If the file is UTF-16, save it as UTF-8." : "";
  return `Nice cannot hold the control character ${name}. Remove it.${hint}`;
}

/** For `a:b`. */
export function missingSpaceAfterColon(key: string, rest: string): string {
  return `The first \`:\` on a line ends the key, and a space must follow it. ${colonRemedy(key, rest)}`;
}

function colonRemedy(key: string, rest: string): string {
  if (rest.startsWith("//")) return "A URL needs a key, `- ` or `| ` before it.";
  if (unicode`^\p{Zs}`.test(rest))
    return `What follows here is ${codePointName(rest.charCodeAt(0))}: type an ordinary space.`;
  if (unclosedQuote(key)) return "Nice has no quoting, so a key cannot hold a colon. Rename it.";
  const sigil = /^[|+>][^ ]/.test(rest) ? "| " : "";
  return `Write \`${brief(key)}: ${sigil}${brief(rest)}\`. A key cannot hold a colon.`;
}

/** For `k: +1`. */
export function missingSpaceAfterSigil(value: string): string {
  if (/^[|>](?:[-+]\d?|\d[-+]?)$/.test(value) && !/^>\d/.test(value)) {
    return `Nice has no \`${value}\` block scalars. ${FRAGMENTS_HINT}`;
  }
  return `A value that starts with \`${value[0]}\` is a string, and a space must follow that sigil. For this text, write \`| ${brief(value)}\`.`;
}

/** For `[ a`. */
export function unclosedInline(closer: string): string {
  const form = closer === "]" ? "`- item`" : "`key: value`";
  return `The closing \`${closer}\` is missing. An inline collection stands on one line: close it there, or drop the brackets and write indented ${form} lines. For text, put \`| \` before it.`;
}

/** For `[ a ] b`. */
export function textAfterInline(value: string, rest: string): string {
  const remedy = rest.startsWith("#")
    ? TRAILING_COMMENT_HINT
    : `Remove what follows it, or for text write \`| ${brief(value)}\`.`;
  return `An inline collection must end its line. ${remedy}`;
}

/** For `[ [ a ] b ]`. */
export function textAfterNested(closer: string): string {
  return `Only \`,\` or \`${closer}\` may follow a nested collection. Add a comma; for text, put \`| \` before the whole value.`;
}

/** For `{ #a: b }`. */
export function badInlineKey(start: string, value: string): string {
  return `An inline key cannot start with \`${start}\`. Rename the key, or for text write \`| ${brief(value)}\`.`;
}

/** For a line whose indentation is not what the file's level width leads to. */
export function offGrid(unit: string): string {
  const level = unit === "\t" ? "one tab" : unit.length === 1 ? "1 space" : `${unit.length} spaces`;
  return `The indentation fits no level: in this file a level is ${level}. Line it up with a block above, or put it one level below the last line.`;
}

/** For a one-space step in a file that has wider ones. */
export function straySpace(line: number): string {
  return `Line ${line} is indented by one space and other lines by more, so that space may be a stray one. Remove it, or indent every level alike.`;
}

/** For a line that is indented below the last line of `above`, which cannot have a block. */
export function unexpectedIndent(above: OpenBlock): string {
  if (above.kind === "none") return "The first line cannot be indented. Move it to the left margin.";
  if (above.kind === "Fragment")
    return "The lines of a string stand at one level. Line this one up, and put any indentation after its sigil.";
  if (above.kind === "ValueLine")
    return "The line above cannot have a block below it. If it is a key, end it with `:`.";
  if (above.form === "string")
    return `A string that starts on the line above also ends there. ${FRAGMENTS_HINT}`;
  const text = above.scalar;
  if (above.kind === "Item" && /:( |$)|^- /.test(text)) {
    return `\`- ${brief(text)}\` is one scalar, so no block can follow it. Put the \`-\` on a line of its own, and indent \`${brief(text)}\` below it with the other lines.`;
  }
  if (text.startsWith("#"))
    return `\`${brief(text)}\` is the value of the line above, so no block can follow it. ${TRAILING_COMMENT_HINT}`;
  if (/^[&!]/.test(text))
    return `Nice has no anchors or tags: \`${brief(text)}\` is the value of the line above, so no block can follow it. Remove it.`;
  return `The line above already has a value, so no block can follow it. Remove that value, or this indentation. ${FRAGMENTS_HINT}`;
}

const NAMES: Record<DataKind, readonly [one: string, many: string, form: string]> = {
  Entry: ["A map entry", "map entries", "key: value"],
  Item: ["A list item", "list items", "- value"],
  Fragment: ["A string fragment", "string fragments", "> text"],
  ValueLine: ["A value with no marker", "", ""],
};

/** True for the text of a line that is `---` or `...`. */
export function isDocumentMarker(text: string): boolean {
  return /^(?:---|\.\.\.)(?: |$)/.test(text);
}

/** For a line of another kind than `sibling`, the one before it in its block. */
export function unexpectedLine(line: SourceLine, sibling: OpenBlock): string {
  const bare = line.kind === "ValueLine" ? line.content : "";
  if (isDocumentMarker(bare)) return `${MARKER_HINT}.`;
  if (sibling.kind === "ValueLine" && isDocumentMarker(sibling.scalar))
    return `${MARKER_HINT} above this line.`;
  if (/^[\w.-]+ ?=/.test(bare)) return "An entry has a `:`, not an `=`. Write `key: value`.";
  if (sibling.kind === "ValueLine") {
    return "Nothing can follow a scalar or an inline collection that has a line to itself. Give each line a `key: ` or a `- `, or for text a `> `.";
  }
  const [, many, form] = NAMES[sibling.kind as DataKind];
  const cause = `${NAMES[line.kind as DataKind][0]} cannot stand among ${many}.`;
  if (sibling.form === "nothing" && sibling.kind === "Entry" && line.kind === "Item") {
    return `${cause} A list is indented below its key: indent the \`- \` lines one level deeper than \`${brief(sibling.key)}:\`.`;
  }
  return `${cause} Write it as \`${form}\`, or indent it below a key or \`-\` that has no value.`;
}
