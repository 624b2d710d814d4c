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
  const style = { ...resolveLayout(options), eol: EOL, padding: " " };
  const writer = new DocumentWriter(style.unit);
  writer.notes(above, "");
  guardStack(() => writer.root(data, Site.root(style)));
  writer.notes(below, "");
  const text = writer.toString();
  // At the very start, the U+FEFF of a key would read as a byte-order mark.
  return text.startsWith("\ufeff") ? EOL + text : text;
}

/** Prints each value as soon as it is written: keeping a whole tree until the end would take twice the time. */
class DocumentWriter extends TextBuilder {
  /** The latest entry or item, which limits how deep a comment can stand. */
  private lastIndent = "";
  private lastValue: Data | undefined;

  constructor(private readonly unit: string) {
    super();
  }

  root(data: Data, site: Site): void {
    if (isCollectionData(data) && data.members.length > 0) return this.block(data.members, site);
    const { value, after } = writeValue(data, site);
    this.add(printCst(ownLine(value, "", EOL)));
    this.trivia(after);
  }

  notes(notes: readonly Note[] | undefined, indent: string): void {
    if (!notes) return;
    for (const note of notes) {
      if (note === null) this.add(EOL);
      else if (typeof note === "string") this.comment(note, indent);
      else this.comment(note.text, this.deepened(indent, note.levels));
    }
  }

  private comment(text: string, indent: string): void {
    this.add(`${indent}#${text && ` ${text}`}${EOL}`);
  }

  /**
   * Adds up to `levels` levels to a comment's indentation. As in the formatter, the comment goes no deeper
   * than the line above, or one level deeper if that line's value is empty.
   */
  private deepened(indent: string, levels: number): string {
    const deepest = this.lastIndent + (this.lastValue && isEmpty(this.lastValue) ? this.unit : "");
    return indent + deepest.slice(indent.length, indent.length + levels * this.unit.length);
  }

  private block(members: readonly Member[], site: Site): void {
    const indent = site.blockIndent;
    for (const { step, value, above, below } of members) {
      this.notes(above, indent);
      this.add(typeof step === "string" ? `${indent}${step}:` : `${indent}-`);
      this.lastIndent = indent;
      this.lastValue = value;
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

function isEmpty(data: Data): boolean {
  if (isCollectionData(data)) return data.members.length === 0;
  return (data.kind === "text" || data.kind === "scalar") && data.text === "";
}
