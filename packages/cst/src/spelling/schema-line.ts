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
  /** Of `reference`. */
  readonly range: Range;
  /** Where that starts, from 1. */
  readonly line: number;
  readonly column: number;
}

/** True for the text, after its `#`, of a comment that names a schema. */
export function isSchemaLine(text: string): boolean {
  return SCHEMA_LINE.test(text);
}

/** The first such comment above the file's data. */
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

/** As much of a text as can hold its schema line, so that a large file need not be parsed to find that. */
export function upToSchemaLine(text: string): string {
  const found =
    text.includes("$schema") &&
    /(?:^\ufeff?|[\r\n])[ \t]*#[ \t]*\$schema[ \t]*:[ \t]*[^ \t\r\n].*/.exec(text);
  return found ? text.slice(0, text.indexOf("\n", found.index + found[0].length) + 1 || text.length) : "";
}
