// A checked, uniform description of what is to be written.
import type { Typed } from "../spelling/typed.ts";
import type { TriviaNode, ValueNode } from "../tree/types.ts";

/** A value to write. Its text and keys are ones that Nice can hold. */
export type Data = TextData | ScalarData | StringData | NodeData | CollectionData;

/** Text whose form is for the writer to choose. */
export interface TextData {
  readonly kind: "text";
  readonly text: string;
  /** It may be bare even if it looks like a number, a boolean or null. */
  readonly bare: boolean;
}

/** A value that must be written as a bare scalar. */
export interface ScalarData {
  readonly kind: "scalar";
  readonly text: string;
  /** The value that `text` spells. If it is set, an existing scalar that spells the same value can stay. */
  readonly typed?: Typed;
}

/** Text that must be written as a string, with a sigil. */
export interface StringData {
  readonly kind: "string";
  readonly text: string;
  /** The offsets, in order, of the spaces at which a `+` fragment is to start. */
  readonly folds?: readonly number[] | undefined;
}

/** A part of some tree, to copy as written. */
export interface NodeData {
  readonly kind: "node";
  readonly node: ValueNode;
  /** Comments that come with it, before and after its own lines. */
  readonly above: readonly TriviaNode[];
  readonly below: readonly TriviaNode[];
}

/** A list or a map. */
export interface CollectionData {
  readonly kind: "list" | "map";
  readonly members: readonly Member[];
  /** It is to be a block, even where it would fit inline. */
  readonly block?: boolean;
  /** It is to be in brackets wherever it can be and fits, even if it is a map or holds collections. */
  readonly inline?: boolean;
}

/** A comment's text after the `# `, or `null` for an empty line. */
export type Note = string | null | IndentedNote;

/** A comment that is to stand deeper than its member, as far as the line above it allows. */
export interface IndentedNote {
  readonly text: string;
  readonly levels: number;
}

/** An entry, where `step` is its key, or an item, where it is its index. */
export interface Member {
  readonly step: string | number;
  readonly value: Data;
  readonly above?: readonly Note[] | undefined;
  /**
   * The notes after the member and its whole value, at the member's level. Only `writeDocument` writes these.
   */
  readonly below?: readonly Note[] | undefined;
}

/** True for a list or a map. */
export function isCollectionData(data: Data): data is CollectionData {
  return data.kind === "list" || data.kind === "map";
}
