// Brings changed comments and empty lines from YAML or TOML to the Nice text.
import { parseCst, visit, type Path } from "@nice-data/cst";
import { diffArrays } from "diff";

/** A comment, an empty line, or the first line of a value. */
interface Line {
  readonly index: number;
  /** Only a value has one. */
  readonly path?: Path;
  /** What it is known by in every version of the text. */
  readonly name: string;
}

/**
 * Makes in `nice` the changes to comments and empty lines that lead from `shown` to `edited`.
 * All three hold the same data, and `shown` is `nice` after a trip through the other format.
 */
export function mergeComments(nice: string, shown: string, edited: string): string {
  const [own, before, after] = [linesOf(nice), linesOf(shown), linesOf(edited)];
  const twins = twinsOf(before, own);
  const values = new Map(own.map(({ name, index }) => [name, index]));
  const draft = new LineEdits(nice);
  let waiting: Line[] = [];
  for (const [line, change] of changesOf(before, after)) {
    if (change === "added" && !line.path) waiting.push(line);
    const index = line.path ? nearestLine(line.path, values) : twins.get(line);
    if (index === undefined || (line.path && change === "removed")) continue;
    draft.insert(index, waiting);
    waiting = [];
    if (change === "removed") draft.remove(index);
  }
  draft.insert(draft.end, waiting);
  return draft.toString();
}

function linesOf(text: string): Line[] {
  const lines: Line[] = [];
  visit(parseCst(text), (node, { line, path, parent }) => {
    const index = line - 1;
    const isRoot = parent?.type === "Document" && (node.type === "ValueLine" || node.type === "BlockString");
    if (node.type === "Comment") lines.push({ index, name: `#${node.text}` });
    else if (node.type === "EmptyLine") lines.push({ index, name: "" });
    else if (isRoot || node.type === "Entry" || node.type === "Item")
      lines.push({ index, path, name: JSON.stringify(path) });
  });
  return withEmptyLinesNamed(lines);
}

/** An empty line is known by the value below it. */
function withEmptyLinesNamed(lines: readonly Line[]): Line[] {
  let below = "";
  const named = (line: Line): Line => {
    if (line.path) below = line.name;
    return line.name === "" ? { ...line, name: ` ${below}` } : line;
  };
  return [...lines].reverse().map(named).reverse();
}

/** Pairs lines of one name in their order, since a format may have moved a comment to another value. */
function twinsOf(lines: readonly Line[], own: readonly Line[]): Map<Line, number | undefined> {
  const indexes = new Map<string, number[]>(own.map(({ name }) => [name, []]));
  for (const { name, index } of own) indexes.get(name)!.push(index);
  return new Map(lines.map((line) => [line, indexes.get(line.name)?.shift()]));
}

/** What is added comes before what it replaces, so that it takes that one's place. */
function* changesOf(before: Line[], after: Line[]): Generator<[Line, "added" | "removed" | "kept"]> {
  // The arguments are swapped, so `removed` means added. That puts additions first, and gives kept lines from `before`.
  for (const { value, added, removed } of diffArrays(after, before, {
    comparator: (a, b) => a.name === b.name,
  }))
    for (const line of value) yield [line, removed ? "added" : added ? "removed" : "kept"];
}

/** A value in brackets has no line of its own, so its comment goes above the brackets. */
function nearestLine(path: Path, values: ReadonlyMap<string, number>): number | undefined {
  const index = values.get(JSON.stringify(path));
  return index ?? (path.length > 0 ? nearestLine(path.slice(0, -1), values) : undefined);
}

/** A text whose lines keep their indexes while others are added and removed. */
class LineEdits {
  private readonly lines: string[];
  private readonly above = new Map<number, string>();
  private readonly removed = new Set<number>();

  constructor(text: string) {
    // A comment that is added at the end must not join the last line.
    this.lines = text.replace(/(?<=[^\n])$/, "\n").split(/(?<=\n)/);
  }

  get end(): number {
    return this.lines.length;
  }

  /** A comment is as deep as what follows it. */
  insert(index: number, added: readonly Line[]): void {
    if (added.length === 0) return;
    const next = this.lines.slice(index).find((line) => line !== "\n") ?? "";
    const [indent] = /^[ \t]*/.exec(next)!;
    const text = added.map(({ name }) => (name.startsWith("#") ? `${indent}${name}\n` : "\n")).join("");
    this.above.set(index, (this.above.get(index) ?? "") + text);
  }

  remove(index: number): void {
    this.removed.add(index);
  }

  toString(): string {
    return [...this.lines, ""]
      .map((line, index) => (this.above.get(index) ?? "") + (this.removed.has(index) ? "" : line))
      .join("");
  }
}
