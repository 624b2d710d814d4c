import type { Path } from "@nice-data/cst";
import { FileStyle, Writable } from "@nice-data/cst/internal";
import type { KeyInfo, PathInfo } from "@nice-data/schema";
import {
  CompletionItemKind,
  CompletionItemTag,
  InsertTextMode,
  type CompletionItem,
  type Position,
} from "vscode-languageserver";
import type { Client } from "../../client.ts";
import type { Document } from "../../document.ts";
import { markup, paragraphsOf, type Notes } from "../../markup.ts";
import { slotAt, type Slot } from "./slot.ts";
import { spellValue } from "./values.ts";

/** Something to insert. */
interface Insertion {
  readonly label: string;
  readonly text: string;
  readonly kind: CompletionItemKind;
  readonly detail?: string;
  readonly notes: Notes;
  /** It goes on a line of its own, below the `:` or `-` before the cursor. */
  readonly startsBlock?: boolean;
  /** What has been typed before the label, of the text that it replaces. */
  readonly lead?: string;
}

/** What the schema allows at a position: the keys that are not there yet, members, booleans and the default. */
export function completion(document: Document, position: Position, client: Client): CompletionItem[] {
  const offset = document.offsetAt(position);
  const slot = document.surroundings.schema && slotAt(document.text, offset);
  if (!slot) return [];
  const [start, end] = slot.range;
  const gap = /[ \t]*$/.exec(document.text.slice(Math.max(0, start - 80), start))![0];
  const needsSpace = slot.wants === "value" && gap === "" && "indent" in slot.span.parent!.node;
  return withoutRepeats(new Insertions(document, slot).all()).map(
    ({ label, text, kind, detail, notes, startsBlock, lead = "" }, at) => {
      // A line must not end in the space after its marker.
      const from = startsBlock ? start - gap.length : start;
      const newText = needsSpace && !startsBlock ? ` ${text}` : text;
      const paragraphs = paragraphsOf(notes);
      return {
        label,
        kind,
        detail,
        documentation: paragraphs.length > 0 ? markup(paragraphs, client.markdownInCompletions) : undefined,
        tags: notes.deprecated && client.completionTags ? [CompletionItemTag.Deprecated] : undefined,
        sortText: String(at).padStart(5, "0"),
        filterText: (startsBlock ? gap : "") + lead + label,
        insertTextMode: client.verbatimInsertions ? InsertTextMode.asIs : undefined,
        textEdit: document.editOf({ range: [from, end], text: newText }),
      };
    },
  );
}

/** A name may be both a key and a list's item, as below a workflow's `on`. The first is kept. */
function withoutRepeats(insertions: readonly Insertion[]): Insertion[] {
  const labels = new Set<string>();
  return insertions.filter(({ label }) => !labels.has(label) && labels.add(label));
}

class Insertions {
  private readonly style: FileStyle;
  private readonly isInline: boolean;

  constructor(
    private readonly document: Document,
    private readonly slot: Slot,
  ) {
    this.style = new FileStyle(slot.marked, {});
    this.isInline = slot.span.parent!.node.type.startsWith("Inline");
  }

  all(): Insertion[] {
    const { wants, path, indent, taken } = this.slot;
    if (wants === "item") return this.items(path, indent);
    if (wants === "value")
      return (
        this.afterDashAndKey() ?? [
          ...this.values(path),
          ...(this.isInline || this.allowsText(path) ? [] : this.keysBelow(path, indent)),
        ]
      );
    const opensList = !this.isInline && !this.slot.hasColon && taken.length === 0;
    return [...this.keys(path, indent, taken), ...(opensList ? this.items([...path, 0], indent) : [])];
  }

  private describe(path: Path): PathInfo | undefined {
    return this.document.describe(path, this.slot.cst);
  }

  /** There, whatever is typed may be meant as it stands, and a key that resembles it would be in the way. */
  private allowsText(path: Path): boolean {
    const types = this.describe(path)?.types ?? [];
    return types.length === 0 || types.includes("string");
  }

  private keys(path: Path, indent: string, taken: readonly string[]): Insertion[] {
    const isWritable = (key: string): boolean =>
      !Writable.keyProblem(key) && (!this.isInline || Writable.canBeInlineKey(key));
    return (this.describe(path)?.keys ?? [])
      .filter(({ key }) => !taken.includes(key) && isWritable(key))
      .sort((a, b) => Number(a.deprecated) - Number(b.deprecated) || Number(b.required) - Number(a.required))
      .map((info) => ({
        label: info.key,
        text: this.slot.hasColon ? info.key : info.key + this.afterKey(info, indent),
        kind: CompletionItemKind.Property,
        detail: [info.types.join(" or "), info.required ? "required" : ""].filter(Boolean).join(", "),
        notes: info,
      }));
  }

