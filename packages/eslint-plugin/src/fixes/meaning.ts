import { parse } from "@nice-data/core";
import { NiceError } from "@nice-data/cst";

/** True if both texts can be read, and have the same value. */
export function meanTheSame(before: string, after: string): boolean {
  try {
    return (["first", "last"] as const).every((kept) => valueOf(before, kept) === valueOf(after, kept));
  } catch (error) {
    if (error instanceof NiceError) return false;
    throw error;
  }
}

function valueOf(text: string, duplicateKeys: "first" | "last"): string {
  return JSON.stringify(parse(text, { lenient: true, empty: "scalar", duplicateKeys, maxLength: Infinity }));
}
