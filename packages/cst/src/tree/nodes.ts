// Nodes are data without methods. They are classes only so that a node can be
// told from data that looks like one, at no cost in memory.
//
// On every line, `end` is the trailing whitespace, if any, and the line ending.
// `leading` is the lines without data between it and the last line with data.
import type {
  BlockNode,
  ContentNode,
  CstNode,
  Diagnostic,
  InlineValueNode,
  Sigil,
  TriviaNode,
} from "./types.ts";

/** The root of a tree. */
export class DocumentNode {
  readonly type = "Document";
  /** The syntax faults, in line order. An edited tree works them out on first use. */
  declare readonly diagnostics: readonly Diagnostic[];
  /** The text starts with a byte-order mark. */
  readonly bom: boolean;
  /** `null` in an empty document. */
  readonly value: BlockNode | null;
  /** The lines after the last one with data. */
  readonly trailing: readonly TriviaNode[];

  /** @internal */
  constructor(bom: boolean, value: BlockNode | null, trailing: readonly TriviaNode[]) {
    this.bom = bom;
    this.value = value;
    this.trailing = trailing;
  }
}

/** `key: value` lines. */
export class BlockMapNode {
  readonly type = "BlockMap";
  readonly entries: readonly EntryNode[];

  /** @internal */
  constructor(entries: readonly EntryNode[]) {
    this.entries = entries;
  }
}

/** `- value` lines. */
export class BlockListNode {
  readonly type = "BlockList";
  readonly items: readonly ItemNode[];

  /** @internal */
  constructor(items: readonly ItemNode[]) {
    this.items = items;
  }
}

/** `| text` lines. */
export class BlockStringNode {
  readonly type = "BlockString";
  readonly fragments: readonly FragmentNode[];

  /** @internal */
  constructor(fragments: readonly FragmentNode[]) {
    this.fragments = fragments;
  }
}

/** A line of a block map, with the block below it. */
export class EntryNode {
  readonly type = "Entry";
  readonly leading: readonly TriviaNode[];
  readonly indent: string;
  readonly key: string;
  /** The colon, with the padding around it. */
  readonly marker: string;
  readonly value: ContentNode;
  readonly end: string;

  /** @internal */
  constructor(
    leading: readonly TriviaNode[],
    indent: string,
    key: string,
    marker: string,
    value: ContentNode,
    end: string,
  ) {
    this.leading = leading;
    this.indent = indent;
    this.key = key;
    this.marker = marker;
    this.value = value;
    this.end = end;
  }
}

/** A line of a block list, with the block below it. */
export class ItemNode {
  readonly type = "Item";
  readonly leading: readonly TriviaNode[];
  readonly indent: string;
  /** The dash, with the padding after it. */
  readonly marker: string;
  readonly value: ContentNode;
  readonly end: string;

  /** @internal */
  constructor(
    leading: readonly TriviaNode[],
    indent: string,
    marker: string,
    value: ContentNode,
    end: string,
  ) {
    this.leading = leading;
    this.indent = indent;
    this.marker = marker;
    this.value = value;
    this.end = end;
  }
}

/** A line of a block string. */
export class FragmentNode {
  readonly type = "Fragment";
  readonly leading: readonly TriviaNode[];
  readonly indent: string;
  readonly sigil: Sigil;
  readonly text: string;
  /** A `|` follows the text. */
  readonly trailer: boolean;
  readonly end: string;

  /** @internal */
  constructor(
    leading: readonly TriviaNode[],
    indent: string,
    sigil: Sigil,
    text: string,
    trailer: boolean,
    end: string,
  ) {
    this.leading = leading;
    this.indent = indent;
    this.sigil = sigil;
    this.text = text;
    this.trailer = trailer;
    this.end = end;
  }
}

/** An inline collection, or the root scalar, on a line of its own. */
export class ValueLineNode {
  readonly type = "ValueLine";
  readonly leading: readonly TriviaNode[];
  readonly indent: string;
  readonly value: InlineValueNode;
  readonly end: string;

