import { existsSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { parseCst, ToolComments } from "@nice-data/cst/internal";
import type { ExportSchemas } from "../../arguments/schema.ts";
import { formatOf, renamedFor } from "../../files/format-names.ts";

/** True if the Nice version of a file exists, or is made by this command. */
export type IsThere = (source: string) => boolean | Promise<boolean>;

/** A schema in YAML or TOML cannot be loaded, so the schema line of a new Nice file names its Nice version. */
export async function withLoadableSchema(
  text: string,
  file: string,
  isThere: IsThere,
  schemas: ExportSchemas,
): Promise<{ text: string; warning?: string | undefined }> {
  const line = ToolComments.findSchemaLine(parseCst(ToolComments.upToSchemaLine(text)));
  const [path = ""] = line?.reference.split("#") ?? [];
  const format = /^[a-z][a-z\d+.-]+:/i.test(path) ? undefined : formatOf(path);
  if (!line || format === undefined || format === "nice" || format === "json") return { text };
  const renamed = renamedFor(path, "nice");
  if (!(await isThere(resolve(dirname(file), path)))) {
    const warning = `Its schema line names ${path}, but a schema must be JSON or Nice. Convert that file too, and name ${renamed}.`;
    return { text, warning };
  }
  // A converted schema keeps its `$ref`s, which may lead to more YAML.
  const converted = join(dirname(file), renamed);
  const fault = existsSync(converted) ? await schemas.faultOf(converted) : undefined;
  return {
    text: text.slice(0, line.range[0]) + renamed + text.slice(line.range[0] + path.length),
    warning: fault && `Its schema cannot be used yet. ${fault}`,
  };
}