  /** The cursor is left where the value goes. */
  private afterKey({ types }: KeyInfo, indent: string): string {
    if (this.hasBlockBelow()) return ":";
    if (this.isInline) return ": ";
    // Where either a block or a value may follow, a space would be a fault before the block.
    const mayBeBlock = types.length === 0 || types.includes("object") || types.includes("array");
    if (types.length !== 1) return mayBeBlock ? ":" : ": ";
    const below = this.newLine(indent);
    return types[0] === "object" ? `:${below}` : types[0] === "array" ? `:${below}- ` : ": ";
  }

  private hasBlockBelow(): boolean {
    const { node } = this.slot.span;
    return node.type === "Entry" && node.value.type !== "Scalar";
  }

  private newLine(indent: string): string {
    return this.style.eol + indent + this.style.unit;
  }

  /** A map's keys, after the `:` or `-` that is to hold it. */
  private keysBelow(path: Path, indent: string): Insertion[] {
    return this.keys(path, indent + this.style.unit, []).map((offer) => ({
      ...offer,
      text: this.newLine(indent) + offer.text,
      startsBlock: true,
    }));
  }

  /** After `- key: `, as in YAML: that key's values, each of which also puts the entry on a line of its own. */
  private afterDashAndKey(): Insertion[] | undefined {
    const { path, indent, span, range } = this.slot;
    const [lead, key] = /^([^:]+):[ \t]*/.exec(this.document.text.slice(...range)) ?? [];
    if (key === undefined || span.parent!.node.type !== "Item" || !this.describe(path)?.keys.length)
      return undefined;
    return (Writable.keyProblem(key) ? [] : this.values([...path, key])).map((offer) => ({
      ...offer,
      text: `${this.newLine(indent)}${key}: ${offer.text}`,
      startsBlock: true,
      lead,
    }));
  }

  /** A list's next item, dash and all. */
  private items(path: Path, indent: string): Insertion[] {
    if (!this.describe(path.slice(0, -1))?.types.includes("array")) return [];
    return [
      ...this.values(path).map((offer) => ({ ...offer, text: `- ${offer.text}` })),
      ...this.keysBelow(path, indent).map((offer) => ({
        ...offer,
        text: `-${offer.text}`,
        startsBlock: false,
      })),
    ];
  }

  private values(path: Path): Insertion[] {
    const info = this.describe(path);
    if (!info) return [];
    const plain = { deprecated: false };
    const isOpen = info.members.length === 0;
    const choices = [
      ...info.members.map((member) => ({ value: member.value, notes: member })),
      ...(isOpen && info.types.includes("boolean") ? [true, false] : []).map((value) => ({
        value,
        notes: plain,
      })),
      ...(isOpen && info.types.includes("null") ? [{ value: null, notes: plain }] : []),
      ...(info.default === undefined ? [] : [{ value: info.default, notes: plain }]),
    ];
    // Brackets hold no strings. But where the schema allows only text, a scalar such as `3.10` stays text.
    const isOnlyText = info.types.every((type) => type === "string");
    const spell = (value: unknown): string | undefined =>
      this.spell(value, path, false) ?? (isOnlyText ? this.spell(value, path, true) : undefined);
    const usual = info.default === undefined ? undefined : spell(info.default);
    const typed = new Set(
      choices.flatMap(({ value }) => (typeof value === "string" ? [] : (spell(value) ?? []))),
    );
    const offers = new Map<string, Insertion>();
    for (const { value, notes } of choices) {
      const text = spell(value);
      if (!text || offers.has(text)) continue;
      // Where text and another type are spelled alike, as `1` and `| 1` are, the label shows the sigil.
      const hasTwin = typed.has(value as string);
      const label = typeof value === "string" && !hasTwin ? value : text;
      offers.set(text, {
        label,
        text,
        kind: CompletionItemKind.Value,
        detail: text === usual ? "default" : undefined,
        notes,
      });
    }
    return [...offers.values()];
  }

  /** As the edits would write it here, so that text stays text. Nothing if it cannot stand on this line. */
  private spell(value: unknown, path: Path, bareText: boolean): string | undefined {
    const isItem = typeof path.at(-1) === "number";
    const holder = this.isInline ? (isItem ? "InlineList" : "InlineEntry") : isItem ? "Item" : "Entry";
    return spellValue(value, { type: holder }, bareText);
  }
}
