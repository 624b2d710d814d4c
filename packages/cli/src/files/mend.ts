import { sourceText } from "@nice-data/core/internal";
import { rewriteFile } from "@nice-data/core/internal/node";
import { nameOf } from "../io/inputs.ts";

/**
 * Saves `mended`, which `mend` made of the file's `text`. Most files need no change, so they are
 * read without the lock; one that has changed since then is mended again under it.
 */
export function saveMended(
  file: string,
  text: string,
  mended: string,
  mend: (text: string) => string,
): Promise<boolean> {
  return rewriteFile(file, (bytes) => {
    const current = sourceText(bytes, { fileName: nameOf(file) });
    return current === text ? mended : mend(current);
  });
}
