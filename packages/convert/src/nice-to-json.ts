// JSON keeps neither comments nor layout, so Nice goes to it without the model, in a third of the time.
import { entriesThatCount, rootOf, withSource } from "@nice-data/core/internal";
import {
  locate,
  type DocumentNode,
  type EntryNode,
  type InlineEntryNode,
  type Path,
  type ValueNode,
} from "@nice-data/cst";
import {
  getIn,
  isCollection,
  isMap,
  printCst,
  sizeOf,
  textOf,
  unwrap,
  valueAt,
} from "@nice-data/cst/internal";
import { Job, type JobSettings, type Warning } from "./job.ts";
import { JsonWriter, warnOfComments } from "./json/write.ts";
import { meaningOf, memberOf, readScalar, stepIn, type Meaning } from "./nice/types.ts";

/** Reads Nice leniently, and writes it as JSON. */
export function niceToJson(job: Job): string {
  const options = { lenient: true, maxLength: Infinity, fileName: job.settings.fileName };
  return withSource(job.text, options, (document) => {
    const writer = new JsonWriter(job, () => offsetOf(document, job.currentPath));
    writeNode(rootOf(document, options), meaningOf(document, job), writer, job);
    if (/(?:^|\n)[ \t]*#/.test(job.text)) warnOfComments(job);
    return writer.finish();
  });
}

/**
 * Writes the values at `paths` as JSON, with the types that they have within the whole document. With
 * `isList` they form an array; without it there must be one path. The warnings are for the values in them
 * that do not fit the schema.
 */
export function partsAsJson(
  document: DocumentNode,
  paths: readonly Path[],
  isList: boolean,
  settings: JobSettings,
): { text: string; warnings: Warning[] } {
  const job = new Job(printCst(document), settings);
  const writer = new JsonWriter(job, () => offsetOf(document, job.currentPath));
  const text = job.run(() => {
    const whole = meaningOf(document, job);
    if (isList) writer.open("list");
    for (const [index, path] of paths.entries()) {
      if (isList) writer.member(index);
      for (const step of path) job.enter(step);
      const meaning = path.reduce((outer, written) => memberOf(outer, stepIn(outer, written)), whole);
      writeNode(getIn(document, path)!, meaning, writer, job);
      path.forEach(() => job.leave());
    }
    if (isList) writer.close("list");
    return writer.finish();
  });
  const isInPart = (inner: Path): boolean =>
    paths.some((path) => path.every((step, at) => step === inner[at]));
  return {
    text,
    warnings: job.warnings.filter(({ code, path }) => code === "schema-mismatch" && isInPart(path)),
  };
}

function writeNode(node: ValueNode, meaning: Meaning, writer: JsonWriter, job: Job): void {
  if (node.type === "Scalar") return writer.value(readScalar(node.text, meaning, job));
  if (!isCollection(node)) return writer.string(textOf(node));
  const entries =
    isMap(node) && entriesThatCount<EntryNode | InlineEntryNode>(node.entries, noPath, job.settings);
  const size = sizeOf(node);
  writer.open(entries ? "map" : "list");
  for (let index = 0; index < size; index++) {
    const step = entries ? stepIn(meaning, entries[index]!.key) : index;
    job.enter(step);
    writer.member(step);
    writeNode(
      entries ? unwrap(entries[index]!.value) : valueAt(node, index),
      memberOf(meaning, step),
      writer,
      job,
    );
    job.leave();
  }
  writer.close(entries ? "map" : "list");
}

/**
 * Gives an empty path for the error about a repeated key, since the code that parsed the file adds the
 * places.
 */
function noPath(): Path {
  return [];
}

function offsetOf(document: DocumentNode, path: Path): number | undefined {
  const location = locate(document, path);
  return (location?.key ?? location?.value)?.[0];
}
