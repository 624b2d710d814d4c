import { guardStack } from "../limits.ts";
import { resolveLayout, type LayoutOptions } from "../options.ts";
import { TextBuilder } from "../text-builder.ts";
import { isBlock } from "../tree/access.ts";
import { printCst } from "../tree/print.ts";
import type { ContentNode, TriviaNode } from "../tree/types.ts";
import { isCollectionData, type Data, type Member, type Note } from "./data.ts";
import { Site } from "./site.ts";
import { inlineForm, ownLine, writeValue } from "./value.ts";

const EOL = "\n";

/** The text of a new document, with comments and empty lines before and after its value. */
export function writeDocument(
  data: Data,
  options: LayoutOptions,
  above?: readonly Note[],
  below?: readonly Note[],
): string {
  const writer = new DocumentWriter();
  writer.notes(above, "");
  guardStack(() => writer.root(data, Site.root({ ...resolveLayout(options), eol: EOL, padding: " " })));
  writer.notes(below, "");
  const text = writer.toString();
  // At the very start, the U+FEFF of a key would read as a byte-order mark.
  return text.startsWith("\ufeff") ? EOL + text : text;
}

/** Prints each value as soon as it is written: keeping a whole tree until the end would take twice the time. */
class DocumentWriter extends TextBuilder {
  root(data: Data, site: Site): void {
    if (isCollectionData(data) && data.members.length > 0) return this.block(data.members, site);
    const { value, after } = writeValue(data, site);
    this.add(printCst(ownLine(value, "", EOL)));
    this.trivia(after);
  }

  notes(notes: readonly Note[] | undefined, indent: string): void {
    if (notes)
      for (const note of notes) this.add(note === null ? EOL : `${indent}#${note && ` ${note}`}${EOL}`);
  }

  private block(members: readonly Member[], site: Site): void {
    const indent = site.blockIndent;
    for (const { step, value, above, below } of members) {
      this.notes(above, indent);
      this.add(typeof step === "string" ? `${indent}${step}:` : `${indent}-`);
      this.value(value, site.inBlock(step, indent));
      this.notes(below, indent);
    }
  }

  private value(data: Data, site: Site): void {
    if (!isCollectionData(data)) {
      const { value, after } = writeValue(data, site);
      this.afterMarker(value);
      return this.trivia(after);
    }
    const inline = inlineForm(data, site);
    if (inline) return this.afterMarker(inline);
    this.add(EOL);
    this.block(data.members, site);
  }

  private afterMarker(value: ContentNode): void {
    const text = value.type === "Scalar" ? value.text : printCst(value);
    this.add(isBlock(value) || text === "" ? EOL + text : ` ${text}${EOL}`);
  }

  private trivia(lines: readonly TriviaNode[]): void {
    for (const line of lines) this.add(printCst(line));
  }
}
