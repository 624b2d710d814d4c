import { link, SchemaDocument, splitReference, type Site } from "@nice-data/core/internal";
import { NiceError, type DocumentNode, type Range } from "@nice-data/cst";
import { guardStack, ToolComments, visible } from "@nice-data/cst/internal";
import { FileLog, unreadable, type SchemaFiles } from "./load/files.ts";
import { DocumentLoader } from "./load/loader.ts";
import { folderOf, isUrl, joinPath, pathOfFileUrl } from "./load/paths.ts";
import { readJson } from "./load/json.ts";
import { schemaOf, type Schema } from "./schema.ts";
import { MatchWatch, type TimeLimit } from "./session/match-watch.ts";

/** What came of a document's `# $schema:` line. The place is that of `reference`. */
export type NamedSchema = {
  readonly reference: string;
  readonly range: Range;
  readonly line: number;
  readonly column: number;
} & Outcome;

type Outcome =
  | { readonly status: "loaded"; readonly schema: Schema; readonly file: string | undefined }
  /** `failed` is a finding. `unchecked` is a URL that no neighbouring file matches, and only a warning. */
  | { readonly status: "failed" | "unchecked"; readonly message: string };

/** The schema of files that name none. */
export interface DefaultSchema {
  /** As in a `# $schema:` line: a path or a URL, perhaps with a pointer. */
  readonly reference: string;
  /** Where it starts. */
  readonly folder: string;
}

interface CachedSchema {
  readonly log: FileLog;
  readonly outcome: Schema | NiceError | undefined;
}

const MAX_ENTRIES = 64;

/**
 * Loads schemas and keeps them. Ask it at each use: it gives the same `Schema` for as long as
 * none of the files behind that has changed. Nothing is ever fetched.
 */
export class SchemaStore {
  /** The cache is ordered by last use, so that the first entry is the one to evict. */
  private readonly entries = new Map<string, CachedSchema>();
  private readonly files: SchemaFiles;
  /** @internal Only Node can interrupt a pattern. */
  timeLimit: TimeLimit | undefined = undefined;

  constructor(files: SchemaFiles = { read: () => undefined }) {
    this.files = files;
  }

  /** The schema in a JSON, JSONC or `.nice` file. Throws `invalid-schema`. */
  load(path: string): Schema {
    return this.loadPart(joinPath("", path), "");
  }

  /** The schema in an object, whose references to files start at `folder`. Throws `invalid-schema`. */
  from(schema: object | boolean, folder = "."): Schema {
    const json = toJson(schema);
    // A copy, so that later changes to the object cannot reach the schema that is kept.
    const open = (): Site => new SchemaDocument({ value: readJson(json, "The schema").value }, folder).root;
    return this.cached(`object\n${folder}\n${json}`, open)!;
  }

  /**
   * Follows the `# $schema:` line of the document at `path`, if it has one. Where it has none, or a URL
   * without a local copy, `otherwise` is followed, and its place is the empty range at the start.
   */
  namedBy(cst: DocumentNode, path: string, otherwise?: DefaultSchema): NamedSchema | undefined {
    const line = ToolComments.findSchemaLine(cst);
    const named = line && {
      ...line,
      ...this.outcomeOf({ reference: line.reference, folder: folderOf(path) }),
    };
    if (!otherwise || (named && named.status !== "unchecked")) return named;
    const place = { reference: otherwise.reference, range: [0, 0] as const, line: 1, column: 1 };
    const outcome = this.outcomeOf(otherwise);
    if (outcome.status !== "unchecked") return { ...place, ...outcome };
    const message = `Schemas are never fetched. Save a copy of ${visible(otherwise.reference)} in ${visible(otherwise.folder)}.`;
    return { ...place, status: "failed", message };
  }

  private outcomeOf({ reference, folder }: DefaultSchema): Outcome {
    try {
      const schema = this.follow(reference, folder);
      if (schema) return { status: "loaded", schema, file: schema.files[0] };
      const message = `This file is not checked, since schemas are never fetched. Save a copy of ${visible(reference)} beside it.`;
      return { status: "unchecked", message };
    } catch (error) {
      if (!(error instanceof NiceError)) throw error;
      return { status: "failed", message: error.reason };
    }
  }

  private follow(reference: string, folder: string): Schema | undefined {
    const [address, fragment] = splitReference(reference);
    const path = isUrl(address) ? pathOfFileUrl(address) : address;
    if (path !== undefined) return this.loadPart(joinPath(folder, path), fragment);
    return this.cached(`url\n${folder}\n${reference}`, (loader) => {
      const document = loader.find(address, folder);
      return document && partOf(document, fragment);
    });
  }

  private loadPart(file: string, fragment: string): Schema {
    return this.cached(`file\n${file}\n${fragment}`, (loader) => {
      const document = loader.open(file);
      if (document) return partOf(document, fragment);
      throw unreadable(file, "there is no such file. Correct the path, or put the schema there");
    })!;
  }

  private cached(key: string, open: (loader: DocumentLoader) => Site | undefined): Schema | undefined {
    const known = this.entries.get(key);
    const entry = known?.log.isCurrent() ? known : this.build(open);
    this.entries.delete(key);
    this.entries.set(key, entry);
    if (this.entries.size > MAX_ENTRIES) this.entries.delete(this.entries.keys().next().value!);
    if (entry.outcome instanceof NiceError) throw entry.outcome;
    return entry.outcome;
  }

  private build(open: (loader: DocumentLoader) => Site | undefined): CachedSchema {
    const log = new FileLog(this.files);
    const loader = new DocumentLoader(log);
    const watch = new MatchWatch(this.timeLimit);
    try {
      const rule = guardStack(() => {
        const site = open(loader);
        return (
          site &&
          link(site, {
            resolve: loader.resolve.bind(loader),
            remedyFor: loader.remedyFor.bind(loader),
            guard: watch.guard,
          })
        );
      });
      return { log, outcome: rule && schemaOf(rule, loader.files, watch) };
    } catch (error) {
      if (!(error instanceof NiceError)) throw error;
      const tooDeep = new NiceError("invalid-schema", "The schema is nested too deeply. Flatten it.");
      return { log, outcome: error.code === "too-deep" ? tooDeep : error };
    }
  }
}

function partOf(document: SchemaDocument, fragment: string): Site {
  const site = document.find(document.root.resource, fragment);
  if (site) return site;
  const name = visible(document.file ?? "The schema");
  throw new NiceError("invalid-schema", `${name} has no \`#${visible(fragment)}\`. Correct the reference.`);
}

function toJson(schema: unknown): string {
  try {
    if (typeof schema === "boolean" || typeof schema === "object") return JSON.stringify(schema);
  } catch {
    // A cycle or a bigint, which the message below covers.
  }
  throw new NiceError(
    "invalid-schema",
    "A schema must be an object that JSON can hold, true or false. Write a cycle as a `$ref`, and load a file by its path.",
  );
}
