import type { WriteOptions } from "@nice-data/cst";
import { Writing, type LayoutOptions } from "@nice-data/cst/internal";

/** Options of `stringify`. */
export interface StringifyOptions extends LayoutOptions, WriteOptions {}

/** Writes a value as formatted Nice. Throws `unrepresentable`, with the path, rather than alter or drop anything. */
export function stringify(value: unknown, options: StringifyOptions = {}): string {
  return Writing.writeDocument(Writing.toData(value, [], options), options);
}
