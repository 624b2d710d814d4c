import { isBlock } from "../tree/access.ts";
import { printCst } from "../tree/print.ts";
import type { CstNode } from "../tree/types.ts";
import type { Data } from "./data.ts";
import { writeInline } from "./inline.ts";
import { Site } from "./site.ts";
import { writeValue } from "./value.ts";

const ROOT = Site.root({ unit: "  ", eol: "\n", padding: " ", tabWidth: 2, printWidth: 80 });

/**
 * The text that writes `data` in the place of a scalar in `holder`, or nothing if `data` cannot stay on that
 * line.
 */
export function spellIn(holder: Pick<CstNode, "type">, data: Data): string | undefined {
  const step = holder.type === "Entry" || holder.type === "InlineEntry" ? "" : 0;
  const value =
    holder.type === "InlineEntry" || holder.type === "InlineList"
      ? writeInline(data, ROOT.inBrackets(step), " ")
      : writeValue(data, holder.type === "ValueLine" ? ROOT : ROOT.inBlock(step, "")).value;
  return value && !isBlock(value) ? printCst(value) : undefined;
}
