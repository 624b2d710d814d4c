import type { Path } from "@nice-data/cst";
import { draftNamed, formOf, type Draft } from "./keywords.ts";
import { isSchemaMap, type SchemaMap, type SchemaSource } from "./source.ts";
import { pointerSteps, resolveUrl, splitReference, unescapeUrl, urlOfPath } from "./urls.ts";

/** A path as a linked list, from its last step back to its first. Adding a step copies nothing. */
type Trail = { readonly parent: Trail; readonly step: string | number } | undefined;

/** A part of a document that has an identifier of its own, or the whole of it. */
export interface Resource {
  readonly document: SchemaDocument;
  readonly url: string;
  readonly draft: Draft;
  readonly root: unknown;
  readonly trail: Trail;
  readonly anchors: Map<string, Site>;
  /** `$recursiveAnchor` is among them, with the empty name. */
  readonly dynamicAnchors: Map<string, Site>;
}

/** A subschema, with where it stands in its document. */
export interface Site {
  readonly value: unknown;
  readonly resource: Resource;
  /** From the top of the document. */
  readonly trail: Trail;
}

/** The path of a subschema, from the top of its document. */
export function pathOfSite({ trail }: Site): Path {
  const path: (string | number)[] = [];
  for (let at = trail; at; at = at.parent) path.push(at.step);
  return path.reverse();
}

/** The `$id` of a schema, or the `id` of one that may be of draft 4. */
export function idOf(schema: SchemaMap, draft: Draft | undefined): string | undefined {
  const id = schema.$id ?? (draft === "4" || draft === "unknown" ? schema.id : undefined);
  return typeof id === "string" ? id : undefined;
}

/** One schema file or object, with all that a reference can name in it. */
export class SchemaDocument {
  readonly root: Site;
  /** By URL. Of two with the same `$id`, the first counts. */
  readonly resources = new Map<string, Resource>();
  private readonly sites = new Map<unknown, Site>();

  constructor(
    readonly source: SchemaSource,
    /** Where references to other files start. */
    readonly folder: string,
    readonly file?: string,
  ) {
    const { value } = source;
    const schema = isSchemaMap(value) ? value : {};
    const [address] = splitReference(idOf(schema, "unknown") ?? "");
    const url = resolveUrl(urlOfPath(file ?? `${folder}/-`), address);
    const resource = this.addResource(url, draftNamed(schema.$schema) ?? "unknown", value, undefined);
    this.root = { value, resource, trail: undefined };
    this.index(this.root);
  }

  /** The member of a site's value, if it has one. */
  below(site: Site, step: string | number): Site | undefined {
    if (typeof site.value !== "object" || !Object.hasOwn(site.value ?? {}, step)) return undefined;
    const value = (site.value as SchemaMap)[step];
    if (value === undefined) return undefined;
    return this.sites.get(value) ?? { value, resource: site.resource, trail: { parent: site.trail, step } };
  }

  /** What a pointer or an anchor names in a resource. */
  find(resource: Resource, fragment: string): Site | undefined {
    const top: Site = { value: resource.root, resource, trail: resource.trail };
    if (fragment === "") return top;
    const follow = (pointer: string): Site | undefined =>
      pointerSteps(pointer).reduce<Site | undefined>(
        (site, step) => site && this.below(site, Array.isArray(site.value) ? Number(step) : step),
        top,
      );
    const name = unescapeUrl(fragment);
    if (!name.startsWith("/")) return resource.anchors.get(name) ?? follow(`/${name}`);
    // Three common mistakes are tolerated: a `%` that is not escaped, `#/` for the root, and a pointer that
    // starts at the top of the document although it stands below an `$id`.
    const found = follow(name) ?? follow(fragment) ?? resource.anchors.get(name);
    if (found ?? name === "/") return found ?? top;
    return resource === this.root.resource ? undefined : this.find(this.root.resource, fragment);
  }

  private addResource(url: string, draft: Draft, root: unknown, trail: Trail): Resource {
    const resource = {
      document: this,
      url,
      draft,
      root,
      trail,
      anchors: new Map(),
      dynamicAnchors: new Map(),
    };
    if (!this.resources.has(url)) this.resources.set(url, resource);
    return resource;
  }

  private index(outer: Site): void {
    const { value } = outer;
    if (Array.isArray(value)) return value.forEach((_, index) => this.indexBelow(outer, index));
    if (!isSchemaMap(value) || this.sites.has(value)) return;
    const site = this.register(outer, value);
    for (const keyword of Object.keys(value)) {
      const form = formOf(keyword);
      const member = form === "schemas" ? this.below(site, keyword) : undefined;
      if (member && isSchemaMap(member.value))
        for (const name of Object.keys(member.value)) this.indexBelow(member, name);
      else if (form !== "data") this.indexBelow(site, keyword);
    }
  }

  private indexBelow(site: Site, step: string | number): void {
    const member = this.below(site, step);
    if (member) this.index(member);
  }

  private register({ resource: outer, trail }: Site, schema: SchemaMap): Site {
    const [address, anchor] = splitReference(idOf(schema, outer.draft) ?? "");
    const isOverridden = "$ref" in schema && (outer.draft === "4" || outer.draft === "7");
    const url = trail && !isOverridden ? resolveUrl(outer.url, address) : outer.url;
    const resource =
      url === outer.url
        ? outer
        : this.addResource(url, draftNamed(schema.$schema) ?? outer.draft, schema, trail);
    const site = { value: schema, resource, trail };
    this.sites.set(schema, site);
    for (const name of [anchor, schema.$anchor, schema.$dynamicAnchor]) {
      if (typeof name === "string" && !resource.anchors.has(name)) resource.anchors.set(name, site);
    }
    if (typeof schema.$dynamicAnchor === "string") resource.dynamicAnchors.set(schema.$dynamicAnchor, site);
    if (schema.$recursiveAnchor === true && resource.root === schema) resource.dynamicAnchors.set("", site);
    return site;
  }
}
