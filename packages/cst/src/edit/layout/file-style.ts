import { unitOf } from "../../parse/indentation.ts";
import { lineEnding } from "../../spelling/mend.ts";
import { blockBelow, isInlineCollection, linesOf } from "../../tree/access.ts";
import type { DocumentNode } from "../../tree/nodes.ts";
import type { LineNode, TriviaNode } from "../../tree/types.ts";
import { paddingOf } from "../../write/brackets.ts";
import type { Style } from "../../write/site.ts";

const DEFAULT_UNIT = "  ";

/** What has been found out about a file's style. Finding it can take a pass over the whole file. */
export interface KnownStyle {
  unit?: string;
  padding?: string;
}

/** The style of an existing file, worked out as far as an edit needs it. */
export class FileStyle implements Style {
  readonly tabWidth = 2;
  readonly printWidth = 80;
  /** Set when an edit removes or moves lines, so that `known` is not passed on to the edited document. */
  isStale = false;
  private readonly lines: readonly LineNode[];

  constructor(
    private readonly document: DocumentNode,
    readonly known: KnownStyle,
  ) {
    this.lines = document.value ? linesOf(document.value) : [];
  }

  get eol(): string {
    const first = this.lines[0];
    const line = first ? (first.leading[0] ?? first) : this.document.trailing[0];
    return lineEnding(line?.end ?? "") || "\n";
  }

  get unit(): string {
    return (this.known.unit ??= unitOf(this.firstIndent()) || DEFAULT_UNIT);
  }

  get padding(): string {
    return (this.known.padding ??= firstPadding(this.lines) ?? " ");
  }

  private firstIndent(): string {
    for (const line of this.lines) {
      const below = blockBelow(line);
      if (below) return linesOf(below)[0]!.indent;
    }
    const trivia = [...this.lines.flatMap(({ leading }) => leading), ...this.document.trailing];
    return trivia.map(indentOf).find((indent) => indent !== "") ?? "";
  }
}

function indentOf(line: TriviaNode): string {
  return line.type === "Comment" ? line.indent : "";
}

function firstPadding(root: readonly LineNode[]): string | undefined {
  const open = [root.values()];
  while (open.length > 0) {
    const line = open.at(-1)!.next().value;
    if (!line) open.pop();
    if (!line || line.type === "Fragment") continue;
    const padding = isInlineCollection(line.value) ? paddingOf(line.value) : undefined;
    if (padding !== undefined) return padding;
    const below = blockBelow(line);
    if (below) open.push(linesOf(below).values());
  }
  return undefined;
}
