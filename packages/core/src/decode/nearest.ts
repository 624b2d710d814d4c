import { brief } from "@nice-data/cst/internal";
import { distance } from "fastest-levenshtein";

/** Nobody mistypes a name this long, and comparing takes quadratic time. */
const MAX_LENGTH = 100;

/** The name that `written` is most likely a slip for, if any is near enough. */
export function nearest(written: string, names: Iterable<string>): string | undefined {
  if (written === "" || written.length > MAX_LENGTH) return undefined;
  const folded = written.toLowerCase();
  let limit = Math.max(written.length > 2 ? 1 : 0, Math.floor(written.length / 3));
  let best: string | undefined;
  for (const name of names) {
    if (name === written || Math.abs(name.length - written.length) > limit) continue;
    const slips = slipsBetween(folded, name.toLowerCase());
    if (slips <= limit) [best, limit] = [name, slips - 1];
  }
  return best;
}

/** Counts the typing mistakes between two names. Two swapped letters count as one. */
function slipsBetween(a: string, b: string): number {
  const edits = distance(a, b);
  return edits === 2 && [...a].sort().join("") === [...b].sort().join("") ? 1 : edits;
}

/** The part of a problem that offers a name. */
export interface Suggestion {
  readonly hint?: string;
  readonly nearest?: string;
}

/** Offers `name` in the place of what was written. */
export function suggest(name: string | undefined): Suggestion {
  return name === undefined ? {} : { hint: `Did you mean \`${brief(name)}\`?`, nearest: name };
}

/**
 * Suggests a written key that looks like a misspelling of the missing one. A map that allows other keys has
 * no unknown key to report.
 */
export function suggestSlip(missing: string, written: Iterable<string>): Suggestion {
  const slip = nearest(missing, written);
  if (slip === undefined) return {};
  return { hint: `Did you mean \`${brief(missing)}\` for \`${brief(slip)}\`?`, nearest: slip };
}
