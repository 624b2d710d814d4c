import type { DocumentNode, ValueNode } from "@nice-data/cst";
import { NiceError, parseCst, scalar, unwrap } from "@nice-data/cst/internal";
import type { ReadOptions } from "../options.ts";

/** The value that a document holds, or the one that the option `empty` puts in its place. */
export function rootOf(
  document: Pick<DocumentNode, "value">,
  { empty = "error", fileName }: ReadOptions,
): ValueNode {
  if (document.value) return unwrap(document.value);
  if (empty === "scalar") return scalar("");
  if (empty !== "error") return unwrap(parseCst(empty === "list" ? "[]\n" : "{}\n").value!);
  const reason = [
    "The document holds no data. Write `{}`, `[]` or `|` for an empty value",
    { option: "empty", text: ", or set the option `empty`" },
    ".",
  ];
  throw new NiceError("empty-document", reason, { fileName, line: 1, column: 1 });
}