  /** @internal */
  constructor(leading: readonly TriviaNode[], indent: string, value: InlineValueNode, end: string) {
    this.leading = leading;
    this.indent = indent;
    this.value = value;
    this.end = end;
  }
}

/** Bare text, which may be empty. */
export class ScalarNode {
  readonly type = "Scalar";
  readonly text: string;

  /** @internal */
  constructor(text: string) {
    this.text = text;
  }
}

/** A string on the line of its entry or item. */
export class InlineStringNode {
  readonly type = "InlineString";
  readonly sigil: Sigil;
  readonly text: string;
  /** A `|` follows the text. */
  readonly trailer: boolean;

  /** @internal */
  constructor(sigil: Sigil, text: string, trailer: boolean) {
    this.sigil = sigil;
    this.text = text;
    this.trailer = trailer;
  }
}

/** `[ a, b ]` */
export class InlineListNode {
  readonly type = "InlineList";
  readonly items: readonly InlineValueNode[];
  /** The text around the items: `"[ "`, `", "`, `" ]"`. Padding never comes before an empty scalar. */
  readonly punctuation: readonly string[];

  /** @internal */
  constructor(items: readonly InlineValueNode[], punctuation: readonly string[]) {
    this.items = items;
    this.punctuation = punctuation;
  }
}

/** `{ a: b }` */
export class InlineMapNode {
  readonly type = "InlineMap";
  readonly entries: readonly InlineEntryNode[];
  /** The text around the entries: `"{ "`, `", "`, `" }"`. Padding never comes before an empty scalar. */
  readonly punctuation: readonly string[];

  /** @internal */
  constructor(entries: readonly InlineEntryNode[], punctuation: readonly string[]) {
    this.entries = entries;
    this.punctuation = punctuation;
  }
}

/** A member of an inline map. */
export class InlineEntryNode {
  readonly type = "InlineEntry";
  readonly key: string;
  /** The colon, with the padding around it. */
  readonly marker: string;
  readonly value: InlineValueNode;

  /** @internal */
  constructor(key: string, marker: string, value: InlineValueNode) {
    this.key = key;
    this.marker = marker;
    this.value = value;
  }
}

/** A `#` line. */
export class CommentNode {
  readonly type = "Comment";
  readonly indent: string;
  /** All that follows the `#`, the first space included. */
  readonly text: string;
  readonly end: string;

  /** @internal */
  constructor(indent: string, text: string, end: string) {
    this.indent = indent;
    this.text = text;
    this.end = end;
  }
}

/** A line with nothing but whitespace. */
export class EmptyLineNode {
  readonly type = "EmptyLine";
  readonly end: string;

  /** @internal */
  constructor(end: string) {
    this.end = end;
  }
}

/** A line that cannot be read, or has no place in the structure. */
export class ErrorLineNode {
  readonly type = "ErrorLine";
  readonly indent: string;
  readonly text: string;
  readonly end: string;

  /** @internal */
  constructor(indent: string, text: string, end: string) {
    this.indent = indent;
    this.text = text;
    this.end = end;
  }
}

/** Shared by all lines that have nothing above them. */
export const NO_TRIVIA: readonly TriviaNode[] = Object.freeze([]);

// A registered symbol, so that two installed copies of this package know each other's nodes.
const BRAND = Symbol.for("@nice-data/cst.node");

for (const { prototype } of [
  DocumentNode,
  BlockMapNode,
  BlockListNode,
  BlockStringNode,
  EntryNode,
  ItemNode,
  FragmentNode,
  ValueLineNode,
  ScalarNode,
  InlineStringNode,
  InlineListNode,
  InlineMapNode,
  InlineEntryNode,
  CommentNode,
  EmptyLineNode,
  ErrorLineNode,
]) {
  Object.defineProperty(prototype, BRAND, { value: true });
}

/** True for a real node; false for a copy or a look-alike. */
export function isNode(value: unknown): value is CstNode {
  return typeof value === "object" && value !== null && BRAND in value;
}
