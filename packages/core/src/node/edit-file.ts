import { fileURLToPath } from "node:url";
import type { DocumentNode } from "@nice-data/cst";
import { checkEditable, NiceError, parseCst, printCst } from "@nice-data/cst/internal";
import { sourceText } from "../read/text.ts";
import { rewriteFile } from "./files.ts";

/** Options of `editFile`. */
export interface EditFileOptions {
  /** A longer file throws `too-large`. Default 32 Mi characters. */
  readonly maxLength?: number | undefined;
}

/**
 * Gives a file's tree to `edit`, and saves the tree that comes back: all of it or none. Other calls
 * on the file, in any process, wait their turn. Resolves to whether the file changed.
 */
export async function editFile(
  path: string | URL,
  edit: (cst: DocumentNode) => DocumentNode | Promise<DocumentNode>,
  { maxLength }: EditFileOptions = {},
): Promise<boolean> {
  const fileName = typeof path === "string" ? path : fileURLToPath(path);
  const rewrite = async (bytes: Uint8Array): Promise<string> => {
    const cst = parseCst(sourceText(bytes, { fileName, maxLength }), { maxLength });
    checkEditable(cst, fileName);
    const edited = await edit(cst);
    if ((edited as DocumentNode | undefined)?.type !== "Document")
      throw new NiceError(
        "invalid-source",
        "The function gave no tree, so nothing was saved. Edits make a new tree: return it, as in `(cst) => setIn(cst, path, value)`.",
        { fileName },
      );
    checkEditable(edited, fileName);
    return printCst(edited);
  };
  return rewriteFile(fileName, rewrite, maxLength);
}
