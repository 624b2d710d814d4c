// What a paste must leave as it is: which line belongs to which, and that the text has no more faults.
import { parseCst, visit, type CstNode } from "@nice-data/cst";

/** A line that is no comment and is not empty. */
interface Line {
  /** Where the entry or item that holds it starts. */
  readonly owner: number | undefined;
  /** Where the `:` or `-` of an entry or item ends. */
  readonly markerEnd: number | undefined;
  readonly isFragment: boolean;
  /** Where it ends, with the block below it. */
  readonly end: number;
}

/** A text's structure. */
export interface Structure {
  readonly text: string;
  /** By the offset after their indentation, in order. */
  readonly lines: ReadonlyMap<number, Line>;
  readonly faults: readonly { readonly code: string; readonly message: string }[];
}

/** A replacement of the text between two offsets. */
export interface Edit {
  readonly from: number;
  readonly to: number;
  readonly insert: string;
}

const LINE_TYPES = new Set<CstNode["type"]>(["Entry", "Item", "Fragment", "ValueLine"]);

/** Reads a text, which may have faults. */
export function structureOf(text: string): Structure {
  const cst = parseCst(text);
  const lines = new Map<number, Line>();
  const faults: Structure["faults"][number][] = [...cst.diagnostics];
  const open: number[] = [];
  visit(cst, {
    enter(node, { range: [start, end] }) {
      for (const key of repeatedKeys(node))
        faults.push({ code: "duplicate-key", message: `The key \`${key}\` would be there twice.` });
      if (!LINE_TYPES.has(node.type)) return;
      const markerEnd =
        node.type === "Entry" ? text.indexOf(":", start) + 1 : node.type === "Item" ? start + 1 : undefined;
      lines.set(start, { owner: open.at(-1), markerEnd, end, isFragment: node.type === "Fragment" });
      open.push(start);
    },
    leave: (node) => void (LINE_TYPES.has(node.type) && open.pop()),
  });
  return { text, lines, faults };
}

function repeatedKeys(node: CstNode): string[] {
  const seen = new Set<string>();
  const keys = node.type === "BlockMap" ? node.entries.map(({ key }) => key) : [];
  return keys.filter((key) => seen.has(key) || !seen.add(key));
}

/** Throws if the edit would add a fault, give a line that it leaves another owner, or add to a string. */
export function checkPaste(before: Structure, { from, to, insert }: Edit): void {
  const after = structureOf(before.text.slice(0, from) + insert + before.text.slice(to));
  const fault = newFault(before, after);
  if (fault) throw new Error(`The clipboard does not fit at the cursor. ${fault.message}`);
  const moved = (offset: number | undefined): number | undefined => {
    if (offset === undefined || offset < from) return offset;
    return offset < to ? NaN : offset + insert.length - (to - from);
  };
  for (const [start, { owner }] of before.lines) {
    if (start >= from && start < to) continue;
    const line = after.lines.get(moved(start)!);
    if (!line || line.owner !== moved(owner))
      throw new Error("The lines below would belong to another key. Select them too, or select nothing.");
  }
  const isPasted = (start: number): boolean => start >= from && start < from + insert.length;
  const ownersOf = (pasted: boolean): (number | undefined)[] =>
    [...after.lines].flatMap(([start, line]) =>
      line.isFragment && isPasted(start) === pasted ? [line.owner] : [],
    );
  const strings = new Set(ownersOf(false));
  if (ownersOf(true).some((owner) => strings.has(owner)))
    throw new Error(
      "The clipboard would become part of a string. To add text to it, use the ordinary Paste.",
    );
}

function newFault(before: Structure, after: Structure): Structure["faults"][number] | undefined {
  const allowed = new Map<string, number>();
  for (const { code } of before.faults) allowed.set(code, (allowed.get(code) ?? 0) + 1);
  return after.faults.find(({ code }) => {
    const left = allowed.get(code) ?? 0;
    allowed.set(code, left - 1);
    return left === 0;
  });
}
