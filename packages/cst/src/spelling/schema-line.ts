// `# $schema: ./app.schema.json`, the comment by which a file names its schema.
import { linesOf } from "../tree/access.ts";
import type { DocumentNode } from "../tree/nodes.ts";
import { printCst } from "../tree/print.ts";
import type { Range } from "../tree/types.ts";

const SCHEMA_LINE = /^[ \t]*\$schema[ \t]*:[ \t]*(?=[^ \t])/;

/** The schema that a file names. */
export interface SchemaLine {
  /** A path from the file's folder, or a URL. */
  readonly reference: string;
  /** Where `reference` is in the file. */
  readonly range: Range;
  /** The line and column at which `reference` starts, from 1. */
  readonly line: number;
  readonly column: number;
}

/** True for the text, after its `#`, of a comment that names a schema. */
export function isSchemaLine(text: string): boolean {
  return SCHEMA_LINE.test(text);
}

/** Finds the first comment above the file's data that names a schema. */
export function findSchemaLine({ bom, value, trailing }: DocumentNode): SchemaLine | undefined {
  let offset = bom ? 1 : 0;
  for (const [index, line] of (value ? linesOf(value)[0]!.leading : trailing).entries()) {
    if (line.type === "Comment" && isSchemaLine(line.text)) {
      const reference = line.text.replace(SCHEMA_LINE, "");
      const end = offset + line.indent.length + "#".length + line.text.length;
      const start = end - reference.length;
      return {
        reference,
        range: [start, end],
        line: index + 1,
        column: start - offset + 1,
      };
    }
    offset += printCst(line).length;
  }
  return undefined;
}

/**
 * The text up to the end of its first `# $schema:` line, or "" if it has none. Parsing only that part is
 * enough to find a large file's schema.
 */
export function upToSchemaLine(text: string): string {
  const found =
    text.includes("$schema") &&
    /(?:^\ufeff?|[\r\n])[ \t]*#[ \t]*\$schema[ \t]*:[ \t]*[^ \t\r\n].*/.exec(text);
  return found ? text.slice(0, text.indexOf("\n", found.index + found[0].length) + 1 || text.length) : "";
}
