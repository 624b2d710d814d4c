import type { DecodeOptions } from "@nice-data/core";
import { parseCst } from "@nice-data/cst";
import { SchemaStore, type Schema, type SchemaFiles } from "@nice-data/schema";

/** Files by path. What is not text or bytes is saved as JSON. */
export type Tree = Record<string, unknown>;

/** A file system in memory, which follows later changes to `tree`. */
export function filesOf(tree: Tree): SchemaFiles {
  return {
    read(path) {
      const content = tree[path];
      const isRaw = content === undefined || typeof content === "string" || content instanceof Uint8Array;
      return isRaw ? content : JSON.stringify(content);
    },
    list: (folder) =>
      Object.keys(tree).flatMap((path) => {
        const [, parent = ".", name] = /^(?:(.*)\/)?([^/]*)$/.exec(path)!;
        return parent === folder ? name! : [];
      }),
  };
}

/** Each issue, as "path: message". */
export function issuesOf(schema: Schema, text: string, options?: DecodeOptions): string[] {
  return schema
    .check(parseCst(text), options)
    .map(({ path, message }) => (path.length > 0 ? `${path.join(".")}: ${message}` : message));
}

/** The same, for a schema in an object. */
export function check(schema: object | boolean, text: string, options?: DecodeOptions): string[] {
  return issuesOf(new SchemaStore().from(schema), text, options);
}
