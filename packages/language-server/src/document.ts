import type { DocumentNode, Path, Range } from "@nice-data/cst";
import { Parsing, Positions, type Span, type TextEdit } from "@nice-data/cst/internal";
import type { LintOptions } from "@nice-data/lint";
import { lintInSteps, type DetailedFinding, type Steps } from "@nice-data/lint/internal";
import type { NamedSchema, PathInfo, Schema } from "@nice-data/schema";
import type * as lsp from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import { runWithPauses } from "./pauses.ts";

/** What holds for a document apart from its text. */
export interface Surroundings {
  readonly lintOptions: LintOptions;
  readonly schema?: Schema | undefined;
  /** What came of its `# $schema:` line. */
  readonly named?: NamedSchema | undefined;
  /** The project file says that it is not to be linted. */
  readonly isIgnored?: boolean;
  /** What is wrong with the project file, which is then left out. */
  readonly projectError?: string | undefined;
}

/** One version of a file. Features are functions of this, and what they share is worked out once. */
export class Document {
  private readonly lines: TextDocument;
  private tree: DocumentNode | undefined;
  private found: Promise<readonly DetailedFinding[]> | undefined;

  constructor(
    readonly uri: string,
    readonly version: number,
    readonly text: string,
    readonly surroundings: Surroundings,
    /** True once the file has a newer version, or is closed. */
    private readonly isStale: () => boolean,
  ) {
    this.lines = TextDocument.create(uri, "nice", version, text);
  }

  get cst(): DocumentNode {
    return (this.tree ??= Parsing.parseDistinct(this.text));
  }

  /** Rejects with a `StaleError` if the file changes before they are all found. */
  findings(): Promise<readonly DetailedFinding[]> {
    return (this.found ??= runWithPauses(this.lint(), this.isStale));
  }

  private *lint(): Steps<readonly DetailedFinding[]> {
    if (this.surroundings.isIgnored) return [];
    const { cst } = this;
    yield;
    return yield* lintInSteps(cst, this.surroundings.lintOptions);
  }

  /** True if every line could be read. */
  get isReadable(): boolean {
    return this.cst.diagnostics.every(({ repairable }) => repairable);
  }

  /** What the schema says of a path. */
  describe(path: Path, cst = this.cst): PathInfo | undefined {
    return this.surroundings.schema?.describe(cst, path);
  }

  /** The innermost node with data at an offset, either end included. */
  spanAt(offset: number): Span {
    return Positions.spanAt(this.cst, offset);
  }

  /** A line, from 0, without its ending and without a byte-order mark. */
  lineAt(line: number): { start: number; text: string; indent: string } {
    const start = line === 0 && this.text.startsWith("\ufeff") ? 1 : this.offsetAt({ line, character: 0 });
    const [text, indent = ""] = /^([ \t]*)[^\r\n]*/.exec(this.text.slice(start))!;
    return { start, text, indent };
  }

  offsetAt(position: lsp.Position): number {
    return this.lines.offsetAt(position);
  }

  positionAt(offset: number): lsp.Position {
    return this.lines.positionAt(offset);
  }

  rangeOf([start, end]: Range): lsp.Range {
    return { start: this.positionAt(start), end: this.positionAt(end) };
  }

  /** The protocol has no position between a CR and its LF, so an edit there takes in both. */
  editOf({ range: [start, end], text }: TextEdit): lsp.TextEdit {
    const splitsEnding = (at: number): boolean => this.text[at - 1] === "\r" && this.text[at] === "\n";
    const [before, after] = [splitsEnding(start) ? "\r" : "", splitsEnding(end) ? "\n" : ""];
    return {
      range: this.rangeOf([start - before.length, end + after.length]),
      newText: before + text + after,
    };
  }

  changeOf(edits: readonly TextEdit[]): lsp.WorkspaceEdit {
    return { changes: { [this.uri]: edits.map((edit) => this.editOf(edit)) } };
  }
}

/** The range of an entry's key. */
export function keyRangeOf({ node, start }: Span): Range | undefined {
  return "key" in node ? [start, start + node.key.length] : undefined;
}
