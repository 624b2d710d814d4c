// Lines below `# prettier-ignore`. Only their indentation follows the file, and repairable faults are mended.
import {
  BlockLines,
  checkDepth,
  Mending,
  Writing,
  type ContentNode,
  type LineNode,
} from "@nice-data/cst/internal";
import { printInline } from "./inline.ts";
import type { Output } from "./output.ts";

/** Writes a line and all below it, but not what is above it. */
export function writeAsWritten(line: LineNode, level: number, output: Output): void {
  checkDepth(level);
  const below = BlockLines.blockBelow(line);
  output.line(level, spell(line), below !== undefined || BlockLines.hasRoomBelow(line));
  for (const inner of below ? BlockLines.linesOf(below) : []) {
    output.triviaAsWritten(inner.leading);
    output.open.enter(level + 1, inner.indent);
    writeAsWritten(inner, level + 1, output);
  }
}

function spell(line: LineNode): string {
  if (line.type === "Fragment") return Writing.spellFragment(line.sigil, line.text, line.trailer);
  if (line.type === "ValueLine") return printInline(line.value, "as written");
  return (
    (line.type === "Entry" ? line.key : "") + Mending.mendMarker(line.marker) + spellAfterMarker(line.value)
  );
}

function spellAfterMarker(value: ContentNode): string {
  switch (value.type) {
    case "InlineString":
      return Writing.spellFragment(value.sigil, value.text, value.trailer);
    case "Scalar":
    case "InlineList":
    case "InlineMap":
      return printInline(value, "as written");
    default:
      return "";
  }
}
