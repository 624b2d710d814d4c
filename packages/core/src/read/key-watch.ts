import { NiceError, type Path } from "@nice-data/cst";
import {
  brief,
  isInlineCollection,
  walk,
  type InlineCollectionNode,
  type LineNode,
  type OpenBlock,
  type SourceLine,
} from "@nice-data/cst/internal";

/** A line and a column, both from 1. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

/** A collection that is being read. */
interface Scope {
  readonly parent: Scope | undefined;
  /** The key or index of its current member. */
  step: string | number | undefined;
  keys?: Map<string, Position>;
}

/** The reason of a `duplicate-key` error. */
export function duplicateReason(key: string, first?: Position): string {
  const where = first ? `; it first appears at line ${first.line}, column ${first.column}` : "";
  return `Duplicate key \`${brief(key)}\`${where}. Remove or rename one of them.`;
}

/** Throws at the first repeated key, as soon as its line is read, naming both places. */
export class KeyWatch {
  private readonly scopes = new Map<OpenBlock | undefined, Scope>();
  private readonly open: OpenBlock[] = [];

  constructor(private readonly fileName: string | undefined) {}

  placed(node: LineNode, block: OpenBlock, line: SourceLine): void {
    if (node.type === "Fragment") return;
    const scope = this.scopeOf(block);
    let column = line.contentStart - line.start + 1;
    if (node.type === "Entry") this.addKey(scope, node.key, column, line);
    else if (node.type === "Item") nextIndex(scope);
    if (!isInlineCollection(node.value)) return;
    if (node.type !== "ValueLine")
      column += node.marker.length + (node.type === "Entry" ? node.key.length : 0);
    this.checkInline(node.value, scope, column, line);
  }

  private scopeOf(block: OpenBlock): Scope {
    const known = this.scopes.get(block);
    while (this.open.length > 0 && this.open.at(-1) !== (known ? block : block.parent))
      this.scopes.delete(this.open.pop());
    if (known) return known;
    const scope = { parent: this.scopes.get(block.parent), step: undefined };
    this.scopes.set(block, scope);
    this.open.push(block);
    return scope;
  }

  private checkInline(root: InlineCollectionNode, outer: Scope, start: number, line: SourceLine): void {
    let scope = outer;
    let column = start;
    walk(root, {
      margin: () => undefined,
      text: (piece) => void (column += piece.length),
      enter: (node) => {
        if (node.type === "InlineEntry") return this.addKey(scope, node.key, column, line);
        if (scope !== outer && !scope.keys) nextIndex(scope);
        if (isInlineCollection(node)) scope = { parent: scope, step: undefined };
      },
      leave: (node) => {
        if (isInlineCollection(node)) scope = scope.parent!;
      },
    });
  }

  private addKey(scope: Scope, key: string, column: number, line: SourceLine): void {
    scope.step = key;
    const first = (scope.keys ??= new Map<string, Position>()).get(key);
    const position = { line: line.number, column };
    if (first) {
      const place = { ...position, fileName: this.fileName, lineText: line.written, path: pathOf(scope) };
      throw new NiceError("duplicate-key", duplicateReason(key, first), place);
    }
    scope.keys.set(key, position);
  }
}

function nextIndex(scope: Scope): void {
  scope.step = typeof scope.step === "number" ? scope.step + 1 : 0;
}

function pathOf(innermost: Scope): Path {
  const path: (string | number)[] = [];
  for (let scope: Scope | undefined = innermost; scope; scope = scope.parent)
    if (scope.step !== undefined) path.push(scope.step);
  return path.reverse();
}
