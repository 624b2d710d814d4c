import { NiceError, type CstNode } from "@nice-data/cst";
import { Writing } from "@nice-data/cst/internal";

/**
 * A value as the edits would write it in `holder`, so that text stays text unless `bareText` is set.
 * Nothing if it cannot stand on one line there.
 */
export function spellValue(
  value: unknown,
  holder: Pick<CstNode, "type">,
  bareText: boolean,
): string | undefined {
  try {
    const data = Writing.toData(value, [], { bareText });
    return Writing.spellIn(holder, "members" in data ? { ...data, inline: true } : data);
  } catch (error) {
    if (error instanceof NiceError) return undefined;
    throw error;
  }
}
