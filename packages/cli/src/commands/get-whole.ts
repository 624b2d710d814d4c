// The part of `get` that needs the writers, which a scalar can do without.
import { parseCst, printCst, setIn, type ValueNode } from "@nice-data/cst";
import { toJson } from "../arguments/json.ts";
import type { GetFlags } from "./get.ts";

/** A value as JSON, or a collection as a Nice document. */
export function spellWhole(node: ValueNode, { json, scalars = "infer" }: GetFlags): string {
  return json ? `${toJson(node, scalars)}\n` : printCst(setIn(parseCst(""), [], node));
}
