// What every reader gives and every writer takes.
import type { Note } from "@nice-data/cst/internal";

export type { Note };

/** A value, independent of any format. */
export type Value = Text | Literal | Collection;

/** Text. */
export interface Text {
  readonly kind: "text";
  readonly text: string;
  /**
   * How the source wrote the text, which tells a writer whether it may be bare:
   * - `scalar`: as a Nice scalar.
   * - `string`: as a Nice string, as a scalar that a schema makes text, or in quotes though it looks like a date.
   * - `word`: as plain `yes`, `no`, `on` or `off` in YAML, whose type is up to the reader.
   * - `plain`: as other plain YAML that only Ruby gives a type, such as `:day`.
   * - `untyped`: in a format without types.
   */
  readonly origin?: "scalar" | "string" | "word" | "plain" | "untyped" | undefined;
  /** Only if it was written over several lines: the offsets of the spaces at which a new line began. */
  readonly folds?: readonly number[] | undefined;
}

/** A typed value. */
export interface Literal {
  /** `absent` is what a format without types has for no value. */
  readonly kind: "number" | "boolean" | "null" | "absent" | "date";
  /** As in JSON; else `inf`, `-inf` or `nan`, or a date or time as it was written. */
  readonly text: string;
  /** A tag says that it is a float, although it is spelled as an integer. */
  readonly isFloat?: true;
}

/** A list or a map. */
export interface Collection {
  readonly kind: "list" | "map";
  readonly members: ModelMember[];
  /** How its author wrote it: over lines, in brackets, or as TOML's dotted keys. JSON's layout is not kept. */
  readonly layout?: "block" | "inline" | "dotted" | undefined;
}

/** An entry or an item, with its comments and empty lines. */
export interface ModelMember {
  /** Its key, or its index. */
  readonly step: string | number;
  value: Value;
  /** Its offset in the source. */
  start?: number | undefined;
  above?: Note[];
  below?: Note[];
}

/** A whole file. */
export interface Model {
  readonly root: Value;
  /** The comments before a root without members, and those after any root. */
  readonly above: Note[];
  readonly below: Note[];
}

/** JSON's and YAML's null. */
export const NULL: Literal = { kind: "null", text: "null" };

/** No value at all. */
export const ABSENT: Literal = { kind: "absent", text: "null" };

/** True for a list or a map. */
export function isCollection(value: Value): value is Collection {
  return value.kind === "list" || value.kind === "map";
}

/**
 * True for no value, empty text, and a list or map without members. Comments that are indented below such a
 * value are taken for its commented-out members.
 */
export function isEmpty(value: Value): boolean {
  if (isCollection(value)) return value.members.length === 0;
  return value.kind === "null" || value.kind === "absent" || value.text === "";
}

/** True if a comment or an empty line goes with the member. */
export function hasNotes({ above, below }: ModelMember): boolean {
  return Boolean(above?.length || below?.length);
}

/** True if a comment is anywhere in `value`. */
export function holdsComments(value: Value): boolean {
  return (
    isCollection(value) &&
    value.members.some(
      (member) => hasComment(member.above) || hasComment(member.below) || holdsComments(member.value),
    )
  );
}

/** True if the notes are more than empty lines. */
export function hasComment(notes: readonly Note[] | undefined): boolean {
  return notes?.some((note) => note !== null) ?? false;
}
