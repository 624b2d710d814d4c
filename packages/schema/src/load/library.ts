// Finds the document that an address names. Nothing is ever fetched.
import { NiceError } from "@nice-data/cst";
import { idOf, readSource, SchemaDocument, type Resource } from "./document.ts";
import type { FileLog } from "./files.ts";
import { looksLikeSchema } from "./keywords.ts";
import { metaSchemaAt } from "./meta-schemas.ts";
import {
  folderOf,
  isUrl,
  joinPath,
  pathOfFileUrl,
  resolveUrl,
  splitReference,
  unescapeUrl,
} from "./paths.ts";
import { isJson } from "./source.ts";

/** The documents that one schema is made from. */
export class Library {
  private readonly byFile = new Map<string, SchemaDocument>();
  private readonly metaSchemas = new Map<unknown, SchemaDocument>();
  private readonly idsByFolder = new Map<string, Map<string, string>>();

  constructor(private readonly log: FileLog) {}

  /** The files that were opened, in order. */
  get files(): string[] {
    return [...this.byFile.keys()];
  }

  /** The document in a file, if there is such a file. */
  open(file: string): SchemaDocument | undefined {
    const known = this.byFile.get(file);
    const text = known ? undefined : this.log.read(file);
    if (text === undefined) return known;
    const document = new SchemaDocument(readSource(text, file), folderOf(file), file);
    this.byFile.set(file, document);
    return document;
  }

  /** What the address in a `$ref` names, seen from the resource that holds the `$ref`. */
  resolve(address: string, from: Resource): Resource | undefined {
    if (address === "") return from;
    const { document } = from;
    const url = resolveUrl(from.url, address);
    const own = document.resources.get(url);
    if (own) return own;
    const path = isUrl(address) ? pathOfFileUrl(address) : unescapeUrl(address);
    const atPath = path === undefined ? undefined : this.open(joinPath(document.folder, path));
    return (
      atPath?.root.resource ?? this.opened(url) ?? this.find(url, document.folder, document)?.root.resource
    );
  }

  /** The meta-schema at a URL; or else the file in `folder` that has it as its `$id`, or has its name. */
  find(url: string, folder: string, referrer?: SchemaDocument): SchemaDocument | undefined {
    const meta = metaSchemaAt(url);
    if (meta) return this.metaSchema(meta);
    const named = filesNamedBy(url, folder, referrer?.root.resource.url)
      // Many schemas are called `schema.json`, so a file's own name tells nothing.
      .filter((file) => file !== referrer?.file)
      .map((file) => ({ file, value: this.skim(file) }));
    const file =
      named.find(({ value }) => identityOf(value) === comparable(url))?.file ??
      this.idsIn(folder).get(comparable(url)) ??
      (url.startsWith("file:") ? undefined : named.find(({ value }) => looksLikeSchema(value))?.file);
    return file === undefined ? undefined : this.open(file);
  }

  private opened(url: string): Resource | undefined {
    return [...this.byFile.values()].find(({ resources }) => resources.has(url))?.resources.get(url);
  }

  private metaSchema(value: unknown): SchemaDocument {
    const document = this.metaSchemas.get(value) ?? new SchemaDocument({ value }, ".");
    this.metaSchemas.set(value, document);
    return document;
  }

  private idsIn(folder: string): Map<string, string> {
    let ids = this.idsByFolder.get(folder);
    if (ids) return ids;
    this.idsByFolder.set(folder, (ids = new Map<string, string>()));
    for (const name of this.log.list(folder)) {
      const file = joinPath(folder, name);
      const id = identityOf(this.skim(file, /\$id\b|\bid"?\s*:\s*"?[a-z]+:/));
      if (id !== undefined && !ids.has(id)) ids.set(id, file);
    }
    return ids;
  }

  /** The value in a file that may not be a schema at all. It is not parsed unless it has `sign` in it. */
  private skim(file: string, sign = /^/): unknown {
    const text = this.log.skim(file);
    try {
      return text !== undefined && sign.test(text) ? readSource(text, file).value : undefined;
    } catch (error) {
      if (error instanceof NiceError) return undefined;
      throw error;
    }
  }
}

/** A URL, less what people vary without meaning another schema. */
function comparable(url: string): string {
  return resolveUrl("file:///", url).replace(/^https?:/, "");
}

function identityOf(value: unknown): string | undefined {
  const id = isJson(value) && looksLikeSchema(value) ? idOf(value, "unknown") : undefined;
  return id ? comparable(splitReference(id)[0]) : undefined;
}

/** Where a copy of `url` would be kept: as it lies to the referrer's own URL, or right in the folder. */
function filesNamedBy(url: string, folder: string, referrer = ""): string[] {
  const address = url.replace(/\?.*/, "").replace(/\/$/, "");
  const site = referrer.slice(0, referrer.lastIndexOf("/") + 1);
  const paths = [address.slice(address.lastIndexOf("/") + 1)];
  if (site !== "" && address.startsWith(site)) paths.unshift(address.slice(site.length));
  const names = paths.flatMap((path) => [path, `${path}.json`]);
  return [...new Set(names.map((name) => joinPath(folder, unescapeUrl(name))))];
}
