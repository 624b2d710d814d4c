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
}

/** True for the text, after its `#`, of a comment that names a schema. */
export function isSchemaLine(text: string): boolean {
  return SCHEMA_LINE.test(text);
}

/** The first such comment above the file's data. */
export function findSchemaLine({ bom, value, trailing }: DocumentNode): SchemaLine | undefined {
  let offset = bom ? 1 : 0;
  for (const line of value ? linesOf(value)[0]!.leading : trailing) {
    if (line.type === "Comment" && isSchemaLine(line.text)) {
      const reference = line.text.replace(SCHEMA_LINE, "");
      const end = offset + line.indent.length + "#".length + line.text.length;
      return { reference, range: [end - reference.length, end] };
    }
    offset += printCst(line).length;
  }
  return undefined;
}

/** As much of a text as can hold its schema line, so that a large file need not be parsed to find that. */
export function upToSchemaLine(text: string): string {
  const at = text.lastIndexOf("$schema");
  return at < 0 ? "" : text.slice(0, text.indexOf("\n", at) + 1 || text.length);
}
