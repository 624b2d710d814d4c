// Finds the document that an address names. Nothing is ever fetched.
import {
  formOf,
  isTypeName,
  resolveUrl,
  splitReference,
  unescapeUrl,
  type SchemaSource,
  idOf,
  isSchemaMap,
  SchemaDocument,
  type Resource,
} from "@nice-data/core/internal";
import { NiceError } from "@nice-data/cst";
import { visible } from "@nice-data/cst/internal";
import type { FileLog } from "./files.ts";
import { readJson } from "./json.ts";
import { metaSchemaAt } from "./meta-schemas.ts";
import { readNice } from "./nice.ts";
import { folderOf, isUrl, joinPath, pathOfFileUrl } from "./paths.ts";

/** Opens and caches the documents that one schema is made from. */
export class DocumentLoader {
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

  /** Why an address names nothing, and what to do about it. */
  remedyFor(address: string, { document: { folder } }: Resource): string {
    return isUrl(address)
      ? `nothing is fetched, and no schema in ${visible(folder)} has that \`$id\` or name. Save a copy there.`
      : `there is no file ${visible(joinPath(folder, unescapeUrl(address)))}. Correct the path, or put the file there.`;
  }

  /**
   * The meta-schema at a URL; or else the file in `folder` that has it as its `$id`; or else the one that
   * has its name, unless that one's `$id` says that it is another schema.
   */
  find(url: string, folder: string, referrer?: SchemaDocument): SchemaDocument | undefined {
    const meta = metaSchemaAt(url);
    if (meta) return this.metaSchema(meta);
    const named = filesNamedBy(url, folder, referrer?.root.resource.url)
      // The referring file is skipped: many schemas are called `schema.json`, so its name may match by
      // chance.
      .filter((file) => file !== referrer?.file)
      .map((file) => ({ file, value: this.skim(file) }));
    // If the URL is in the same remote folder as the referrer, a local file of that name is trusted
    // whatever its `$id` says.
    const isBesideReferrer =
      !!referrer && siteOf(comparable(url)) === siteOf(comparable(referrer.root.resource.url));
    const isCopy = (value: unknown): boolean =>
      looksLikeSchema(value) && (isBesideReferrer || !claimsOtherPath(value, url));
    const file =
      named.find(({ value }) => identityOf(value) === comparable(url))?.file ??
      this.idsIn(folder).get(comparable(url)) ??
      (url.startsWith("file:") ? undefined : named.find(({ value }) => isCopy(value))?.file);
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

/** Normalizes a URL for comparison, so that `http:` and `https:` name the same schema. */
function comparable(url: string): string {
  return resolveUrl("file:///", url).replace(/^https?:/, "");
}

function identityOf(value: unknown): string | undefined {
  const id = isSchemaMap(value) && looksLikeSchema(value) ? idOf(value, "unknown") : undefined;
  return id ? comparable(splitReference(id)[0]) : undefined;
}

function siteOf(url: string): string {
  return url.slice(0, url.lastIndexOf("/") + 1);
}

/**
 * True if a schema's `$id` has another path than the URL. Hosts are not compared, since one may mirror the
 * other.
 */
function claimsOtherPath(schema: unknown, url: string): boolean {
  const pathOf = (address: string): string | undefined =>
    /^(?:\w+:)?\/\/[^/]*(\/[^?]*?)(?:\.json|\/)?(?:\?.*)?$/.exec(address)?.[1];
  const id = identityOf(schema) ?? "";
  const [own, wanted = ""] = [pathOf(id), pathOf(url)];
  if (/^(?:urn|tag):/i.test(id)) return true;
  // A relative `$id` tells only the end of the path.
  return own !== undefined && (id.startsWith("file:") ? !wanted.endsWith(own) : own !== wanted);
}

/** Reads the text of a schema file, in the language that its name tells. */
function readSource(text: string, file: string): SchemaSource {
  return /\.nice$/i.test(file) ? readNice(text, file) : readJson(text, file);
}

/**
 * The files in `folder` that may be a copy of `url`: its path relative to the referrer's URL, then its last
 * step, each with or without `.json`.
 */
function filesNamedBy(url: string, folder: string, referrer = ""): string[] {
  const address = url.replace(/\?.*/, "").replace(/\/$/, "");
  const site = siteOf(referrer);
  const paths = [address.slice(address.lastIndexOf("/") + 1)];
  if (site !== "" && address.startsWith(site)) paths.unshift(address.slice(site.length));
  const names = paths.flatMap((path) => [path, `${path}.json`]);
  return [...new Set(names.map((name) => joinPath(folder, unescapeUrl(name))))];
}

/** Tells a schema from a data file of the same name, such as `package.json`. */
function looksLikeSchema(value: unknown): boolean {
  if (!isSchemaMap(value)) return typeof value === "boolean";
  if (typeof value.$schema === "string" && value.$schema.includes("json-schema.org/")) return true;
  return Object.keys(value).some((key) => {
    if (key === "type") return [value.type].flat().every(isTypeName);
    if (formOf(key) === "text") return ["$id", "$ref", "pattern"].includes(key);
    return formOf(key) !== undefined && !["dependencies", "deprecated", "default", "examples"].includes(key);
  });
}
